import type { Dialect } from './dialect.js'

export const fish: Dialect = {
  syntax: {
    escape: '\\',
    escapable: { "'": "'\\", '"': '"$\\\n' },
    doubling: false,
    variable: /\$(\w+)/y,
  },

  script: ({ name, id, request }) => `# Tab completion for ${name} in fish.
function ${id}
    set -l program (commandline -opc)[1]
    switch "$program"
        case '~/*'
            set program $HOME/(string sub -s 3 -- $program)
        case '*/*'
        case '*'
            set program '${name}'
    end
    type -q -- $program; or return
    set -lx GLI_COMPLETE_LINE (commandline -cp | string collect)
    $program ${request} 2>/dev/null </dev/null |
        string replace -rf '^(?:word|part)\\t([^\\t]*)\\t[^\\t]*(\\t[^\\t]*).*' '$1$2'
end

complete -c '${name}' -e
complete -c '${name}' -f -a '(${id})'
`,

  // fish escapes all but a leading tilde, and would turn `~name` into that user's home folder.
  insertion: ({ text }, rest) => (text === '' && /^~(?!\/)/.test(rest) ? undefined : text + rest),
}
