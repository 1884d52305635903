import remapping from '@jridgewell/remapping'
import MagicString from 'magic-string'
import type { Node, Tree } from './tree.js'

/** Code, with the source map that leads back to what its author wrote. */
export interface Mapped {
  readonly code: string
  readonly map?: string | undefined
}

export type Editor = MagicString

export function editorOf(code: string): Editor {
  return new MagicString(code)
}

/** Puts an expression in the place of another. For `a` in `{ a }`, that gives `{ a: text }`. */
export function replace(editor: Editor, tree: Tree, node: Node, text: string): void {
  const parent = tree.parentOf(node)
  const key = parent?.type === 'Property' && parent.shorthand && node.type === 'Identifier' && node.name
  editor.overwrite(node.start, node.end, key ? `${key}: ${text}` : text)
}

/** The edited code, ending in a source map that reaches through the edits and through `map`, for esbuild to read. */
export function withInlineMap(editor: Editor, name: string, map: string | undefined): string {
  const edits = { ...editor.generateDecodedMap({ hires: 'boundary', source: name }), version: 3 as const }
  const maps = map ? [edits, map] : [edits]
  const whole = remapping(maps as Parameters<typeof remapping>[0], () => null, true).toString()
  const url = `data:application/json;base64,${Buffer.from(whole).toString('base64')}`
  // In two parts, or tools would take it for the map of this file.
  return [`${editor}\n//#`, `sourceMappingURL=${url}\n`].join(' ')
}
