import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import type { ProgramDescription } from 'gli-ts'
import { Unreadable } from '../unreadable.js'
import { checkedInterface } from './interface-shape.js'

/** Reads a stored interface JSON. */
export function readInterface(path: string, cwd: string): ProgramDescription {
  const shown = relative(cwd, path) || '.'
  let data: unknown
  try {
    data = JSON.parse(decode(readFileSync(path)))
  } catch (error) {
    if (error instanceof SyntaxError) {
      throw new Unreadable(`${shown} is not JSON; make it with gli doc --format json`, error)
    }
    const { code, message } = error as NodeJS.ErrnoException
    throw new Unreadable(
      code === 'ENOENT' ? `there is no file ${shown}` : `cannot read ${shown}: ${message}`,
      error,
    )
  }
  return checkedInterface(data, shown)
}

/** Windows PowerShell redirects as UTF-16. Without a BOM, the zero byte of the first character tells the byte order. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes
  const encoding =
    first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}
