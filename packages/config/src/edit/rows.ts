import { skip } from '../lines.js'
import { deletion, type EditText, excerpt, insertion, type Patch } from './patch.js'
import type { Step } from './plan.js'
import { commentsAbove, lineAbove, lineStart, nextLine, startsLine } from './text.js'

// Members that stand on lines of their own, with no commas: YAML's block lists and maps, and TOML's `[[tables]]`.
// A member that moves takes its comments along. Setting `['b', 'a']`:
//
//   # about a        - b # why b
//   - a              # about a
//   - b # why b      - a

export interface Row {
  readonly start: number
  /** An offset on its last line. */
  readonly end: number
  /** The same, with the deeper comments below it. They move with it, but stay if it is removed. */
  readonly extent: number
}

export interface RowStyle<S> {
  rowOf(slot: S): Row
  /** The changes within a member that is kept. */
  inner(step: Step<S>): Patch[]
  /** The lines of a new member, not indented. */
  write(step: Step<S>): string[]
  /** Whether a blank line separates the members, if there are too few to tell. */
  readonly spaced: boolean
}

interface Lines {
  /** Where the blank line above starts, or else `head`. */
  readonly gap: number
  /** Where the comments right above start, or else `from`. */
  readonly head: number
  readonly from: number
  readonly to: number
  readonly extent: number
}

/** The first of `- a: 1` shares its line with the dash. */
function linesOf(text: string, { start, end, extent }: Row, floor: number): Lines {
  const from = startsLine(text, start) ? lineStart(text, start) : start
  const head = startsLine(text, start) ? commentsAbove(text, from, floor) : from
  const above = head > floor ? lineAbove(text, head) : head
  const gap = text.slice(above, head).trim() === '' ? above : head
  return { gap, head, from, to: nextLine(text, end), extent: nextLine(text, extent) }
}

export function arrangeRows<S>(
  { text, lineBreak }: EditText,
  slots: readonly S[],
  steps: readonly Step<S>[],
  style: RowStyle<S>,
): Patch[] {
  const rows = new Map<S | undefined, Lines>()
  let last: Lines | undefined
  for (const slot of slots) {
    last = linesOf(text, style.rowOf(slot), last?.extent ?? 0)
    rows.set(slot, last)
  }
  const first = rows.get(slots[0]) as Lines
  const { start } = style.rowOf(slots[0] as S)
  const margin = text.slice(lineStart(text, start), start).replace(/\S/g, ' ')
  const isCompact = !startsLine(text, start)
  const spacer = (slots.length > 1 ? last?.gap !== last?.head : style.spaced) ? lineBreak : ''

  function textOf(step: Step<S>): string {
    const row = rows.get(step.slot)
    if (!row)
      return style
        .write(step)
        .map((line) => margin + line + lineBreak)
        .join('')
    return (row === first && isCompact ? margin : '') + excerpt(text, row.head, row.extent, style.inner(step))
  }

  const patches: Patch[][] = []
  const leading: string[] = []
  const staysInPlace = new Map(steps.map(({ slot, stays }) => [slot, stays]))
  let previous: Lines | undefined
  for (const step of steps) {
    if (step.stays) {
      previous = rows.get(step.slot)
      patches.push(style.inner(step))
    } else if (previous) patches.push([insertion(previous.extent, spacer + textOf(step))])
    else leading.push(textOf(step))
  }

  // A row takes one blank line along: the one above it, or at the top the one below.
  let atTop = true
  let vacated = first.from
  slots.forEach((slot, index) => {
    const row = rows.get(slot) as Lines
    const moves = staysInPlace.has(slot)
    if (staysInPlace.get(slot)) atTop = false
    else {
      const from = moves || row.head === row.from ? (atTop ? row.head : row.gap) : row.from
      const end = moves ? row.extent : row.to
      const below = rows.get(slots[index + 1])
      const to = atTop && below?.gap === end ? below.head : end
      if (from === vacated) vacated = to
      patches.push([deletion(from, to)])
    }
  })

  const opening = leading.join(spacer) + (leading.length > 0 && previous ? spacer : '')
  if (!isCompact) return [insertion(first.head, opening), ...patches.flat()]
  // Whatever comes first has to follow the dash, and whatever comes after it needs the margin.
  if (opening)
    patches.push([insertion(first.from, opening.trimStart() + (vacated === first.from ? margin : ''))])
  else patches.push([deletion(vacated, skip(/[ \t]*/y, text, vacated))])
  return patches.flat()
}
