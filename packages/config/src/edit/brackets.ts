import { skip, skipAll } from '../lines.js'
import { commaAfter, endsLine, type Span, tailOf } from './braces.js'
import type { Section } from './editor.js'
import { deletion, type EditText, excerpt, insertion, type Patch } from './patch.js'
import type { Step } from './plan.js'
import { blanksBefore, indentAt, lineEnd, lineStart, marginAt, nextLine, startsLine } from './text.js'

// Adds, moves and removes any number of members between `[ ]` or `{ }`, and leaves the others as they stand.
// Setting `['b', 'a', 'c']`:
//
//   [                    [
//     "a", // why a        "b", // why b
//     "b" // why b         "a", // why a
//   ]                      "c"
//                        ]

export interface BracketStyle<S> {
  /** Matches white space or one comment. */
  readonly trivia: RegExp
  /** The unit of indentation. */
  readonly step: string
  /** The changes within a member that is kept. */
  inner(step: Step<S>): Patch[]
  /** A new member, for a line of its own with this indentation or else for use within a line. */
  write(step: Step<S>, indent: string | undefined): string
}

const BLANKS = /[ \t]*/y
const INLINE_COMMENT = /[ \t]*\/\*[^\r\n]*?\*\//y

/** The new or moved members that go after one that stays, or before all others. */
interface Group<S> {
  readonly anchor: Step<S> | undefined
  readonly inserted: Step<S>[]
}

function groupsOf<S>(steps: readonly Step<S>[]): Group<S>[] {
  const groups: Group<S>[] = [{ anchor: undefined, inserted: [] }]
  for (const step of steps) {
    if (step.stays) groups.push({ anchor: step, inserted: [] })
    else groups.at(-1)?.inserted.push(step)
  }
  return groups
}

class Arrangement<S extends Span> {
  private readonly text: string
  private readonly lineBreak: string
  private readonly slots: readonly S[]
  private readonly previousEnds = new Map<S, number>()

  constructor(
    input: EditText,
    private readonly section: Section<S>,
    private readonly style: BracketStyle<S>,
  ) {
    this.text = input.text
    this.lineBreak = input.lineBreak
    this.slots = section.slots
    for (const [index, slot] of this.slots.entries())
      this.previousEnds.set(slot, this.slots[index - 1]?.end ?? section.open)
  }

  /** The end of a member with the comments and the comma that follow it directly. */
  private tail(slot: S): number {
    const tail = tailOf(this.text, slot, this.style.trivia)
    return tail > slot.end ? tail : skipAll(INLINE_COMMENT, this.text, tail)
  }

  private endsLine(slot: S): boolean {
    return endsLine(this.text, this.tail(slot), this.style.trivia)
  }

  private isAlone(slot: S): boolean {
    return startsLine(this.text, slot.start) && this.endsLine(slot)
  }

  /** The rest of the line of a member that ends it. */
  private lineComment(slot: S): string {
    const tail = this.tail(slot)
    return this.text.slice(tail, lineEnd(this.text, tail)).trimEnd()
  }

