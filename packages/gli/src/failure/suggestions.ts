import { type Command, type Option, spell, type Trail } from '@gli-ts/tree'
import { visible } from '../help/listing.js'
import { type Message, msg } from '../message.js'
import { quote } from '../text/quote.js'
import { anyOf } from '../text/series.js'

const MOST = 3

/** The names that `word` most likely stood for: those it begins, and those a few keystrokes away. */
export function suggest(word: string, names: Iterable<string>): string[] {
  const typed = plain(word)
  const reach = reachOf(typed)
  const scored: [string, number][] = []
  for (const name of new Set(names)) {
    const known = plain(name)
    const edits = Math.abs(known.length - typed.length) > reach ? reach + 1 : distance(typed, known)
    if (edits <= reach && edits < known.length) scored.push([name, edits])
    else if (typed !== '' && known.startsWith(typed)) scored.push([name, 1])
  }
  const best = scored.reduce((least, [, edits]) => Math.min(least, edits), reach + 1)
  return scored.flatMap(([name, edits]) => (edits === best ? name : [])).slice(0, MOST)
}

/** Whether `word` is `name`, or a few keystrokes away from it. */
export function isNear(word: string, name: string): boolean {
  const reach = reachOf(name)
  return Math.abs(word.length - name.length) <= reach && distance(plain(word), plain(name)) <= reach
}

function reachOf(word: string): number {
  return Math.min(3, Math.floor((word.length + 1) / 3))
}

export function namesOf(items: readonly (Command | Option)[]): string[] {
  return visible(items).flatMap((item) => item.names)
}

/** What an unknown option may have meant. `word` is all of its word: `-verbose` is a long name that lacks a dash. */
export function suggestOption(spelling: string, word: string, trail: Trail): string[] {
  const known = spellingsIn(trail)
  const isWholeName = spelling.startsWith('--') || (trail.program.optionStyle === 'go' && spelling.length > 2)
  if (isWholeName) return suggest(spelling, known)
  const whole = word.split('=')[0] as string
  const asLong = whole.length > 3 ? suggest(whole, known) : []
  return asLong.length > 0
    ? asLong
    : known.filter((name) => name.toLowerCase() === spelling.toLowerCase() && name !== spelling)
}

/** Every way to type a visible option of these levels. */
function spellingsIn({ program, scope }: Trail): string[] {
  return visible(scope.flatMap((level) => level.options)).flatMap(({ names, negatable }) => {
    const long = negatable ? names.filter((name) => [...name].length > 1) : []
    return [...names, ...long.map((name) => `no-${name}`)].map((name) => spell(name, program))
  })
}

export function didYouMean(suggestions: readonly string[] = []): Message | '' {
  return suggestions.length > 0 ? msg('Did you mean {names}?', { names: anyOf(suggestions.map(quote)) }) : ''
}

function plain(name: string): string {
  return name.replace(/^-+/, '').toLowerCase()
}

/** The number of edits between two words, where swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)]
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Number.POSITIVE_INFINITY
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    rows.push(row)
    for (let j = 1; j <= b.length; j++) {
      const replaced = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1])
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : replaced
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced, swapped))
    }
  }
  return at(a.length, b.length)
}
