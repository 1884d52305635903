import { anyTask } from '../complete.js'
import { printTasks } from '../print.js'
import type { TodoCommand } from '../root.js'
import { editTasks } from '../todo-txt/edit.js'

export default function rm(command: TodoCommand): void {
  command
    .arg('number', {
      desc: 'A number that list shows; later tasks move up',
      type: 'integer',
      multiple: true,
      complete: anyTask,
    })
    .action(async (context) => {
      const removed = await editTasks(context.global.filename, (list) => {
        const entries = list.pick(context.args)
        for (const { number } of entries) list.remove(number)
        return entries
      })
      printTasks(context, removed, 'Removed')
    })
}
