import type { YamlLibrary } from '../formats/yaml-events.js'
import { HASH_TRIVIA } from '../lines.js'
import type { ConfigNode } from '../tree.js'
import type { ConfigValue } from '../types.js'
import { addMember, type Braces, goesWithMember, hasLineComment, removeMember } from './braces.js'
import { type Editor, trails } from './editor.js'
import { patched } from './patch.js'
import { revise } from './revise.js'
import { indentAt, insertAbove, insertBelow, lineEnd, removeLines, splice } from './text.js'
import { endWithComments, replaceValue, rowOf, yamlDialect } from './yaml-dialect.js'
import { EMPTY_VALUE, mark, restoreAlias, unmark } from './yaml-marks.js'
import { isNested, yamlKeys, yamlLines, yamlValue } from './yaml-notation.js'
import { isFlow, type YamlOutline, type YamlSection, type YamlSlot, yamlOutline } from './yaml-outline.js'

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

/**
 * Whether a new key below `trail` should be a Ruby symbol: the sections on the way to it have one, or the names of the
 * commands are symbols. A symbol in an unrelated section says nothing.
 */
function usesSymbols(root: YamlSection | undefined, trail: readonly YamlSlot[]): boolean {
  const hasSymbol = (section: YamlSection | undefined): boolean =>
    section?.slots.some((slot) => slot.symbol && !/^\d\d/.test(slot.name)) ?? false
  const commands = root?.slots.find(({ name }) => name === 'commands')
  return [root, commands?.section, ...trail.map(({ section }) => section)].some(hasSymbol)
}

/** Adds the part of `path` that the file lacks, below the sections of `trail`. */
function add(
  text: string,
  outline: YamlOutline,
  trail: YamlSlot[],
  path: readonly string[],
  value: ConfigValue,
): string {
  const { root } = outline
  const symbols = usesSymbols(root, trail)
  const keys = (inFlow: boolean): string[] => yamlKeys(path, symbols, inFlow).slice(trail.length)
  if (!root) return addToEmptyFile(text, outline, blockLines(keys(false), value, '', '  '))
  const step = stepOf(text, root)
  const slot = trail.at(-1)
  const section = slot ? slot.section : root

  if (slot && !section?.slots.length) {
    const old = text.slice(slot.valueStart, slot.end)
    const inBlock = !isFlow(trail.at(-2)?.section ?? root)
    const sameLine = slot.end <= lineEnd(text, slot.afterKey)
    // The section keeps following its anchor, through `<<`.
    const merge = slot.aliasOf === 'map' ? [`<<: ${old}`] : []
    if (inBlock && sameLine && (old === '' || slot.aliasOf || EMPTY_VALUE.test(old))) {
      const indent = indentAt(text, slot.start) + step
      const lines = [...merge.map((line) => indent + line), ...blockLines(keys(false), value, indent, step)]
      const end = endWithComments(text, slot)
      return mark(insertBelow(text, end, lines), slot, text.slice(slot.end, end).includes('#'))
    }
    // The space before `}` keeps a section that was an alias of nothing, once this key is deleted.
    const members = flowValue(keys(true), value).slice(1, -1)
    const written = merge[0] ? `{ ${merge[0]}, ${members}}` : `{${members}${slot.aliasOf ? ' ' : ''}}`
    if (!section) return patched(text, (input) => replaceValue(input, slot, {}, written))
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

/** Whether deleting a section's only key deletes the section too. It stays if it has a comment, an anchor or a tag. */
function goesWithKey(text: string, owner: YamlSlot, root: YamlSection): boolean {
  const section = owner.section as YamlSection
  const first = isFlow(section) ? section.open : section.slots[0]?.start
  if (section.slots.length > 1 || text.slice(owner.afterKey, first).trim() !== '') return false
  if (isFlow(section))
    return goesWithMember(text, bracesOf(section, root)) && !hasLineComment(text, owner, HASH_TRIVIA)
  return endWithComments(text, owner) === lineEnd(text, owner.end)
}

function removeSlot(text: string, outline: YamlOutline, trail: YamlSlot[]): string {
  const root = outline.root as YamlSection
  while (trail.length > 1 && goesWithKey(text, trail.at(-2) as YamlSlot, root)) trail.pop()
  const slot = trail.at(-1) as YamlSlot
  const owner = trail.at(-2)
  const section = owner?.section ?? root
  const rest = isFlow(section)
    ? removeMember(text, bracesOf(section, root), slot)
    : removeLines(text, slot.start, rowOf(text, slot).end)
  if (!owner) return rest
  return section.slots.length === 1 && !isFlow(section)
    ? unmark(rest, owner, outline)
    : restoreAlias(rest, owner, slot)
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
    return patched(text, (input) =>
      complete.flatMap((trail, index) => {
        const step = {
          slot: trail.at(-1),
          old: old.length === complete.length ? old.at(-1 - index) : undefined,
          value,
        }
        return revise(
          input,
          yamlDialect(input, stepOf(text, root)),
          step,
          isFlow(trail.at(-2)?.section ?? root),
        )
      }),
    )
  }

  function remove(source: string, path: readonly string[]): string {
    for (let text = source; ; ) {
      const outline = yamlOutline(library, text, file)
      const [trail = []] = trails(outline.root, path)
      if (trail.length < path.length) return text
      const rest = removeSlot(text, outline, trail)
      if (rest === text) return text
      text = rest
    }
  }

  return { blank: '', set, remove }
}
