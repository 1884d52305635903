import { beforeBreak, lineBreakOf } from './text.js'

// Many changes to one text are collected and applied in one pass, since a copy for each would take quadratic time.

export interface Patch {
  readonly start: number
  readonly end: number
  readonly text: string
}

/** A text in which every line ends in a break, so that the last needs no special care. */
export interface EditText {
  readonly text: string
  readonly lineBreak: string
}

export const insertion = (at: number, text: string): Patch => ({ start: at, end: at, text })
export const deletion = (start: number, end: number): Patch => ({ start, end, text: '' })

/** A part of the text with its patches applied. Insertions at one place keep their order. */
export function excerpt(text: string, from: number, to: number, patches: readonly Patch[]): string {
  const parts: string[] = []
  let at = from
  for (const patch of patches.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(text.slice(at, patch.start), patch.text)
    at = Math.max(at, patch.end)
  }
  return parts.join('') + text.slice(at, to)
}

export function patched(source: string, patchesFor: (input: EditText) => readonly Patch[]): string {
  const lineBreak = lineBreakOf(source)
  const text = source + lineBreak
  const result = excerpt(text, 0, text.length, patchesFor({ text, lineBreak }))
  return result.slice(0, beforeBreak(result, result.length))
}
