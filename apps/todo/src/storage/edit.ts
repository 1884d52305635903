// Changes todo files under their locks, and takes changes back.
import { rmSync, statSync } from 'node:fs'
import { type LockedFile, lockFile } from 'gli-ts/config'
import { decode } from '../todo-txt/encoding.js'
import { TodoList } from '../todo-txt/todo-list.js'
import { type Env, readJournal, writeJournal } from './journal.js'
import { type Patch, patchOf, reverted } from './patch.js'

/** Changes another file at once, as a part of the same step. */
type EditOther = (file: string, change: (list: TodoList) => unknown) => Promise<void>

export type Change<Result> = (list: TodoList, editOther: EditOther) => Result | Promise<Result>

interface Writer {
  /** What `undo` will call the step. */
  readonly command: string
  readonly env: Env
  warn(message: string): void
}

/** Changes a todo file as one step of its journal. If that fails, every file is as it was. */
export function editTasks<Result>(file: string, writer: Writer, change: Change<Result>): Promise<Result> {
  return lockFile(file, async (todo) => {
    const patches: Patch[] = []
    const editOther: EditOther = async (other, change) => {
      // A new archive is as private as the tasks were.
      const mode = 0o600 | (statSync(todo.path).mode & 0o066)
      await lockFile(other, (locked) => rewrite(locked, change, patches), { mode })
    }
    const result = await rewrite(todo, (list) => change(list, editOther), patches).catch(async (error) => {
      await revert(patches)
      throw error
    })
    const { command, env, warn } = writer
    try {
      if (patches.length > 0)
        writeJournal(todo.path, env, [...readJournal(todo.path, env), { command, patches }])
    } catch (error) {
      warn(`this change is stored, but cannot be undone: ${(error as Error).message}`)
    }
    return result
  })
}

/** Takes back the last step, and says which command made it. */
export function undoLast(file: string, env: Env): Promise<string> {
  return lockFile(file, async (todo) => {
    const steps = readJournal(todo.path, env)
    const step = steps.pop()
    if (!step) throw new Error(`there is nothing to undo in ${file}`)
    await revert(step.patches, [todo])
    writeJournal(todo.path, env, steps)
    return step.command
  })
}

async function rewrite<Result>(
  file: LockedFile,
  change: (list: TodoList) => Result | Promise<Result>,
  patches: Patch[],
): Promise<Result> {
  const { text, encode } = decode(file.bytes ?? Buffer.alloc(0), file.path)
  const list = new TodoList(text)
  const result = await change(list)
  const changed = list.toString()
  if (changed !== text) {
    const bytes = encode(changed)
    file.write(bytes)
    patches.unshift(patchOf(file.path, file.bytes, bytes))
  }
  return result
}

/** Locks and checks every file before it writes the first. */
async function revert(patches: readonly Patch[], held: readonly LockedFile[] = []): Promise<void> {
  const free = patches.find(({ path }) => !held.some((file) => file.path === path))
  if (free) return lockFile(free.path, (file) => revert(patches, [...held, { ...file, path: free.path }]))
  const writes = patches.map((patch) => {
    const file = held.find(({ path }) => path === patch.path) as LockedFile
    const bytes = reverted(patch, file.bytes)
    return (): void => (bytes ? file.write(bytes) : rmSync(file.path))
  })
  for (const write of writes) write()
}
