import { readFile } from 'node:fs/promises'
import { type Decoded, decode } from './encoding.js'
import { type Entry, TodoList } from './todo-list.js'

/** A file that does not exist yet counts as empty. */
export async function readText(file: string): Promise<Decoded> {
  const bytes = await readFile(file).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === 'ENOENT') return Buffer.alloc(0)
    throw new Error(`cannot read ${file}: ${cause.code === 'EISDIR' ? 'it is a folder' : cause.message}`, {
      cause,
    })
  })
  return decode(bytes, file)
}

export async function readTasks(file: string): Promise<Entry[]> {
  return new TodoList((await readText(file)).text).entries()
}
