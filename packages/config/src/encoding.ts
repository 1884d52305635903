import { ConfigError } from './error.js'
import { lineCounter } from './lines.js'
import { type Message, msg } from './message.js'

export interface Encoding {
  readonly charset: 'utf8' | 'utf16le' | 'utf16be'
  readonly bom: boolean
}

export interface Decoded extends Encoding {
  readonly text: string
}

function charsetOf([first, second]: Buffer): Encoding['charset'] {
  // Without a mark, the zero half of a leading ASCII character gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf16be'
  return 'utf8'
}

function unreadable(file: string, reason: string, message: Message, line?: number): ConfigError {
  return new ConfigError('CONFIG_ENCODING', message, { file, line, reason })
}

function decodeUtf8(bytes: Buffer, file: string): string {
  const text = bytes.toString('utf8')
  if (!text.includes('\uFFFD')) return text
  const again = Buffer.from(text)
  if (again.equals(bytes)) return text
  const valid = bytes.toString(
    'utf8',
    0,
    again.findIndex((byte, index) => byte !== bytes[index]),
  )
  const message = msg('not valid UTF-8, perhaps a legacy code page; save the file in the UTF-8 encoding')
  throw unreadable(file, 'invalid-utf8', message, lineCounter(valid)(valid.length))
}

function decodeUtf16(bytes: Buffer, bigEndian: boolean, file: string): string {
  if (bytes.length % 2 === 1)
    throw unreadable(file, 'invalid-utf16', msg('not valid UTF-16; save the file in the UTF-8 encoding'))
  return (bigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le')
}

export function decode(bytes: Buffer, file: string): Decoded {
  const charset = charsetOf(bytes)
  const text = charset === 'utf8' ? decodeUtf8(bytes, file) : decodeUtf16(bytes, charset === 'utf16be', file)
  const zero = text.indexOf('\0')
  if (zero >= 0) {
    const message = msg('a NUL character, as in binary or UTF-32 data; save the file in the UTF-8 encoding')
    throw unreadable(file, 'nul-character', message, lineCounter(text)(zero))
  }
  const bom = text.startsWith('\uFEFF')
  return { text: bom ? text.slice(1) : text, charset, bom }
}

export function encode(text: string, { charset, bom }: Encoding): Buffer {
  const bytes = Buffer.from(bom ? `\uFEFF${text}` : text, charset === 'utf8' ? 'utf8' : 'utf16le')
  return charset === 'utf16be' ? bytes.swap16() : bytes
}
