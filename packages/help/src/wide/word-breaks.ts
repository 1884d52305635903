import { ESCAPE, plainText, withoutEscapes } from '../text/escapes.js'
import { graphemes } from './graphemes.js'
import { graphemeWidth, wideWidth } from './widths.js'

// Kana and Han: the scripts that are written without spaces.
const UNSPACED = /[\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff\u{20000}-\u{3ffff}]/u
const NEVER_FIRST =
  /^[\u3000、。，．・：；？！）］｝〕〉》」』】〙〗〟｠｡｣､’”…‥〜～％ー々ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ)\]},.:;!?%]/
const NEVER_LAST = /^[（［｛〔〈《「『【〘〖〝｟｢‘“￥＄([{$]/
const WIDE_PUNCTUATION = /^[\u3000-\u3002\u3008-\u301f！（），：；？]/
const HALFWIDTH_KANA = /^[\uff61-\uff9d]/

/**
 * Cuts a word wherever a line may end inside it. Chinese and Japanese break between any two characters that
 * punctuation allows. Korean words and runs of emoji do so only when they are wider than `room`.
 */
export function breakWideWord(word: string, room: number): string[] {
  const text = withoutEscapes(word)
  if (!UNSPACED.test(text) && wideWidth(plainText(text)) <= room) return [word]
  return cutAround(word, breakOffsets(text))
}

function breakOffsets(text: string): number[] {
  const offsets: number[] = []
  let offset = 0
  let previous = ''
  let inUrl = false
  for (const current of graphemes(text)) {
    inUrl = text.startsWith('://', offset) || (inUrl && !endsUrl(previous, current))
    if (offset > 0 && !inUrl && mayBreak(previous, current)) offsets.push(offset)
    offset += current.length
    previous = current
  }
  return offsets
}

function mayBreak(before: string, after: string): boolean {
  return (standsAlone(before) || standsAlone(after)) && !NEVER_LAST.test(before) && !NEVER_FIRST.test(after)
}

function standsAlone(grapheme: string): boolean {
  return graphemeWidth(grapheme) > 1 || HALFWIDTH_KANA.test(grapheme)
}

// No space marks the end of a URL in Japanese prose. `/wiki/東京` is taken to go on, and `/docsを参照` to have ended.
function endsUrl(before: string, after: string): boolean {
  return WIDE_PUNCTUATION.test(after) || (/^[a-z\d]$/i.test(before) && standsAlone(after))
}

/** Cuts text at ascending offsets that were counted without its escape sequences. */
function cutAround(text: string, offsets: readonly number[]): string[] {
  const sequences = text.matchAll(new RegExp(ESCAPE, 'g'))
  const parts: string[] = []
  let sequence = sequences.next().value
  let skipped = 0
  let start = 0
  for (const offset of offsets) {
    while (sequence && sequence.index <= offset + skipped) {
      skipped += sequence[0].length
      sequence = sequences.next().value
    }
    parts.push(text.slice(start, offset + skipped))
    start = offset + skipped
  }
  parts.push(text.slice(start))
  return parts
}
