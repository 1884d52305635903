import { changeTasks } from '../change.js'
import { openTask } from '../complete.js'
import { warnOfFaults } from '../print.js'
import type { TodoCommand } from '../root.js'
import { completed } from '../todo-txt/changes.js'
import { today } from '../todo-txt/dates.js'
import { nextTask } from '../todo-txt/schedule.js'
import { fieldsOf, formatTask } from '../todo-txt/task.js'

export default function done(command: TodoCommand): void {
  command
    .effect('write')
    .arg('number', { desc: 'A number that list shows', type: 'integer', multiple: true, complete: openTask })
    .example('todo done 2 5')
    .action((context) =>
      changeTasks(context, (list) => {
        const entries = list.pick(context.args)
        const recurring = entries.filter(({ task }) => !task.done && fieldsOf(task).rec)
        warnOfFaults(context, recurring)
        return {
          Done: entries.map((entry) =>
            entry.task.done ? entry : list.replace(entry.number, completed(entry.task, today())),
          ),
          Added: recurring
            .flatMap(({ task }) => nextTask(task, today()) ?? [])
            .map((task) => list.add(formatTask(task))),
        }
      }),
    )
}
