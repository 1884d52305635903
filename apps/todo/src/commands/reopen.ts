import { changeTasks } from '../change.js'
import { doneTask } from '../complete.js'
import { warn } from '../print.js'
import type { TodoCommand } from '../root.js'
import { reopened } from '../todo-txt/changes.js'
import { today } from '../todo-txt/dates.js'
import { nextTask } from '../todo-txt/schedule.js'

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
        Reopened: list.pick(context.args).map((entry) => {
          const { number, task } = entry
          if (!task.done) warn(context, `task ${number} was not done`)
          else if (nextTask(task, today())) warn(context, `task ${number} recurs, and its next task stays`)
          return task.done ? list.replace(number, reopened(task, today())) : entry
        }),
      })),
    )
}
