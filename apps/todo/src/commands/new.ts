import { buffer } from 'node:stream/consumers'
import { BadCommandLine, type Context } from 'gli-ts'
import { priorities, tags } from '../complete.js'
import { printTasks } from '../print.js'
import type { TodoCommand } from '../root.js'
import { editTasks } from '../todo-txt/edit.js'
import { decode } from '../todo-txt/encoding.js'
import { formatTask, newTask, today } from '../todo-txt/task.js'

export default function add(command: TodoCommand): void {
  command
    .flag(['p', 'priority'], {
      desc: 'high, medium, low, none or a letter',
      type: 'priority',
      argName: 'PRIORITY',
      complete: priorities,
    })
    .arg('word', {
      desc: 'The text of the task, or - to read a task a line from stdin',
      multiple: true,
      complete: tags,
    })
    .example('todo new "Water the ferns +garden" -p high')
    .example('todo new - < shopping.txt', { desc: 'Add a task for each line' })
    .action(async (context) => {
      const { global, options, args, stdin } = context
      const text = args.join(' ')
      const tasks = (text === '-' ? await linesOf(stdin) : [text])
        .map((line) => newTask(line, today()))
        .filter((task) => task.text !== '')
        .map((task) =>
          options.priority === undefined || task.done ? task : { ...task, priority: options.priority },
        )
      if (tasks.length === 0) throw new BadCommandLine('a task needs some text')
      const added = await editTasks(global.filename, (list) =>
        tasks.map((task) => list.add(formatTask(task))),
      )
      printTasks(context, added, 'Added')
    })
}

async function linesOf(stdin: Context['stdin']): Promise<string[]> {
  return decode(await buffer(stdin), 'stdin').text.split(/[\r\n]+/)
}
