import type { Cache, Compiled } from './host.js'

/**
 * Writes a file for each script, in format 1, which is part of the folder's name:
 *
 * - a header of 35 doubles. The first three are the size, inode and change time of the script's file, since V8 compares
 *   only the source's length. The others are the kinds of run that have added to the cache, or 0;
 * - V8's data, and a copy with its bytes in another order. V8 does not notice damage, and comparing two copies takes
 *   far less time than loading or running a hash function.
 */
export function saveCache(
  { folder, isPrivate }: Cache,
  compiled: readonly Compiled[],
  kinds: readonly number[],
): void {
  const fs = process.getBuiltinModule('node:fs')
  const { basename, dirname, join } = process.getBuiltinModule('node:path')
  const [BUILDS_KEPT, COPIES_KEPT] = [4, 16]
  const NAME = /^(.*)-[\da-f]{16}-\d+-v\d/

  const dropOlderBuilds = (): void => {
    const app = NAME.exec(basename(folder))?.[1]
    const builds = fs
      .readdirSync(dirname(folder))
      .filter((name) => NAME.exec(name)?.[1] === app)
      .map((name) => join(dirname(folder), name))
      .map((path) => ({ path, time: fs.statSync(path).mtimeMs }))
      .sort((one, other) => other.time - one.time)
    const copies = new Map<string, number>()
    for (const { path } of builds) {
      const build = basename(path).split('@')[0] ?? ''
      const count = copies.get(build) ?? (copies.size < BUILDS_KEPT ? 0 : COPIES_KEPT)
      if (count < COPIES_KEPT) copies.set(build, count + 1)
      else fs.rmSync(path, { recursive: true, force: true })
    }
  }

  // A home that does not exist is not made, and nothing is left in that of another user, as under sudo.
  const isNew = !fs.existsSync(folder)
  for (const path of [dirname(dirname(folder)), dirname(folder), folder]) {
    if (!fs.existsSync(path) && isPrivate(dirname(path), true))
      fs.mkdirSync(path, { recursive: true, mode: 0o700 })
  }
  if (!isPrivate(folder)) return

  for (const { name, script, origin } of compiled) {
    const file = join(folder, `${name}.cache`)
    const draft = `${file}.${Math.random().toString(36).slice(2)}`
    const descriptor = fs.openSync(draft, 'wx', 0o600)
    try {
      const data = script.createCachedData()
      const header = new Float64Array(35)
      header.set([origin.size, origin.ino, origin.ctimeMs, ...kinds].slice(0, header.length))
      fs.writeFileSync(
        descriptor,
        Buffer.concat([Buffer.from(header.buffer), data, Buffer.from(data).swap32()]),
      )
      fs.renameSync(draft, file)
    } finally {
      fs.closeSync(descriptor)
      fs.rmSync(draft, { force: true })
    }
  }
  if (isNew) dropOlderBuilds()
}
