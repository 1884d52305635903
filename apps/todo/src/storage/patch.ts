import { createHash } from 'node:crypto'

/** The way back from one write: in the file as it was left, the bytes from `start` to `end` become `old` again. */
export interface Patch {
  readonly path: string
  /** The digests of the file's two states. A file that the write created has no `before`. */
  readonly before?: string | undefined
  readonly after: string
  readonly start: number
  readonly end: number
  /** In base64. */
  readonly old: string
}

export function patchOf(path: string, before: Buffer | undefined, after: Buffer): Patch {
  const old = before ?? Buffer.alloc(0)
  const most = Math.min(old.length, after.length)
  let [start, tail] = [0, 0]
  while (start < most && old[start] === after[start]) start++
  while (start + tail < most && old[old.length - 1 - tail] === after[after.length - 1 - tail]) tail++
  return {
    path,
    before: before && digest(before),
    after: digest(after),
    start,
    end: after.length - tail,
    old: old.toString('base64', start, old.length - tail),
  }
}

/** The bytes from before the write, or none if there was no file. Throws unless the file is as the write left it. */
export function reverted(
  { path, before, after, start, end, old }: Patch,
  bytes?: Buffer,
): Buffer | undefined {
  if (!bytes || digest(bytes) !== after)
    throw new Error(`cannot undo: something else has changed ${path} since`)
  const earlier = Buffer.concat([bytes.subarray(0, start), Buffer.from(old, 'base64'), bytes.subarray(end)])
  if (before && digest(earlier) !== before) throw new Error('cannot undo: the journal is damaged')
  return before ? earlier : undefined
}

export function digest(data: Buffer | string): string {
  return createHash('sha256').update(data).digest('hex')
}
