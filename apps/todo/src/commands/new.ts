import { buffer } from 'node:stream/consumers'
import { BadCommandLine, type Context } from 'gli-ts'
import { changeTasks } from '../change.js'
import { priorities, tags } from '../complete.js'
import { warnOfFaults } from '../print.js'
import type { TodoCommand } from '../root.js'
import { newTask } from '../todo-txt/changes.js'
import { today } from '../todo-txt/dates.js'
import { decode } from '../todo-txt/encoding.js'
import { formatTask } from '../todo-txt/task.js'

export default function add(command: TodoCommand): void {
  command
    .effect('write', { additive: true })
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
    .example('todo new Pay the rent due:fri rec:+1m', { desc: 'Due on Friday, and then every month' })
    .action(async (context) => {
      const { options, args, stdin } = context
      const text = args.join(' ')
      const tasks = (text === '-' ? await linesOf(stdin) : [text])
        .map((line) => newTask(line, today()))
        .filter((task) => task.text !== '')
        .map((task) =>
          options.priority === undefined || task.done ? task : { ...task, priority: options.priority },
        )
      if (tasks.length === 0) throw new BadCommandLine('a task needs some text')
      await changeTasks(context, (list) => {
        const entries = tasks.map((task) => list.add(formatTask(task)))
        warnOfFaults(context, entries)
        return { Added: entries }
      })
    })
}

async function linesOf(stdin: Context['stdin']): Promise<string[]> {
  return decode(await buffer(stdin), 'stdin').text.split(/[\r\n]+/)
}
