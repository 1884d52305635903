import { BadCommandLine } from 'gli-ts'
import { changeTasks } from '../change.js'
import { anyTask, tags } from '../complete.js'
import { warnOfFaults } from '../print.js'
import type { TodoCommand } from '../root.js'
import { extended, oneLine, reworded } from '../todo-txt/changes.js'
import { today } from '../todo-txt/dates.js'

export default function edit(command: TodoCommand): void {
  command
    .effect('destructive')
    .switch(['a', 'append'], { desc: 'Add the words at the end', negatable: false })
    .switch(['p', 'prepend'], { desc: 'Add the words at the start', negatable: false, conflicts: 'append' })
    .arg('number', { desc: 'A number that list shows', type: 'integer', complete: anyTask })
    .arg('word', { desc: 'The new text; the priority and dates stay', multiple: true, complete: tags })
    .example('todo edit 3 "Water the roses +garden"')
    .example('todo edit 3 --append due:fri', { desc: 'Set or move the day on which it is due' })
    .action((context) => {
      const [wanted, ...words] = context.args
      const { append, prepend } = context.options
      const text = oneLine(words.join(' '))
      return changeTasks(context, (list) => {
        const entries = list.pick([wanted]).map(({ number, task }) => {
          const changed =
            append || prepend
              ? extended(task, text, append ? 'end' : 'start', today())
              : reworded(task, text, today())
          if (text === '' || changed.text === '') throw new BadCommandLine('a task needs some text')
          return list.replace(number, changed)
        })
        warnOfFaults(context, entries)
        return { Changed: entries }
      })
    })
}
