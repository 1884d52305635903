import type { YamlLibrary } from '../formats/yaml-events.js'
import { HASH_TRIVIA, skip } from '../lines.js'
import type { ConfigNode } from '../tree.js'
import type { ConfigValue } from '../types.js'
import { addMember, type Braces, goesWithMember, hasRemark, removeMember } from './braces.js'
import { type Editor, trails } from './editor.js'
import { patched } from './patch.js'
import { revise } from './revise.js'
import { indentAt, insertAbove, insertBelow, lineEnd, removeLines, splice } from './text.js'
import { endWithComments, replaceValue, rowOf, yamlDialect } from './yaml-dialect.js'
import { isNested, yamlKeys, yamlLines, yamlValue } from './yaml-notation.js'
import { isFlow, type YamlOutline, type YamlSection, type YamlSlot, yamlOutline } from './yaml-outline.js'

// An empty section (`list: {}`, `list: ~`) gets its first key in block style, and its old value is commented
// out (`list: # {}`). Removing the last key brings that value back. A bare `list:` gets a bare `#`.
const EMPTY_VALUE = /^(?:\{ *\}|~|null|Null|NULL)$/
const COMMENTED_OUT = /[ \t]+# (?=(?:\{ *\}|~|null|Null|NULL)(?:[ \t]+#|[ \t]*$))/my
const BARE_MARK = / #(?=[ \t]+#|[ \t]*$)/my

function bracesOf(section: YamlSection, root: YamlSection): Braces {
  return { ...section, trivia: HASH_TRIVIA, isRoot: section === root }
}

/** The file's own unit of indentation. */
function stepOf(text: string, root: YamlSection): string {
  for (const { start, section } of root.slots) {
    const child = section && !isFlow(section) ? section.slots[0] : undefined
    if (child) return indentAt(text, child.start).slice(indentAt(text, start).length) || '  '
  }
  return '  '
}

function blockLines(keys: readonly string[], value: ConfigValue, indent: string, step: string): string[] {
  const lines = keys.map((key, depth) => `${indent}${step.repeat(depth)}${key}:`)
  const inner = indent + step.repeat(keys.length)
  if (isNested(value)) return [...lines, ...yamlLines(value, step).map((line) => inner + line)]
  return lines.with(-1, `${lines.at(-1)} ${yamlValue(value, false)}`)
}

function flowValue(keys: readonly string[], value: ConfigValue): string {
  return keys.reduceRight((inner, key) => `{${key}: ${inner}}`, yamlValue(value, true))
}

function addToEmptyFile(text: string, { placeholder }: YamlOutline, lines: readonly string[]): string {
  const rest = placeholder ? splice(text, ...placeholder) : text
  return insertAbove(rest, /^\.\.\.(?!\S)/m.exec(rest)?.index ?? rest.length, lines)
}

/** Records, on the line of an empty section that has just got a key, what `unmark` has to bring back. */
function mark(text: string, slot: YamlSlot, hasComments: boolean): string {
  const { afterKey, valueStart, end } = slot
  if (end > valueStart) return splice(text, valueStart, valueStart, '# ')
  // Any comment keeps the section, but one that looks like a mark must not be taken for it.
  const needsMark = !hasComments || unmark(text, slot) !== text
  return needsMark ? splice(text, afterKey, afterKey, ' #') : text
}

function unmark(text: string, { afterKey }: YamlSlot): string {
  if (skip(BARE_MARK, text, afterKey) > afterKey) return splice(text, afterKey, afterKey + 2)
  const end = skip(COMMENTED_OUT, text, afterKey)
  return end > afterKey ? splice(text, end - 2, end) : text
}

