// Makes Node streams of what `run` was given.
import type { Readable, Writable } from 'node:stream'
import type { Input, Output } from '../types/io.js'

export function readableOf(input: Input): Readable {
  const { Readable } = process.getBuiltinModule('node:stream')
  if (input instanceof Readable) return input
  return Object.assign(Readable.from(input, { objectMode: false }), { isTTY: input.isTTY })
}

/** Each write reaches `output` at once, as text unless it is none. Like the process's own, the stream outlives its end. */
export function writableOf(output: Output): Writable {
  const { Writable } = process.getBuiltinModule('node:stream')
  if (output instanceof Writable) return output
  const { StringDecoder } = process.getBuiltinModule('node:string_decoder')
  const decoder = new StringDecoder()
  const textOf = (bytes: Buffer): unknown => {
    const text = decoder.write(bytes)
    if (!text.includes('\ufffd')) return text
    decoder.end()
    return bytes
  }
  const stream: Writable & { _undestroy?: () => void } = new Writable({
    decodeStrings: false,
    write(chunk: string | Buffer, encoding, done): void {
      const isText = typeof chunk === 'string' && /^utf-?8$/i.test(encoding)
      output.write((isText ? chunk : textOf(Buffer.from(chunk as string, encoding))) as string)
      done()
    },
    destroy(error, done): void {
      done(error)
      stream._undestroy?.()
    },
  })
  return Object.defineProperties(
    stream.on('error', () => {}),
    { isTTY: { get: () => output.isTTY }, columns: { get: () => output.columns } },
  )
}
