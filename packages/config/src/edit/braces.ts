import { skip, skipAll } from '../lines.js'
import type { Section } from './editor.js'
import {
  indentAt,
  insertBelow,
  lineBreakOf,
  lineEnd,
  marginAt,
  removeLines,
  splice,
  startsLine,
} from './text.js'

// Members of `{ ... }`: JSON objects, YAML flow mappings and TOML inline tables.
//
// Deleting a section's last key deletes the section too, unless it was empty before that key was set. One extra
// space records that: after the member, or after the opening brace if that ends its line.
//
//   "list": {}         set list.a      "list": {"a": 1 }     delete list.a      "list": {}
//   (no "list")        set list.a      "list": {"a": 1}      delete list.a      (no "list")

export interface Span {
  readonly start: number
  readonly end: number
}

export interface Braces extends Section<Span> {
  /** Matches white space or one comment. */
  readonly trivia: RegExp
  readonly isRoot: boolean
}

/** Renders a member, for a line of its own with this indentation or else for use within a line. */
export type Member = (indent: string | undefined) => string

/** Whether only white space and comments that end on this line follow `offset`. */
export function endsLine(text: string, offset: number, trivia: RegExp): boolean {
  for (let at = offset; ; ) {
    at = skip(/[ \t]*/y, text, at)
    if (at === text.length || text[at] === '\n' || text[at] === '\r') return true
    const next = skip(trivia, text, at)
    if (next === at || /[\r\n]/.test(text.slice(at, next))) return false
    at = next
  }
}

export function commaAfter(text: string, { end }: Span, trivia: RegExp): number | undefined {
  const at = skipAll(trivia, text, end)
  return text[at] === ',' ? at : undefined
}

/** The end of a member, with its comma if that stands on the same line. */
export function tailOf(text: string, member: Span, trivia: RegExp): number {
  const comma = commaAfter(text, member, trivia)
  return comma === undefined || /[\r\n]/.test(text.slice(member.end, comma)) ? member.end : comma + 1
}

function addFirst(
  text: string,
  { open, close, trivia, isRoot }: Braces,
  member: Member,
  step: string,
): string {
  const inner = open + 1
  if (endsLine(text, inner, trivia)) {
    const indent = marginAt(text, open) + step
    const filled = insertBelow(text, open, [indent + member(indent)])
    return isRoot || text.slice(inner, close).trim() !== '' ? filled : splice(filled, inner, inner, ' ')
  }
  const padding = text.slice(inner, skip(/[ \t]*/y, text, inner))
  return splice(text, inner, inner, isRoot ? padding + member(undefined) : `${member(undefined)} `)
}

/** Follows the last member: `{a: 1}` becomes `{a: 1, b: 2}`, and a member on its own line gets one below it. */
export function addMember(text: string, braces: Braces, member: Member, step: string): string {
  const last = braces.slots.at(-1)
  if (!last) return addFirst(text, braces, member, step)
  if (!startsLine(text, last.start)) return splice(text, last.end, last.end, `, ${member(undefined)}`)
  const indent = indentAt(text, last.start)
  const line = indent + member(indent)
  const tail = tailOf(text, last, braces.trivia)
  if (!endsLine(text, tail, braces.trivia))
    return splice(text, last.end, last.end, `,${lineBreakOf(text)}${line}`)
  if (tail > last.end) return insertBelow(text, tail, [`${line},`])
  return splice(insertBelow(text, tail, [line]), tail, tail, ',')
}

/** The one member of a section that holds nothing else, not even a comment. */
function loneMember(text: string, { open, close, slots }: Braces): Span | undefined {
  const [only] = slots
  if (!only || slots.length > 1) return undefined
  return /^[\s,]*$/.test(text.slice(open + 1, only.start) + text.slice(only.end, close)) ? only : undefined
}

function wasEmpty(text: string, braces: Braces): boolean {
  const only = loneMember(text, braces)
  if (!only || braces.isRoot) return false
  const before = text.slice(braces.open + 1, only.start)
  return before === '' ? text[only.end] === ' ' : /^ [ \t]*[\r\n]/.test(before)
}

/** Whether deleting the section's only member deletes the section too. */
export function goesWithMember(text: string, braces: Braces): boolean {
  return loneMember(text, braces) !== undefined && !wasEmpty(text, braces)
}

/** Whether a member has a comment at the end of its last line, which removing it would take along. */
export function hasLineComment(text: string, member: Span, trivia: RegExp): boolean {
  const tail = tailOf(text, member, trivia)
  if (/[^\s,]/.test(text.slice(member.end, tail))) return startsLine(text, member.start)
  return (
    startsLine(text, member.start) &&
    endsLine(text, tail, trivia) &&
    text.slice(tail, lineEnd(text, tail)).trim() !== ''
  )
}

/** Takes one comma along: without `b`, both `{a, b}` and `{b, a}` become `{a}`. A member on its own line takes the line. */
export function removeMember(text: string, braces: Braces, member: Span): string {
  const { slots, trivia, open } = braces
  const { start, end } = member
  const previous = slots[slots.indexOf(member) - 1]
  const before = previous && commaAfter(text, previous, trivia)
  const after = commaAfter(text, member, trivia)
  const tail = tailOf(text, member, trivia)
  const without = (rest: string, comma: number | undefined): string =>
    comma === undefined ? rest : splice(rest, comma, comma + 1)

  if (startsLine(text, start) && endsLine(text, tail, trivia)) {
    if (wasEmpty(text, braces)) return splice(removeLines(text, start, tail), open + 1, open + 2)
    if (tail > end) return removeLines(text, start, tail)
    if (before !== undefined) return without(removeLines(text, start, end), before)
    return removeLines(without(text, after), start, end)
  }
  if (before !== undefined) {
    const bare = text.slice(before + 1, start).trim() === ''
    return bare ? splice(text, before, end) : without(splice(text, start, end), before)
  }
  if (after === end) return splice(text, start, skip(/[ \t]*/y, text, end + 1))
  if (after !== undefined) return splice(without(text, after), start, end)
  if (wasEmpty(text, braces)) return splice(text, start, end + 1)
  return splice(text, text.slice(open + 1, start).trim() === '' ? open + 1 : start, end)
}