function add(
  text: string,
  outline: YamlOutline,
  trail: YamlSlot[],
  path: readonly string[],
  value: ConfigValue,
): string {
  const { root, hasSymbols } = outline
  const keys = (inFlow: boolean): string[] => yamlKeys(path, hasSymbols, inFlow).slice(trail.length)
  if (!root) return addToEmptyFile(text, outline, blockLines(keys(false), value, '', '  '))
  const step = stepOf(text, root)
  const slot = trail.at(-1)
  const section = slot ? slot.section : root

  if (slot && !section?.slots.length) {
    const old = text.slice(slot.valueStart, slot.end)
    const inBlock = !isFlow(trail.at(-2)?.section ?? root)
    const sameLine = slot.end <= lineEnd(text, slot.afterKey)
    if (inBlock && sameLine && (old === '' || EMPTY_VALUE.test(old))) {
      const lines = blockLines(keys(false), value, indentAt(text, slot.start) + step, step)
      const end = endWithComments(text, slot)
      return mark(insertBelow(text, end, lines), slot, text.slice(slot.end, end).includes('#'))
    }
    if (!section) return patched(text, (sheet) => replaceValue(sheet, slot, {}, flowValue(keys(true), value)))
  }
  const parent = section as YamlSection
  if (isFlow(parent)) {
    return addMember(text, bracesOf(parent, root), () => flowValue(keys(true), value).slice(1, -1), step)
  }
  const last = parent.slots.at(-1) as YamlSlot
  return insertBelow(
    text,
    endWithComments(text, last),
    blockLines(keys(false), value, indentAt(text, last.start), step),
  )
}

/** Whether a section should go with its one key: it holds no comment and nothing refers to it. */
function goesWithKey(text: string, owner: YamlSlot, root: YamlSection): boolean {
  const section = owner.section as YamlSection
  const first = isFlow(section) ? section.open : section.slots[0]?.start
  if (section.slots.length > 1 || text.slice(owner.afterKey, first).trim() !== '') return false
  if (isFlow(section))
    return goesWithMember(text, bracesOf(section, root)) && !hasRemark(text, owner, HASH_TRIVIA)
  return endWithComments(text, owner) === lineEnd(text, owner.end)
}

function removeSlot(text: string, root: YamlSection, trail: YamlSlot[]): string {
  while (trail.length > 1 && goesWithKey(text, trail.at(-2) as YamlSlot, root)) trail.pop()
  const slot = trail.at(-1) as YamlSlot
  const owner = trail.at(-2)
  const section = owner?.section ?? root
  if (isFlow(section)) return removeMember(text, bracesOf(section, root), slot)
  const rest = removeLines(text, slot.start, rowOf(text, slot).end)
  return owner && section.slots.length === 1 ? unmark(rest, owner) : rest
}

export function yamlEditor(library: YamlLibrary, file: string): Editor {
  function set(
    text: string,
    path: readonly string[],
    value: ConfigValue,
    old: readonly ConfigNode[],
  ): string {
    const outline = yamlOutline(library, text, file)
    const found = trails(outline.root, path)
    const complete = found.filter((trail) => trail.length === path.length)
    if (complete.length === 0) return add(text, outline, found[0] ?? [], path, value)
    const root = outline.root as YamlSection
    // `limit` and `:limit` both change. The trails run from the end of the file.
    return patched(text, (sheet) =>
      complete.flatMap((trail, index) => {
        const step = {
          slot: trail.at(-1),
          old: old.length === complete.length ? old.at(-1 - index) : undefined,
          value,
        }
        return revise(
          sheet,
          yamlDialect(sheet, stepOf(text, root)),
          step,
          isFlow(trail.at(-2)?.section ?? root),
        )
      }),
    )
  }

  function remove(source: string, path: readonly string[]): string {
    for (let text = source; ; ) {
      const { root } = yamlOutline(library, text, file)
      const [trail = []] = trails(root, path)
      if (!root || trail.length < path.length) return text
      const rest = removeSlot(text, root, trail)
      if (rest === text) return text
      text = rest
    }
  }

  return { blank: '', set, remove }
}
