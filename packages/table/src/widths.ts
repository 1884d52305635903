// Shares the width of a line among the columns.

export const GAP = 2

/** Ends the header of a table that had to leave columns out. */
export const MORE = ' …'

/** A column that is cut keeps this many cells. Where it cannot, the last columns are left out. */
const READABLE = 10

/** A column gives way down to this or to its header, if that keeps the words of the others whole. */
const NARROWEST = 4

/** The longest text, such as a title, says nothing in fewer cells. Columns after the third are left out to give it these. */
const PHRASE = 16

/** A word of this length is an id or an address, whose column never gives way to text. */
const LONG_WORD = 24

/** What a column would like, in cells. */
export interface Need {
  /** To show everything, its header included. */
  all: number
  /** To show its longest single word, such as an id, which is of no use once it is cut. */
  word: number
  header: number
}

/** The widths of the columns that are shown. */
export function widthsFor(needs: readonly Need[], room: number): number[] {
  // No column is narrower than one cell and its gap.
  for (let count = Math.min(needs.length, Math.ceil(room / (GAP + 1))); count > 0; count--) {
    const shown = needs.slice(0, count)
    const space = room - GAP * (count - 1) - (count < needs.length ? MORE.length : 0)
    const least = count > 2 ? READABLE : count > 1 ? NARROWEST : 1
    const floors = floorsFor(shown, space, least)
    const widths = floors && filled(shown, floors, space)
    if (widths && (count <= 3 || (keepsPhrase(shown, widths) && !cutsInVain(shown, widths)))) return widths
  }
  return needs.slice(0, 1).map(({ all }) => Math.min(all, room))
}

/** Whether an earlier column's words are cut for the sake of a last one whose own are cut too. */
function cutsInVain(needs: readonly Need[], widths: readonly number[]): boolean {
  const isCut = needs.map(({ word }, at) => (widths[at] as number) < word)
  return Boolean(isCut.pop()) && isCut.includes(true)
}

function keepsPhrase(needs: readonly Need[], widths: readonly number[]): boolean {
  if ((needs.at(-1) as Need).word >= LONG_WORD) return true
  const texts = needs.map(({ all, word, header }) => (all > Math.max(word, header) ? all : 0))
  const longest = texts.reduce((most, length) => Math.max(most, length))
  const at = texts.indexOf(longest)
  // A text in the last column would only be lost with it.
  return at === needs.length - 1 || (widths[at] as number) >= Math.min(longest, PHRASE)
}

/** The least that each column gets, if they all fit. Words stay whole; where they cannot, the longest are given up first. */
function floorsFor(needs: readonly Need[], space: number, least: number): number[] | undefined {
  const squeezed = needs.map(({ all, word, header }) =>
    Math.max(word, Math.min(all, least, Math.max(header, NARROWEST))),
  )
  const cutAbove = (length: number): number[] =>
    needs.map(({ all, word }) => Math.max(word <= length ? word : 0, Math.min(all, least)))
  const lengths = [...new Set([0, ...needs.map(({ word }) => word)])].sort((a, b) => b - a)
  return [squeezed, ...lengths.map(cutAbove)].find((widths) => sum(widths) <= space)
}

/** Hands out the cells that are left, always to the narrowest column that wants more. */
function filled(needs: readonly Need[], floors: readonly number[], space: number): number[] {
  const capped = (cap: number): number[] =>
    needs.map(({ all }, at) => Math.max(floors[at] as number, Math.min(all, cap)))
  if (sum(capped(Infinity)) <= space) return capped(Infinity)
  let cap = 0
  while (sum(capped(cap + 1)) <= space) cap++
  const wider = capped(cap + 1)
  let spare = space - sum(capped(cap))
  return capped(cap).map((width, at) => ((wider[at] as number) > width && spare-- > 0 ? width + 1 : width))
}

function sum(widths: readonly number[]): number {
  return widths.reduce((total, width) => total + width, 0)
}
