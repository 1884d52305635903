import { changeTasks } from '../change.js'
import { anyTask } from '../complete.js'
import type { TodoCommand } from '../root.js'

export default function rm(command: TodoCommand): void {
  command
    .effect('destructive')
    .arg('number', {
      desc: 'A number that list shows; later tasks move up, unless --keep-numbers is set',
      type: 'integer',
      multiple: true,
      complete: anyTask,
    })
    .action((context) =>
      changeTasks(context, (list) => {
        const entries = list.pick(context.args)
        for (const { number } of entries) {
          if (context.global.keepNumbers) list.blank(number)
          else list.remove(number)
        }
        return { Removed: entries }
      }),
    )
}
