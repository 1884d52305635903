import { openTask, priorities } from '../complete.js'
import { printTasks } from '../print.js'
import type { TodoCommand } from '../root.js'
import { editTasks } from '../todo-txt/edit.js'
import { reprioritised, today } from '../todo-txt/task.js'

export default function pri(command: TodoCommand): void {
  command
    .arg('number', { desc: 'A number that list shows', type: 'integer', complete: openTask })
    .arg('priority', { desc: 'high, medium, low, none or a letter', type: 'priority', complete: priorities })
    .example('todo pri 3 high')
    .action(async (context) => {
      const [wanted, priority] = context.args
      const entries = await editTasks(context.global.filename, (list) =>
        list.pick([wanted]).map(({ number, task }) => {
          if (task.done) throw new Error(`task ${number} is done, and a done task has no priority`)
          return list.replace(number, reprioritised(task, priority, today()))
        }),
      )
      printTasks(context, entries, 'Changed')
    })
}
