import { existsSync, realpathSync, statSync } from 'node:fs'
import { BadCommandLine } from 'gli-ts'
import { changeFile } from '../change.js'
import { checkTarget } from '../check-target.js'
import type { TodoCommand } from '../root.js'
import { doneFileOf } from '../todo-txt/files.js'

export default function archive(command: TodoCommand): void {
  command
    .effect('write')
    .flag(['t', 'to'], {
      desc: 'The done file; by default done.txt beside todo.txt',
      type: 'path',
      argName: 'FILE',
    })
    .result(
      async (context) => {
        const { global, options, source } = context
        const doneFile = options.to ?? doneFileOf(global.filename, existsSync)
        await checkTarget(context, doneFile, options.to ? source('to') : source('filename'), {
          isDerived: !options.to,
        })
        const count = await changeFile(context, async (list, editOther) => {
          if (identityOf(doneFile) === identityOf(global.filename)) {
            throw new BadCommandLine('the done file cannot be the todo file itself')
          }
          const entries = list.entries().filter(({ task }) => task.done)
          // The done file is written first, so a crash in between repeats tasks and loses none.
          if (entries.length > 0)
            await editOther(doneFile, (done) => entries.map(({ line }) => done.add(line)))
          for (const { number } of entries) list.remove(number)
          if (global.keepNumbers) list.removeBlanks()
          return entries.length
        })
        return { archived: count, file: doneFile }
      },
      {
        print: ({ archived, file }, { stdout }) =>
          stdout.write(`Archived ${archived} ${archived === 1 ? 'task' : 'tasks'} to ${file}\n`),
      },
    )
}

/** The same for every link to a file. */
function identityOf(file: string): string {
  if (!existsSync(file)) return file
  const { nlink, dev, ino } = statSync(file, { bigint: true })
  return nlink > 1 ? `${dev}:${ino}` : realpathSync(file)
}
