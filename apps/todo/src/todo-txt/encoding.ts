import { isUtf8 } from 'node:buffer'

/** A file's text, and the way to store changed text in the same encoding. */
export interface Decoded {
  readonly text: string
  encode(text: string): Buffer
}

const BOM = '\uFEFF'

/** Reads UTF-8 and UTF-16. Anything else is refused, since writing it back would garble it. */
export function decode(bytes: Buffer, file: string): Decoded {
  const [first, second] = bytes
  // Without a mark, the zero half of a leading ASCII character gives UTF-16 away.
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0)
  const utf16 = bigEndian || (first === 0xff && second === 0xfe) || (first !== 0 && second === 0)
  const charset = utf16 ? 'utf16le' : 'utf8'
  const ordered = (data: Buffer): Buffer => (bigEndian ? Buffer.from(data).swap16() : data)
  const refuse = (place: string, reason: string): never => {
    throw new Error(`${place}: ${reason}; save the file in the UTF-8 encoding`)
  }

  if (utf16 && bytes.length % 2 === 1) refuse(file, 'not valid UTF-16')
  if (!utf16 && !isUtf8(bytes))
    refuse(`${file}:${firstBadLine(bytes)}`, 'not valid UTF-8, perhaps a legacy code page')
  const text = ordered(bytes).toString(charset)
  if (text.includes('\0')) refuse(file, 'it holds a NUL character, as binary and UTF-32 data do')
  const mark = text.startsWith(BOM) ? BOM : ''
  return { text: text.slice(mark.length), encode: (changed) => ordered(Buffer.from(mark + changed, charset)) }
}

function firstBadLine(bytes: Buffer): number {
  const lines = bytes.toString('latin1').split(/\r\n|\n|\r/)
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1
}
