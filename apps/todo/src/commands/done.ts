import { openTask } from '../complete.js'
import { printTasks } from '../print.js'
import type { TodoCommand } from '../root.js'
import { editTasks } from '../todo-txt/edit.js'
import { completed, today } from '../todo-txt/task.js'

export default function done(command: TodoCommand): void {
  command
    .arg('number', { desc: 'A number that list shows', type: 'integer', multiple: true, complete: openTask })
    .example('todo done 2 5')
    .action(async (context) => {
      const entries = await editTasks(context.global.filename, (list) =>
        list
          .pick(context.args)
          .map((entry) =>
            entry.task.done ? entry : list.replace(entry.number, completed(entry.task, today())),
          ),
      )
      printTasks(context, entries, 'Done')
    })
}
