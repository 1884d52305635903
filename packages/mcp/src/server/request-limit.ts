import { type Readable, Transform } from 'node:stream'

/** The most bytes of one request. */
export const REQUEST_LIMIT = 10 * 1024 * 1024

/** How much of either end of a longer request is kept, to find its id. */
const EDGE = 1024
const NEWLINE = 0x0a

const ID = String.raw`"id"\s*:\s*(-?\d+|"[^"\\\x00-\x1f]*")\s*`
const OTHER = String.raw`"(?:jsonrpc|method)"\s*:\s*"[^"]*"\s*`
const ID_FIRST = new RegExp(String.raw`^\s*\{\s*(?:${OTHER},\s*)*${ID}`)
const ID_LAST = new RegExp(String.raw`${ID}(?:,\s*${OTHER})*\}\s*$`)

/** Passes on the lines of `input`, less those over the limit, at which the SDK would close the connection. */
export function withinLimit(
  input: Readable,
  onTooLarge: (id: string | number | undefined) => void,
): Transform {
  let parts: Buffer[] = []
  let size = 0
  const add = (part: Buffer): void => {
    parts.push(part)
    size += part.length
    if (size <= REQUEST_LIMIT) return
    const line = Buffer.concat(parts)
    parts = [line.subarray(0, EDGE), line.subarray(-EDGE)]
  }
  const lines = new Transform({
    transform(chunk: Buffer, _encoding, done): void {
      let start = 0
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
        add(chunk.subarray(start, end + 1))
        if (size > REQUEST_LIMIT) onTooLarge(idOf(Buffer.concat(parts).toString()))
        else this.push(Buffer.concat(parts))
        parts = []
        size = 0
        start = end + 1
      }
      add(chunk.subarray(start))
      done()
    },
  })
  input.on('error', (error) => lines.destroy(error)).on('close', () => lines.end())
  return input.pipe(lines)
}

function idOf(edges: string): string | number | undefined {
  const text = (ID_FIRST.exec(edges) ?? ID_LAST.exec(edges))?.[1]
  if (text === undefined) return undefined
  return text.startsWith('"') ? text.slice(1, -1) : Number(text)
}
