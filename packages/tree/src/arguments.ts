import { Converter, type PathResolver } from './convert.js'
import type { Argument } from './model.js'
import { ARGV, DEFAULT } from './option-values.js'
import { Refusal } from './problem.js'

/** Deals the words out to the declared arguments, in order, and converts them into one flat list. */
export async function argumentValues(
  declared: readonly Argument[],
  words: readonly string[],
  checkCount: boolean,
  resolvePath: PathResolver | undefined,
): Promise<unknown[]> {
  let values: unknown[] = []
  let taken = 0
  for (let place = 0; place < declared.length; place++) {
    const argument = declared[place] as Argument
    const needed = !argument.optional && argument.default === undefined
    const spare = words.length - taken - (declared.length - place - 1)
    const end = Math.min(taken + (argument.multiple ? Math.max(spare, needed ? 1 : 0) : 1), words.length)
    if (end === taken) {
      if (needed && checkCount) throw new Refusal({ kind: 'missing-argument', argument })
      if (argument.default !== undefined) values = withDefault(values, place, argument, resolvePath)
    }
    const converter = new Converter(argument, ARGV, resolvePath)
    while (taken < end) {
      const value = converter.one(words[taken++] as string)
      values.push(value instanceof Promise ? await value : value)
    }
  }
  if (taken === words.length) return values
  if (checkCount) throw new Refusal({ kind: 'extra-argument', word: words[taken] as string, place: taken })
  return values.concat(words.slice(taken))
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
