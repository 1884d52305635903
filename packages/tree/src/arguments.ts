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
  const values: unknown[] = []
  let taken = 0
  let skipped = 0
  for (const [place, argument] of declared.entries()) {
    const needed = !argument.optional && argument.default === undefined
    const spare = words.length - taken - (declared.length - place - 1)
    const share = argument.multiple ? Math.max(spare, needed ? 1 : 0) : 1
    const end = Math.min(taken + share, words.length)
    if (end > taken) {
      const converter = new Converter(argument, ARGV, resolvePath)
      while (taken < end) {
        const value = converter.one(words[taken++] as string)
        values.push(value instanceof Promise ? await value : value)
      }
    } else if (argument.default !== undefined) {
      // Earlier optional arguments hold their places, so that this one stands where its type says.
      for (; skipped > 0; skipped--) values.push(undefined)
      const value = new Converter(argument, DEFAULT, resolvePath).fallback()
      values.push(...(argument.multiple ? (value as unknown[]) : [value]))
    } else if (needed && checkCount) {
      throw new Refusal({ kind: 'missing-argument', argument })
    } else if (!argument.multiple) {
      skipped++
    }
  }
  if (taken === words.length) return values
  if (checkCount) throw new Refusal({ kind: 'extra-argument', word: words[taken] as string, place: taken })
  return values.concat(words.slice(taken))
}
