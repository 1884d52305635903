// Setting a key and deleting it again gives back the same text. So a section that had no keys of its own keeps its old
// value as a comment, called its mark, when it gets the first:
//
//   list: {}     list:        list: *base     {list: *base}
//
//   list: # {}   list: #      list: # *base   {list: { <<: *base, a: 1}}
//     a: 1         a: 1         <<: *base
//                               a: 1
//
// Within braces, where no comment can stand, the mark is the one space after `{`.
import { skip } from '../lines.js'
import { removeLines, splice } from './text.js'
import { isFlow, type YamlOutline, type YamlSlot } from './yaml-outline.js'

export const EMPTY_VALUE: RegExp = /^(?:\{ *\}|~|null|Null|NULL)$/
const COMMENTED_OUT = /[ \t]+# (?=(?:\{ *\}|~|null|Null|NULL|\*([^\s,[\]{}]+))(?:[ \t]+#|[ \t]*$))/my
const BARE_MARK = / #(?=[ \t]+#|[ \t]*$)/my

/** Where the commented-out value starts, and the anchor's name if it is an alias. */
function oldValue(
  text: string,
  { afterKey }: YamlSlot,
): { start: number; anchor: string | undefined } | undefined {
  COMMENTED_OUT.lastIndex = afterKey
  const match = COMMENTED_OUT.exec(text)
  return match ? { start: afterKey + match[0].length, anchor: match[1] } : undefined
}

/** Marks the line of a section that has just got its first key. */
export function mark(text: string, slot: YamlSlot, hasComments: boolean): string {
  const { afterKey, valueStart, end } = slot
  if (end > valueStart) return splice(text, valueStart, valueStart, '# ')
  // Any comment keeps the section, but one that looks like a mark must not be taken for it.
  const needsMark = !hasComments || skip(BARE_MARK, text, afterKey) > afterKey || oldValue(text, slot)
  return needsMark ? splice(text, afterKey, afterKey, ' #') : text
}

/** Brings back the old value of a section that has lost its last key. An alias of a map would bring keys along. */
export function unmark(text: string, slot: YamlSlot, { anchors }: YamlOutline): string {
  const { afterKey } = slot
  if (skip(BARE_MARK, text, afterKey) > afterKey) return splice(text, afterKey, afterKey + 2)
  const old = oldValue(text, slot)
  const isEmpty = old && (old.anchor === undefined || anchors.get(old.anchor) === 'scalar')
  return isEmpty ? splice(text, old.start - 2, old.start) : text
}

/** Brings back the alias of a marked section in which only `<<` is left. `text` is without the `removed` key. */
export function restoreAlias(text: string, owner: YamlSlot, removed: YamlSlot): string {
  const { section } = owner
  const [merge, last, ...others] = section?.slots ?? []
  if (!section || !merge?.merges || last !== removed || others.length > 0) return text
  const alias = text.slice(merge.valueStart, merge.end)
  if (isFlow(section)) {
    const marked = `{ <<: ${alias}}`
    return text.startsWith(marked, section.open)
      ? splice(text, section.open, section.open + marked.length, alias)
      : text
  }
  const old = oldValue(text, owner)
  const hasComment = text[skip(/[ \t]*/y, text, merge.end)] === '#'
  if (!old || `*${old.anchor}` !== alias || hasComment) return text
  return splice(removeLines(text, merge.start, merge.end), old.start - 2, old.start)
}