  /** The start of the comment lines right above a member that starts its line. */
  private head(slot: S): number {
    const { text } = this
    let head: number | undefined
    for (let at = this.previousEnds.get(slot) as number; at < slot.start; ) {
      const end = Math.max(skip(this.style.trivia, text, at), at + 1)
      const token = text.slice(at, end)
      if (/^[#/]/.test(token)) head ??= startsLine(text, at) ? at : undefined
      else if (token === ',' || /\n[ \t]*\r?\n|\r[ \t]*\r/.test(token)) head = undefined
      at = end
    }
    return lineStart(text, head ?? slot.start)
  }

  /** A new or moved member with its comma, as whole lines if it has an indentation or brings comments along. */
  private render(step: Step<S>, comma: string, indent: string | undefined): string {
    const { text, lineBreak, style } = this
    const { slot } = step
    const body = slot
      ? excerpt(text, slot.start, skipAll(INLINE_COMMENT, text, slot.end), style.inner(step))
      : style.write(step, indent)
    const isAlone = slot && this.isAlone(slot)
    const above = isAlone ? text.slice(this.head(slot), lineStart(text, slot.start)) : ''
    const lineComment = isAlone ? this.lineComment(slot) : ''
    if (indent !== undefined) return above + indent + body + comma + lineComment + lineBreak
    if (!slot || above + lineComment === '') return body + comma
    const own = indentAt(text, slot.start)
    return lineBreak + above + own + body + comma + lineComment + lineBreak + own
  }

  private renderAll(steps: readonly Step<S>[], lastComma: boolean, indent: string | undefined): string {
    const [first, second] = this.slots
    const isTight = first && second && second.start === first.end + 1
    return steps
      .map((step, index) => this.render(step, lastComma || index < steps.length - 1 ? ',' : '', indent))
      .join(indent !== undefined || isTight ? '' : ' ')
  }

  /** Inserts members before the first: `[b]` becomes `[a, b]`. */
  insertFirst(inserted: readonly Step<S>[], needsComma: boolean): Patch[] {
    const { text, section, style } = this
    const [first] = this.slots
    if (inserted.length === 0) return []
    if (first && startsLine(text, first.start))
      return [insertion(this.head(first), this.renderAll(inserted, needsComma, indentAt(text, first.start)))]
    if (!first && endsLine(text, section.open + 1, style.trivia)) {
      const indent = marginAt(text, section.open) + style.step
      return [insertion(nextLine(text, section.open), this.renderAll(inserted, false, indent))]
    }
    const written = this.renderAll(inserted, needsComma, undefined)
    return [insertion(first?.start ?? section.open + 1, needsComma ? `${written} ` : written)]
  }

  /** Inserts members after one that stays, and adds or removes its comma as the new order needs. */
  insertAfter(slot: S, inserted: readonly Step<S>[], needsComma: boolean): Patch[] {
    const { text, style } = this
    const comma = commaAfter(text, slot, style.trivia)
    const spare = comma === undefined || needsComma ? [] : [deletion(comma, comma + 1)]
    const end = skipAll(INLINE_COMMENT, text, slot.end)
    if (inserted.length === 0) return comma === undefined && needsComma ? [insertion(end, ',')] : spare

    if (!this.endsLine(slot) || !(startsLine(text, slot.start) || this.lineComment(slot))) {
      const gap = this.slots[1] && this.slots[1].start - 1 === this.slots[0]?.end ? '' : ' '
      return [
        insertion(end, `,${gap}${this.renderAll(inserted, needsComma && comma === undefined, undefined)}`),
        ...spare,
      ]
    }
    const below = nextLine(text, this.tail(slot))
    const commaFollows = comma !== undefined && comma >= below
    const lines = this.renderAll(inserted, needsComma && !commaFollows, this.indentFor(slot))
    if (comma !== undefined && !commaFollows) return [insertion(below, lines)]
    return [insertion(end, ','), insertion(below, lines), ...spare]
  }

  /** That of the member's line, or if the bracket opens there, the column of the first member. */
  private indentFor(slot: S): string {
    const start = lineStart(this.text, slot.start)
    return start > this.section.open
      ? indentAt(this.text, slot.start)
      : ' '.repeat((this.slots[0] as S).start - start)
  }

  /** Removes neighbours on one line, from `first` to `last`. */
  remove(first: S, last: S, moves: boolean): Patch[] {
    const { text } = this
    const tail = this.tail(last)
    const comma = commaAfter(text, last, this.style.trivia)
    const stray = comma !== undefined && comma >= tail ? [deletion(comma, comma + 1)] : []
    const opens = startsLine(text, first.start)
    if (opens && this.endsLine(last) && (first === last || !this.lineComment(last))) {
      const from = moves && first === last ? this.head(first) : lineStart(text, first.start)
      return [deletion(from, nextLine(text, tail)), ...stray]
    }
    const before = blanksBefore(text, first.start)
    if (!opens && before > this.section.open + 1) return [deletion(before, tail), ...stray]
    const after = skip(BLANKS, text, tail)
    return [deletion(first.start, text[after] === '#' && !opens ? tail : after), ...stray]
  }
}

export function arrangeBrackets<S extends Span>(
  input: EditText,
  section: Section<S>,
  steps: readonly Step<S>[],
  style: BracketStyle<S>,
): Patch[] {
  const { text } = input
  const { open, close, slots } = section
  const arrangement = new Arrangement(input, section, style)
  const last = slots.at(-1)
  const hasTrailingComma = last !== undefined && commaAfter(text, last, style.trivia) !== undefined

  const placed = groupsOf(steps).flatMap(({ anchor, inserted }, index, groups) => {
    const needsComma = hasTrailingComma || index < groups.length - 1
    if (!anchor) return arrangement.insertFirst(inserted, needsComma)
    return [...style.inner(anchor), ...arrangement.insertAfter(anchor.slot as S, inserted, needsComma)]
  })

  const staysInPlace = new Map(steps.map(({ slot, stays }) => [slot, stays]))
  let first: S | undefined
  const removed = slots.flatMap((slot, index) => {
    if (staysInPlace.get(slot)) return []
    const from = first ?? slot
    const next = slots[index + 1]
    const goesOn = next && !staysInPlace.get(next) && /^[ \t]*,[ \t]*$/.test(text.slice(slot.end, next.start))
    first = goesOn ? from : undefined
    return goesOn ? [] : arrangement.remove(from, slot, staysInPlace.has(slot))
  })

  const isBare = steps.length === 0 && excerpt(text, open + 1, close, removed).trim() === ''
  return isBare ? [deletion(open + 1, close)] : [...placed, ...removed]
}
