import { type Dialect, POSIX, type Quote } from './dialect.js'

// The script keeps to what bash 3.2 has. There `compopt` and COMP_TYPE are missing, and it does without them.
export const bash: Dialect = {
  syntax: POSIX,

  script: ({ name, id, request }) => `# Tab completion for ${name} in bash.
${id}() {
  local program='${name}' tab=$'\\t' reply line kind insert label desc
  case $1 in
    \\~/*) program=$HOME/\${1#*/} ;;
    */*) program=$1 ;;
  esac
  line=\${COMP_LINE:0:COMP_POINT}
  # An alias may hold more words than the program's name.
  if [[ \${BASH_VERSINFO[0]} -gt 3 && -n $1 && $line == "$1"* && \${BASH_ALIASES[$1]-} == '${name} '* ]]; then
    line=\${BASH_ALIASES[$1]}\${line#"$1"}
  fi
  reply=$(GLI_COMPLETE_LINE=$line "$program" ${request} 2>/dev/null </dev/null) || :
  COMPREPLY=()
  while IFS= read -r line; do
    kind=\${line%%"$tab"*} line=\${line#*"$tab"}
    insert=\${line%%"$tab"*} line=\${line#*"$tab"}
    label=\${line%%"$tab"*} line=\${line#*"$tab"}
    desc=\${line%%"$tab"*}
    [[ $kind == word || $kind == part ]] || continue
    if [[ \${COMP_TYPE-} == 63 ]]; then
      # A second Tab only lists, so there is room for descriptions.
      [[ -z $desc ]] || printf -v label '%-16s  (%s)' "$label" "$desc"
      COMPREPLY+=("$label")
    else
      COMPREPLY+=("$2$insert")
      # Inside quotes, the space has to wait until bash has closed them.
      [[ $kind == part || $insert == *' ' ]] || compopt +o nospace 2>/dev/null || :
    fi
  done <<<"$reply"
}
complete -o nospace -F ${id} '${name}'
`,

  insertion({ source, quote, dangling }, rest, { partial }) {
    let text = quoted(rest, quote)
    if (dangling) {
      if (!text.startsWith('\\')) return undefined
      text = text.slice(1)
    }
    if (!quote) return partial ? text : `${text} `
    // Readline takes a quote at the start of the text for the opening one, and a quote at its end for the closing one.
    if (source.endsWith(quote) && source.at(-2) !== '\\' && !dangling && text.startsWith(quote))
      text = quote + text
    return (source + text).endsWith(quote) ? text + quote : text
  },
}

function quoted(text: string, quote: Quote): string {
  if (quote === "'") return text.replaceAll("'", "'\\''")
  // History expansion reaches into double quotes, where a backslash before `!` would stay.
  if (quote === '"') return text.replace(/["$`\\]/g, '\\$&').replaceAll('!', '"\\!"')
  return text.replace(/[^\w@%+=:,./\P{ASCII}-]/gu, '\\$&')
}
