import type { OptionKind, OptionLookup, OptionToken, Token, WordToken } from './token.js'

const NEGATIVE_NUMBER = /^-(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

/**
 * Yields the tokens of `argv` one at a time, so `lookup` may change its answers as the caller enters commands.
 * `from` reads on from an option or a word, that one included.
 */
export function* tokenize(
  argv: readonly string[],
  lookup: OptionLookup,
  from?: OptionToken | WordToken,
): Generator<Token, void, undefined> {
  let literal = from?.kind === 'word' && from.literal
  for (let index = from?.index ?? 0; index < argv.length; index++) {
    const word = argv[index] as string
    if (literal || !looksLikeOption(word, lookup)) {
      yield { kind: 'word', index, text: word, literal }
      continue
    }
    if (word === '--') {
      literal = true
      yield { kind: 'terminator', index }
      continue
    }

    const long = word[1] === '-'
    let offset = from?.kind === 'option' && index === from.index ? from.offset : long ? 2 : 1
    while (offset < word.length) {
      const name = nameAt(word, offset, long)
      const kind = lookup(name, long)
      const end = offset + name.length
      const attached = attachedValue(word, end, long, kind)
      const next = argv[index + 1]
      const takesNext =
        kind === 'flag' && attached === undefined && next !== undefined && isValue(next, lookup)
      yield { kind: 'option', index, offset, name, long, value: takesNext ? next : attached }
      if (takesNext) index++
      if (kind !== 'switch' || attached !== undefined) break
      offset = end
    }
  }
}

function looksLikeOption(word: string, lookup: OptionLookup): boolean {
  if (word.length < 2 || word[0] !== '-') return false
  const second = word[1] as string
  const isNumber = '0123456789.'.includes(second) && NEGATIVE_NUMBER.test(word)
  return !isNumber || lookup(second, false) !== undefined
}

function nameAt(word: string, offset: number, long: boolean): string {
  if (!long) return String.fromCodePoint(word.codePointAt(offset) as number)
  const equals = word.indexOf('=', offset + 1)
  return word.slice(offset, equals < 0 ? undefined : equals)
}

/** What follows an unknown letter counts as its value: it may be one, and must not be read as more options. */
function attachedValue(
  word: string,
  end: number,
  long: boolean,
  kind: OptionKind | undefined,
): string | undefined {
  if (end === word.length) return undefined
  // A lone `=` after a letter is the value itself, as in `cut -d=`.
  if (word[end] === '=' && (long || end + 1 < word.length)) return word.slice(end + 1)
  return kind === 'switch' && word[end] !== '=' ? undefined : word.slice(end)
}

/** Any word can be a flag's value, except `--` and one that reads wholly as options in scope. */
function isValue(word: string, lookup: OptionLookup): boolean {
  return !looksLikeOption(word, lookup) || !readsAsOptions(word, lookup)
}

function readsAsOptions(word: string, lookup: OptionLookup): boolean {
  if (word[1] === '-') return word === '--' || lookup(nameAt(word, 2, true), true) !== undefined
  for (const letter of word.slice(1)) {
    if (letter === '=') return word[1] !== '='
    const kind = lookup(letter, false)
    if (kind !== 'switch') return kind !== undefined
  }
  return true
}
