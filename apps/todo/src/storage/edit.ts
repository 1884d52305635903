// Changes todo files under their locks, and takes changes back.
import { rmSync, statSync } from 'node:fs'
import { type LockedFile, lockFile } from 'gli-ts/config'
import { decode } from '../todo-txt/encoding.js'
import { TodoList } from '../todo-txt/todo-list.js'
import { type Env, readJournal, type Step, writeJournal } from './journal.js'
import { digest, type Patch, patchOf, reverted } from './patch.js'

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
        await writeJournal(todo.path, env, [...readJournal(todo.path, env), { command, patches }])
    } catch (error) {
      warn(`this change is stored, but cannot be undone: ${(error as Error).message}`)
    }
    return result
  })
}

/** Takes back the last step, and says which command made it. If that fails, every file is as it was. */
export async function undoLast(file: string, env: Env): Promise<string> {
  const written: Patch[] = []
  try {
    return await lockFile(file, async (todo) => {
      const steps = readJournal(todo.path, env)
      const step = steps.pop()
      if (!step) throw new Error(`there is nothing to undo in ${file}`)
      await writeJournal(todo.path, env, steps, () => revert(stillToRevert(step, todo), [todo], written))
      return step.command
    })
  } catch (error) {
    // A lock allows one write, so the way back needs new ones.
    await revert(written).catch((cause) => {
      const advice = 'the undo is half done, so run it again'
      throw new Error(`${(error as Error).message}; ${advice}`, { cause })
    })
    throw error
  }
}

/** An undo that was cut short has restored the todo file, and left the done file for the next. */
function stillToRevert({ patches }: Step, { bytes }: LockedFile): readonly Patch[] {
  const isHalfDone = patches.length > 1 && bytes && digest(bytes) === patches[0]?.before
  return isHalfDone ? patches.slice(1) : patches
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

/** Locks and checks every file before it writes the first. `written` gets the way back from each write. */
async function revert(
  patches: readonly Patch[],
  held: readonly LockedFile[] = [],
  written: Patch[] = [],
): Promise<void> {
  const free = patches.find(({ path }) => !held.some((file) => file.path === path))
  if (free) {
    return lockFile(free.path, (file) => revert(patches, [...held, { ...file, path: free.path }], written))
  }
  const changes = patches.map((patch) => {
    const file = held.find(({ path }) => path === patch.path) as LockedFile
    return { file, bytes: reverted(patch, file.bytes) }
  })
  for (const { file, bytes } of changes) {
    if (bytes) {
      file.write(bytes)
      written.unshift(patchOf(file.path, file.bytes, bytes))
    } else {
      rmSync(file.path)
    }
  }
  // With all files restored, a later failure must not take only some of them forward again.
  written.length = 0
}
