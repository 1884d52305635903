import { tags } from '../complete.js'
import { printable, printJson, printTasks } from '../print.js'
import type { TodoCommand } from '../root.js'
import { matching, ORDERS, sorted } from '../todo-txt/query.js'
import { readTasks } from '../todo-txt/read.js'
import { fieldsOf, tagsOf } from '../todo-txt/task.js'
import type { Entry } from '../todo-txt/todo-list.js'

export default function list(command: TodoCommand): void {
  const list = command
    .switch(['a', 'all'], { desc: 'Include done tasks' })
    .switch('json', { desc: 'Print JSON' })
    .provide('entries', async ({ global, options }) =>
      (await readTasks(global.filename)).filter(({ task }) => options.all || !task.done),
    )
    .example('todo list +garden --sort due', { desc: 'What is due first in one project' })
    .defaultCommand('tasks')

  list.command('tasks', { desc: 'List tasks' }, (tasks) =>
    tasks
      .flag(['s', 'sort'], {
        desc: 'What to sort by',
        argName: 'KEY',
        mustMatch: ORDERS,
        default: 'priority',
      })
      .arg('word', {
        desc: 'Only tasks that hold every word',
        optional: true,
        multiple: true,
        complete: tags,
      })
      .action(async (context) => {
        const { parent, options, args, use } = context
        const entries = sorted(matching(await use('entries'), args), options.sort)
        if (parent.options.json) printJson(context, entries.map(asJson))
        else printTasks(context, entries)
      }),
  )

  for (const [name, mark] of [
    ['projects', '+'],
    ['contexts', '@'],
  ] as const) {
    list.command(name, { desc: `List the ${mark}${name} in use` }, (names) =>
      names.action(async (context) => {
        const found = [
          ...new Set((await context.use('entries')).flatMap(({ task }) => tagsOf(task, mark))),
        ].sort()
        if (context.parent.options.json) printJson(context, found)
        else context.stdout.write(found.map((tag) => `${mark}${printable(tag)}\n`).join(''))
      }),
    )
  }
}

function asJson({ number, task }: Entry): object {
  return {
    number,
    ...task,
    text: task.text.trim(),
    projects: tagsOf(task, '+'),
    contexts: tagsOf(task, '@'),
    fields: fieldsOf(task),
  }
}
