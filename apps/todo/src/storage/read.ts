import { readFileSync, statSync } from 'node:fs'
import { decode } from '../todo-txt/encoding.js'
import { type Entry, TodoList } from '../todo-txt/todo-list.js'

/** A file that does not exist yet counts as empty. */
export function readTasks(file: string): Entry[] {
  return new TodoList(decode(bytesOf(file), file).text).entries()
}

function bytesOf(file: string): Buffer {
  try {
    const stats = statSync(file)
    // Files under /proc claim to be empty, and some of them never end.
    return stats.isFile() && stats.size === 0 ? Buffer.alloc(0) : readFileSync(file)
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    if (code === 'ENOENT') return Buffer.alloc(0)
    throw new Error(`cannot read ${file}: ${code === 'EISDIR' ? 'it is a folder' : message}`)
  }
}
