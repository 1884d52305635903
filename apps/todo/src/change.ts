import { printer, warn } from './print.js'
import type { TodoContext } from './root.js'
import type { Change } from './storage/edit.js'
import type { Entry } from './todo-txt/todo-list.js'

/** Changes the todo file, as a step that `undo` can take back. */
export async function changeFile<Result>(context: TodoContext, change: Change<Result>): Promise<Result> {
  // Tab loads a command too, and has no use for the code that writes.
  const { editTasks } = await import('./storage/edit.js')
  const { checkTarget } = await import('./check-target.js')
  const { global, command, args, env } = context
  await checkTarget(context, global.filename, context.source('filename'))
  const words = [command.name, ...args.map((arg) => arg ?? 'none')]
  const writer = { command: words.join(' '), env, warn: (message: string) => warn(context, message) }
  return editTasks(global.filename, writer, change)
}

/** The same, and prints the tasks that `change` gives under each verb, such as `Added`. */
export async function changeTasks(
  context: TodoContext,
  change: Change<Record<string, Entry[]>>,
): Promise<void> {
  // A bad colour must fail the command before the change, and not after it.
  const print = await printer(context)
  for (const [verb, entries] of Object.entries(await changeFile(context, change))) print(entries, verb)
}
