// The values of a flag that takes several words at each use.
import type { Converter, RawValue } from './convert.js'
import type { Option } from './model.js'
import { problemOf, refusal } from './problem.js'

/** The converted tuples. `uses` are the words of argv one by one, or else the one value of a layer. */
export async function tuplesOf(
  { tuple: names = [], multiple }: Option,
  uses: readonly RawValue[],
  isTyped: boolean,
  converter: Converter,
): Promise<unknown[][]> {
  const [held] = uses
  if (held === undefined) return []
  const words = isTyped ? (uses as string[]) : wordsIn(held, names.length, Boolean(multiple))
  const fits = isTyped || multiple || words?.length === names.length
  if (!words || !fits || words.length % names.length > 0)
    return converter.refuse('shape', typeof held === 'string' ? held : undefined)

  const tuples: unknown[][] = []
  for (const [index, word] of words.entries()) {
    const place = index % names.length
    if (place === 0) tuples.push([])
    try {
      tuples.at(-1)?.push(await converter.one(word))
    } catch (error) {
      const problem = problemOf(error)
      throw problem.kind === 'invalid-value' ? refusal({ ...problem, part: names[place] }) : error
    }
  }
  return tuples
}

/** The words in a layer's value: one tuple as a list, several as a list of lists, or either as text. */
function wordsIn(value: RawValue, size: number, multiple: boolean): string[] | undefined {
  const list = typeof value === 'string' ? (jsonList(value) ?? value.match(/\S+/g) ?? []) : value
  if (!Array.isArray(list)) return undefined
  const isNested = multiple && list.every((item) => Array.isArray(item) && item.length === size)
  const words: unknown[] = isNested ? list.flat() : list
  // A longer flat list is more likely a mistake than several tuples. Text has no other way to hold several.
  if (!isNested && list.length !== size && typeof value !== 'string') return undefined
  return words.every((word) => typeof word !== 'object') ? words.map(String) : undefined
}

function jsonList(text: string): unknown[] | undefined {
  try {
    const data: unknown = JSON.parse(text)
    return Array.isArray(data) ? data : undefined
  } catch {
    return undefined
  }
}
