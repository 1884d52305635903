import { join, parse } from 'node:path'
import { BadCommandLine } from 'gli-ts'
import type { TodoCommand } from '../root.js'
import { editTasks, realTarget } from '../todo-txt/edit.js'

export default function archive(command: TodoCommand): void {
  command
    .flag(['t', 'to'], {
      desc: 'The done file; by default done.txt beside todo.txt',
      type: 'path',
      argName: 'FILE',
    })
    .action(async ({ global, options, stdout }) => {
      const doneFile = options.to ?? doneFileOf(global.filename)
      if ((await realTarget(doneFile)) === (await realTarget(global.filename))) {
        throw new BadCommandLine('the done file cannot be the todo file itself')
      }
      const count = await editTasks(global.filename, async (list) => {
        const entries = list.entries().filter(({ task }) => task.done)
        // The done file is written first, so a crash in between repeats tasks and loses none.
        await editTasks(doneFile, (archived) => entries.map(({ line }) => archived.add(line)))
        for (const { number } of entries) list.remove(number)
        return entries.length
      })
      stdout.write(`Archived ${count} ${count === 1 ? 'task' : 'tasks'} to ${doneFile}\n`)
    })
}

/** `.todo.txt` gives `.done.txt`, and `work.txt` gives `work.done.txt`. */
function doneFileOf(todoFile: string): string {
  const { dir, name, ext } = parse(todoFile)
  return join(dir, (name.includes('todo') ? name.replace('todo', 'done') : `${name}.done`) + ext)
}
