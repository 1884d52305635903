import { Converter, type PathResolver } from './convert.js'
import type { Argument } from './model.js'
import { ARGV, DEFAULT } from './option-values.js'
import { refusal } from './problem.js'
import type { Route } from './route.js'

/** For each word, the argument that takes it, or `undefined` if it is one too many. */
export function argumentsFor(
  declared: readonly Argument[],
  words: readonly string[],
): (Argument | undefined)[] {
  const takers: Argument[] = []
  declared.forEach((argument, place) => {
    const count = wordCount(argument, declared.slice(place + 1), words, takers.length, true)
    for (let taken = 0; taken < count; taken++) takers.push(argument)
  })
  return words.map((_, index) => takers[index])
}

/** Gives the words to the declared arguments, in order, and converts them into one flat list. */
export async function argumentValues(
  declared: readonly Argument[],
  { args: words, exact }: Route,
  checkCount: boolean,
  resolvePath: PathResolver | undefined,
): Promise<unknown[]> {
  let values: unknown[] = []
  let taken = 0
  for (let place = 0; place < declared.length; place++) {
    const argument = declared[place] as Argument
    const isSkipped = exact ? exact.skipped.includes(argument.name) : false
    const end = taken + (isSkipped ? 0 : wordCount(argument, declared.slice(place + 1), words, taken, !exact))
    if (end === taken) {
      if (isRequired(argument) && checkCount) throw refusal({ kind: 'missing-argument', argument })
      if (argument.default !== undefined) values = withDefault(values, place, argument, resolvePath)
      else if (taken < words.length && !argument.multiple) values.push(undefined)
    }
    const converter = new Converter(argument, ARGV, resolvePath)
    while (taken < end) {
      const value = converter.one(words[taken++] as string)
      values.push(value instanceof Promise ? await value : value)
    }
  }
  if (taken === words.length) return values
  if (checkCount) throw refusal({ kind: 'extra-argument', word: words[taken] as string, place: taken })
  return values.concat(words.slice(taken))
}

function isRequired(argument: Argument): boolean {
  return !argument.optional && argument.default === undefined
}

/** How many words an argument takes, once one is set aside for each required argument after it. */
function wordCount(
  argument: Argument,
  later: readonly Argument[],
  words: readonly string[],
  taken: number,
  maySkip: boolean,
): number {
  const left = words.length - taken
  const spare = left - later.filter(isRequired).length
  if (spare <= 0) return Number(left > 0 && isRequired(argument))
  if (argument.multiple) return spare
  // In `http [METHOD] URL [ITEM...]`, a first word that is no method is the URL.
  const canSkip =
    maySkip &&
    spare < left &&
    !isRequired(argument) &&
    (left <= later.length || later.some(({ multiple }) => multiple))
  return Number(!canSkip || accepts(argument, words[taken] as string))
}

/** Whether a word passes the built-in type and `mustMatch`. A function or schema is not asked, since it may have effects. */
function accepts(argument: Argument, word: string): boolean {
  const type = typeof argument.type === 'string' ? argument.type : undefined
  try {
    new Converter({ ...argument, type }, ARGV, undefined).one(word)
    return true
  } catch {
    return false
  }
}

/** Earlier optional arguments that were left out hold their places, so that this one stands where its type says. */
function withDefault(
  values: readonly unknown[],
  place: number,
  argument: Argument,
  resolvePath: PathResolver | undefined,
): unknown[] {
  const value = new Converter(argument, DEFAULT, resolvePath).fallback()
  const before = Array.from({ length: Math.max(place, values.length) }, (_, index) => values[index])
  return before.concat(argument.multiple ? (value as unknown[]) : [value])
}
