import { type Dialect, POSIX } from './dialect.js'

export const zsh: Dialect = {
  syntax: POSIX,

  script: ({ name, id, request }) => `#compdef ${name}
# Tab completion for ${name} in zsh.
${id}() {
  local program='${name}' reply line entry insert
  local -a fields space word_labels word_inserts part_labels part_inserts
  case $words[1] in
    \\~/*) program=$HOME/\${(Q)words[1]#*/} ;;
    */*) program=\${(Q)words[1]} ;;
  esac
  line="\${(j: :)words[1,CURRENT-1]} $QIPREFIX$IPREFIX$PREFIX"
  reply=$(GLI_COMPLETE_LINE=$line "$program" ${request} 2>/dev/null </dev/null)
  for line in "\${(@f)reply}"; do
    fields=("\${(@ps:\\t:)line}")
    # For _describe, a backslash escapes and a colon starts the description.
    fields=("\${(@)fields//\\\\/\\\\\\\\}")
    insert=\${fields[2]//:/\\\\:} entry=\${fields[3]//:/\\\\:}\${fields[4]:+:$fields[4]}
    case $fields[1] in
      word) word_labels+=("$entry") word_inserts+=("$insert") ;;
      part) part_labels+=("$entry") part_inserts+=("$insert") ;;
    esac
  done
  (( $#word_labels + $#part_labels )) || return 1
  # Before a closing quote that is there already, a space would become part of the value.
  [[ -z $QISUFFIX ]] || space=(-S '')
  # What was typed stays as it is, and each match is the rest of the word.
  compset -P '*'
  _describe -t values '${name}' word_labels word_inserts "$space[@]" -- part_labels part_inserts -S ''
}

(( \${+functions[compdef]} )) || { autoload -Uz compinit && compinit }
compdef ${id} '${name}'
# From a folder in fpath, this file is run by the first Tab, which wants its answer too.
if [[ \${zsh_eval_context[-1]} == loadautofunc ]]; then
  ${id} "$@"
else
  # A compinit further down in .zshrc forgets every compdef, so the first prompt makes up for that.
  ${id}_restore() {
    compdef ${id} '${name}'
    add-zsh-hook -d precmd ${id}_restore
  }
  autoload -Uz add-zsh-hook && add-zsh-hook precmd ${id}_restore
fi
`,

  insertion: (_word, rest) => rest,
}
