// Makes Node streams of what `run` was given.
import type { Readable, Writable } from 'node:stream'
import type { Input, Output } from '../types/io.js'

export function readableOf(input: Input): Readable {
  const { Readable } = process.getBuiltinModule('node:stream')
  if (input instanceof Readable) return input
  return Object.assign(Readable.from(input, { objectMode: false }), { isTTY: input.isTTY })
}

/** Each write reaches `output` at once, as text unless it is none. */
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
  const stream = new Writable({
    decodeStrings: false,
    write(chunk: string | Buffer, encoding, done): void {
      const isText = typeof chunk === 'string' && /^utf-?8$/i.test(encoding)
      if (chunk.length > 0)
        output.write((isText ? chunk : textOf(Buffer.from(chunk as string, encoding))) as string)
      done()
    },
  })
  keepOpen(stream, () => {})
  return Object.defineProperties(stream, {
    isTTY: { get: () => output.isTTY },
    columns: { get: () => output.columns },
  })
}

/**
 * Lets an output outlive a `pipeline`, which ends it, or destroys it with the error of its source. The stream gives the
 * events that the pipeline waits for and stays as it is, so only a failed write reaches `onFailure`.
 */
export function keepOpen(stream: Writable, onFailure: (error: Error) => void): void {
  const { destroy } = stream
  const sources = new Set<Readable>()
  const close = (event: string, error?: Error): void => {
    const others = [...sources]
    if (event) stream.emit(event, error)
    stream.emit('close')
    // Each pipeline leaves its listeners behind. Those for errors cannot be told from the app's own.
    stream.removeAllListeners('close').removeAllListeners('finish').setMaxListeners(0)
    // The events have also cut off whatever else was piped here.
    for (const source of others)
      if (source.readable && !sources.has(source)) source.pipe(stream, { end: false })
  }
  stream
    .on('error', () => {})
    .on('pipe', (source) => sources.add(source))
    .on('unpipe', (source) => sources.delete(source))
  stream.end = (...given: unknown[]): Writable => {
    const done = typeof given.at(-1) === 'function' ? (given.pop() as (error?: unknown) => void) : undefined
    stream.write(given[0] ?? '', given[1] as BufferEncoding, (error) => {
      done?.(error)
      if (!error) close('finish')
    })
    return stream
  }
  stream.destroy = (error, ...more): Writable => {
    // A failed write marks the stream first.
    if (error && error === stream.errored) {
      onFailure(error)
      return destroy.call(stream, error, ...more)
    }
    process.nextTick(close, error ? 'error' : '', error)
    return stream
  }
}
