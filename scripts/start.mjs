// Runs the todo app, and first builds it if anything that a build reads or writes has changed since the last time.
// Asking pnpm and turbo takes seconds, so this compares the sizes and times of the files itself.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const stamp = join(root, 'node_modules/.todo-built')
const bin = join(root, 'apps/todo/dist/bin.js')

/** A package's folders that no build reads. */
const UNREAD = /^\w+[/\\][^/\\]+[/\\](\.turbo|coverage|slow|test)$/
/** The folders that an install or a build writes to. pnpm sets the mode of a `bin` script each time. */
const WRITTEN = /(^|[/\\])(bin|dist|node_modules)[/\\]/

/**
 * A line for each file. A change moves `ctime`, even if it keeps the size and restores `mtime`.
 * @param {string} folder
 * @param {boolean} isDeep Whether to enter its folders. Of `node_modules`, only the names count.
 * @returns {string[]}
 */
function survey(folder, isDeep) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.name === 'node_modules')
      return readdirSync(path).flatMap((name) => (name[0] === '.' ? [] : join(path, name)))
    if (entry.isDirectory()) return isDeep && !UNREAD.test(path.slice(root.length)) ? survey(path, true) : []
    const stats = statSync(path, { throwIfNoEntry: false })
    return `${path} ${stats?.size} ${stats?.ctimeMs}`
  })
}

/** @returns {{ sources: string, products: string }} */
function fingerprints() {
  const lines = [
    ...survey(root, false),
    ...['scripts', 'packages', 'apps/todo'].flatMap((folder) => survey(join(root, folder), true)),
  ].map((line) => line.slice(root.length))
  const digest = (/** @type {boolean} */ ofProducts) =>
    createHash('sha256')
      .update(lines.filter((line) => WRITTEN.test(line) === ofProducts).join('\n'))
      .digest('hex')
  return { sources: digest(false), products: digest(true) }
}

/** @returns {string | undefined} */
function lastStamp() {
  try {
    return readFileSync(stamp, 'utf8')
  } catch {
    return undefined
  }
}

const before = fingerprints()
if (lastStamp() !== JSON.stringify(before)) {
  const build = ['--quiet', 'turbo', 'run', 'build', '--filter=gli-ts-todo']
  const { status } = spawnSync(process.execPath, [join(root, 'scripts/workspace.mjs'), ...build], {
    stdio: ['ignore', 2, 2],
  })
  if (status !== 0) process.exit(status ?? 1)
  // The sources as they were before the build, so that an edit made meanwhile brings another.
  writeFileSync(stamp, JSON.stringify({ ...before, products: fingerprints().products }))
}

process.argv[1] = bin
await import(pathToFileURL(bin).href)
