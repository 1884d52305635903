import { access, constants, mkdir, readlink, realpath, stat } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import { lock } from 'proper-lockfile'
import writeFileAtomic from 'write-file-atomic'
import { readText } from './read.js'
import { TodoList } from './todo-list.js'

const LOCKING = {
  realpath: false,
  // A killed writer's lock lapses after this many milliseconds.
  stale: 5000,
  retries: { retries: 200, minTimeout: 10, maxTimeout: 100, randomize: true },
}

/** Changes a todo file under its lock, in one atomic write. If `change` throws, the file stays as it was. */
export async function editTasks<Result>(
  file: string,
  change: (list: TodoList) => Result | Promise<Result>,
): Promise<Result> {
  const target = await realTarget(file)
  const release = await lock(target, LOCKING).catch((cause: Error) => {
    throw new Error(`cannot lock ${file}: ${cause.message}`, { cause })
  })
  try {
    const { text, encode } = await readText(target)
    const list = new TodoList(text)
    const result = await change(list)
    const changed = list.toString()
    if (changed !== text) {
      await checkWritable(target)
      await writeFileAtomic(target, encode(changed))
    }
    return result
  } finally {
    await release()
  }
}

/** Where a path leads, also through a link to a file that does not exist yet. Makes the folders on the way. */
export async function realTarget(file: string): Promise<string> {
  try {
    return await realpath(file)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
  }
  await mkdir(dirname(file), { recursive: true })
  const folder = await realpath(dirname(file))
  const link = await readlink(file).catch(() => undefined)
  return link === undefined ? join(folder, basename(file)) : realTarget(resolve(folder, link))
}

/** An atomic write replaces the file, which its own mode would not prevent, and which a device must be spared. */
async function checkWritable(file: string): Promise<void> {
  const stats = await stat(file).catch(() => undefined)
  if (!stats) return
  if (!stats.isFile()) throw new Error(`cannot write ${file}: it is not a regular file`)
  if ((stats.mode & 0o222) === 0) throw new Error(`cannot write ${file}: it is read-only`)
  await access(file, constants.W_OK)
}
