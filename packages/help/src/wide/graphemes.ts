const WINDOW = 256

let segmenter: Intl.Segmenter | undefined

/**
 * Splits text into the characters that a reader sees. On Node 20 each step of a segmenter costs time in proportion
 * to its whole input, so the text goes in through a small window.
 */
export function graphemes(text: string): string[] {
  segmenter ??= new Intl.Segmenter()
  const found: string[] = []
  let start = 0
  let size = WINDOW
  while (start < text.length) {
    const endsInPair = (text.codePointAt(start + size - 1) ?? 0) > 0xffff
    const end = start + size + (endsInPair ? 1 : 0)
    const from = start
    for (const { segment } of segmenter.segment(text.slice(start, end))) {
      // What touches the window's edge may go on beyond it.
      if (start + segment.length === end && end < text.length) break
      found.push(segment)
      start += segment.length
      if (size > WINDOW) break
    }
    size = start === from ? size * 2 : WINDOW
  }
  return found
}
