import { cellWidth } from './cells.js'

/** A word, as the pieces between which a line may end. */
export type Word = readonly string[]

/** Fills lines greedily. A piece that is wider than its room gets a line to itself. */
export function fill(words: readonly Word[], room: number, firstRoom: number = room): string[] {
  const filled: string[] = []
  let line = ''
  let left = firstRoom
  for (const word of words) {
    let gap = line === '' ? '' : ' '
    for (const piece of word) {
      const width = cellWidth(piece)
      if (line !== '' && gap.length + width > left) {
        filled.push(line)
        line = ''
        gap = ''
        left = room
      }
      line += gap + piece
      left -= gap.length + width
      gap = ''
    }
  }
  if (line !== '') filled.push(line)
  return filled
}
