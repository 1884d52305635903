import type { Dialect } from './dialect.js'

export const nushell: Dialect = {
  syntax: {
    escape: '\\',
    escapable: { '': '', "'": '', '`': '', '"': '"\'\\' },
    doubling: false,
  },

  // Nushell has one completer for all programs, so this one hands the others' lines to the one that was there.
  script: ({ name, request }) => `# Tab completion for ${name} in nushell.
$env.config.completions.external.completer = do {
  let earlier = $env.config.completions.external.completer?
  {|spans|
    let typed = $spans.0 | str replace --all --regex '^\\^?["\\x27\`]?|["\\x27\`]$' ''
    let file = $typed | path basename
    if $file in ['${name}' '${name}.exe' '${name}.cmd'] {
      let program = if $file == $typed { $typed } else { $typed | path expand --no-symlink }
      let reply = try {
        with-env { GLI_COMPLETE_LINE: ($spans | str join ' ') } {
          '' | ^$program ${request} | complete | get stdout
        }
      } catch { '' }
      $reply | lines | parse --regex '^(?:word|part)\\t(?<value>[^\\t]*)\\t[^\\t]*\\t(?<description>[^\\t]*)'
    } else if $earlier != null {
      do $earlier $spans
    }
  }
}
`,

  insertion({ quote }, _rest, { value, partial }) {
    // In a bare word, nushell expands a leading tilde and a part made of dots, such as `...`.
    const bare = !quote && /^(~\/)?[\p{L}\p{N}_@%+=:,./\\-]*$/u.test(value) && !value.includes('...')
    return (bare ? value : `"${value.replace(/["\\]/g, '\\$&')}"`) + (partial ? '' : ' ')
  },
}
