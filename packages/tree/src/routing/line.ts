import type { Option } from '../model.js'
import type { Replacement } from '../route.js'

/** Words that differ each time never repeat, and must still come to an end. */
const MOST_REPLACEMENTS = 100

type Origin = Replacement & { readonly options: Option[] }

/** The words of a command line, and where each came from. */
export class Line {
  readonly replacements: Replacement[] = []
  private origins: (Origin | undefined)[] = []

  constructor(public words: readonly string[]) {}

  /** The replacement that gave this word; `undefined` if it was typed. */
  origin(index: number): Origin | undefined {
    return this.origins[index]
  }

  /** Puts `words` in place of one. If that would go on for ever, it gives the words of the loop instead. */
  replace(index: number, words: readonly string[]): string[] | undefined {
    const word = this.words[index] as string
    const origin: Origin = { word, options: [], within: this.origins[index] }
    const way = [word]
    for (let outer = origin.within; outer; outer = outer.within) way.unshift(outer.word)
    if (way.indexOf(word) < way.length - 1 || this.replacements.length === MOST_REPLACEMENTS) return way
    this.replacements.push(origin)
    this.origins = this.words.flatMap((_, at) => (at === index ? words.map(() => origin) : this.origins[at]))
    this.words = this.words.flatMap((kept, at) => (at === index ? words : kept))
    return undefined
  }
}
