import { changeTasks } from '../change.js'
import { doneTask } from '../complete.js'
import type { TodoCommand } from '../root.js'
import { reopened } from '../todo-txt/changes.js'
import { today } from '../todo-txt/dates.js'

export default function reopen(command: TodoCommand): void {
  command
    .effect('write')
    .arg('number', {
      desc: 'A number that list --all shows',
      type: 'integer',
      multiple: true,
      complete: doneTask,
    })
    .action((context) =>
      changeTasks(context, (list) => ({
        Reopened: list
          .pick(context.args)
          .map((entry) =>
            entry.task.done ? list.replace(entry.number, reopened(entry.task, today())) : entry,
          ),
      })),
    )
}
