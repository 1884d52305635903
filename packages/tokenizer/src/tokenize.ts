import type { OptionKind, OptionLookup, OptionToken, Token, WordToken } from './token.js'

const NEGATIVE_NUMBER = /^-(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
const SPACE_BEFORE_EQUALS = /^[^=]*[ \t\r\n]/
/** An excluded term of a search, such as `-label:bug`, or a letter and then words, such as `-x marks the spot`. */
const TEXT = /^-([a-z][\w.-]+:\S|. +\w)/

/**
 * Yields the tokens of `argv` one at a time, so `lookup` may change its answers as the caller enters commands.
 * `from` reads on from an option or a word, that one included. With the style `'go'`, any name takes one dash or two,
 * and letters form no clusters.
 */
export function* tokenize(
  argv: readonly string[],
  lookup: OptionLookup,
  from?: OptionToken | WordToken,
  style?: 'gnu' | 'go',
): Generator<Token, void, undefined> {
  const isGo = style === 'go'
  let literal = from?.kind === 'word' && from.literal
  for (let index = from?.index ?? 0; index < argv.length; index++) {
    const word = argv[index] as string
    if (literal || !(looksLikeOption(word, lookup, isGo) || (!isGo && hasSpacedValue(word, lookup)))) {
      yield { kind: 'word', index, text: word, literal }
      continue
    }
    if (word === '--') {
      literal = true
      yield { kind: 'terminator', index }
      continue
    }

    const isWhole = isGo || word[1] === '-'
    let offset = from?.kind === 'option' && index === from.index ? from.offset : word[1] === '-' ? 2 : 1
    while (offset < word.length) {
      const name = nameAt(word, offset, isWhole)
      const long = isGo ? isLong(name) : isWhole
      const kind = lookup(name, long)
      const end = offset + name.length
      const attached = attachedValue(word, end, isWhole, kind)
      const next = argv[index + 1]
      const takesNext =
        kind === 'flag' && attached === undefined && next !== undefined && isValue(next, lookup, isGo)
      yield { kind: 'option', index, offset, name, long, value: takesNext ? next : attached }
      if (takesNext) index++
      if (kind !== 'switch' || attached !== undefined) break
      offset = end
    }
  }
}

function looksLikeOption(word: string, lookup: OptionLookup, isGo: boolean): boolean {
  if (word.length < 2 || word[0] !== '-' || SPACE_BEFORE_EQUALS.test(word)) return false
  const second = word[1] as string
  const isNumber = '0123456789.'.includes(second) && NEGATIVE_NUMBER.test(word)
  const name = isGo ? word.slice(1) : second
  return !isNumber || lookup(name, isLong(name)) !== undefined
}

/** `-m"Fix it"` and `-d' '`: the space is in the value that is attached to a flag's letter. */
function hasSpacedValue(word: string, lookup: OptionLookup): boolean {
  if (word[0] !== '-' || !SPACE_BEFORE_EQUALS.test(word) || TEXT.test(word)) return false
  return clusterEnd(word, lookup) === 'flag'
}

function isLong(name: string): boolean {
  return [...name].length > 1
}

function nameAt(word: string, offset: number, isWhole: boolean): string {
  if (!isWhole) return String.fromCodePoint(word.codePointAt(offset) as number)
  const equals = word.indexOf('=', offset + 1)
  return word.slice(offset, equals < 0 ? undefined : equals)
}

/** What follows an unknown letter counts as its value: it may be one, and must not be read as more options. */
function attachedValue(
  word: string,
  end: number,
  isWhole: boolean,
  kind: OptionKind | undefined,
): string | undefined {
  if (end === word.length) return undefined
  // A lone `=` after a letter is the value itself, as in `cut -d=`.
  if (word[end] === '=' && (isWhole || end + 1 < word.length)) return word.slice(end + 1)
  return kind === 'switch' && word[end] !== '=' ? undefined : word.slice(end)
}

/** Any word can be a flag's value, except `--` and one that reads wholly as options in scope. */
function isValue(word: string, lookup: OptionLookup, isGo: boolean): boolean {
  if (!looksLikeOption(word, lookup, isGo)) return true
  if (!isGo && word[1] !== '-') return !clusterEnd(word, lookup)
  const name = nameAt(word, word[1] === '-' ? 2 : 1, true)
  return word !== '--' && !lookup(name, !isGo || isLong(name))
}

/** The kind of the last option in a cluster, if all its letters are known up to one that takes the rest as a value. */
function clusterEnd(word: string, lookup: OptionLookup): 'flag' | 'switch' | undefined {
  for (const letter of word.slice(1)) {
    if (letter === '=') return word[1] === '=' ? undefined : 'switch'
    const kind = lookup(letter, false)
    if (kind !== 'switch') return kind && 'flag'
  }
  return 'switch'
}
