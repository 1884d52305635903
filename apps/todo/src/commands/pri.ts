import { changeTasks } from '../change.js'
import { openTask, priorities } from '../complete.js'
import type { TodoCommand } from '../root.js'
import { reprioritised } from '../todo-txt/changes.js'
import { today } from '../todo-txt/dates.js'

export default function pri(command: TodoCommand): void {
  command
    .effect('write')
    .arg('number', { desc: 'A number that list shows', type: 'integer', complete: openTask })
    .arg('priority', { desc: 'high, medium, low, none or a letter', type: 'priority', complete: priorities })
    .example('todo pri 3 high')
    .action((context) => {
      const [wanted, priority] = context.args
      return changeTasks(context, (list) => ({
        Changed: list.pick([wanted]).map(({ number, task }) => {
          if (task.done) throw new Error(`task ${number} is done, and a done task has no priority`)
          return list.replace(number, reprioritised(task, priority, today()))
        }),
      }))
    })
}
