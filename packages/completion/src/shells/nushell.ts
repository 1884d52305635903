import type { Dialect } from './dialect.js'

export const nushell: Dialect = {
  syntax: {
    escape: '\\',
    escapable: { '': '', "'": '', '`': '', '"': '"\'\\' },
    doubling: false,
  },

  // Nushell has one completer for all programs, so this one hands the others' lines to the one that was there.
  // From 0.116 a completer gets `token`, `place` and `buffer` by the names of its parameters, and any other first
  // parameter gets the words. `do` goes by position, so the script reads those names from the earlier one's source.
  // Older versions give the words to the first parameter, and do not set the others at all.
  script: ({ name, request }) => `# Tab completion for ${name} in nushell.
$env.config.completions.external.completer = do {
  let earlier = $env.config.completions.external.completer?
  let wanted = try {
    view source $earlier | str replace --all --regex '#.*' ''
    | parse --regex '^\\s*\\{\\s*\\|(?<list>[^|]*)\\|' | get 0.list
    | str replace --all --regex '<[^<>]*(<[^<>]*(<[^<>]*>[^<>]*)*>[^<>]*)*>' ''
    | str replace --all --regex '[:=]\\s*[^\\s,]+|(\\.\\.\\.|--)\\S+' ''
    | parse --regex '(?<name>[\\w-]+)' | get name
  } catch { ['spans'] }
  {|place, token?, buffer?|
    let by_name = $place | describe | str starts-with 'record'
    let spans = if $by_name { $place.command } else { $place }
    let typed = $spans.0? | default '' | str replace --all --regex '^\\^?["\\x27\`]?|["\\x27\`]$' ''
    let file = $typed | path basename
    if $file in ['${name}' '${name}.exe' '${name}.cmd'] {
      let program = if $file == $typed { $typed } else { $typed | path expand --no-symlink }
      let reply = try {
        with-env { GLI_COMPLETE_LINE: ($spans | str join ' ') } {
          '' | ^$program ${request} | complete | get stdout
        }
      } catch { '' }
      $reply | lines | parse --regex '^(?:word|part)\\t(?<value>[^\\t]*)\\t[^\\t]*\\t(?<description>[^\\t]*)'
    } else if $earlier == null {
      null
    } else if $by_name {
      let named = { token: $token, place: $place, buffer: $buffer }
      let inputs = $wanted | enumerate | each --keep-empty {|it|
        if $it.item in $named { $named | get $it.item } else if $it.index == 0 { $spans }
      }
      do $earlier ...$inputs
    } else {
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
