import { names, tags } from '../complete.js'
import { printable, printer, warn, warnOfFaults } from '../print.js'
import type { TodoCommand } from '../root.js'
import { readTasks } from '../storage/read.js'
import { isDay, relativeDay, today } from '../todo-txt/dates.js'
import { matching, ORDERS, sorted, tagsIn, timely } from '../todo-txt/query.js'
import { fieldsOf, tagsOf } from '../todo-txt/task.js'
import type { Entry } from '../todo-txt/todo-list.js'

export default function list(command: TodoCommand): void {
  const list = command
    .switch(['a', 'all'], { desc: 'Include done tasks' })
    .switch('json', { desc: 'Print JSON' })
    .provide('entries', ({ global, options }) =>
      readTasks(global.filename).filter(({ task }) => options.all || !task.done),
    )
    .example('todo list +garden --sort due', { desc: 'What is due first in one project' })
    .example('todo list --due fri -@phone', { desc: 'What is due by Friday, and is no call' })
    .defaultCommand('tasks', { showOptions: true })

  list.command('tasks', { desc: 'List tasks' }, (tasks) =>
    tasks
      .effect('read')
      .flag(['s', 'sort'], {
        desc: 'What to sort by',
        argName: 'KEY',
        mustMatch: ORDERS,
        default: 'priority',
      })
      .flag('due', {
        desc: 'Only tasks that are due by today, or by a day such as fri, 3d or 2030-01-31',
        argName: 'DAY',
        type: parseDay,
        implicit: true,
        takesNext: true,
      })
      .switch('overdue', { desc: 'Only open tasks that were due before today' })
      .switch('hide-future', { desc: 'Leave out tasks whose t: day has not come' })
      .flag('not', {
        desc: 'Leave out tasks that hold this word',
        argName: 'WORD',
        multiple: true,
        complete: tags,
      })
      // As short options, todo.sh's `-@phone` and `-+garden` can stand anywhere on the line.
      .flag(['@', 'not-context'], {
        desc: 'Leave out a context',
        argName: 'NAME',
        multiple: true,
        complete: names('@'),
      })
      .flag(['+', 'not-project'], {
        desc: 'Leave out a project',
        argName: 'NAME',
        multiple: true,
        complete: names('+'),
      })
      .arg('word', {
        desc: 'Only tasks that hold every word',
        optional: true,
        multiple: true,
        complete: tags,
      })
      .result(
        async (context) => {
          const { options, args, use } = context
          const found = matching(await use('entries'), args, options)
          const dashed = args.find((word) => /^-[^-@+\d]/.test(word))
          if (dashed && found.length === 0) warn(context, `to leave out a word, use --not ${dashed.slice(1)}`)
          if (options.due || options.overdue || options.hideFuture) warnOfFaults(context, found)
          const entries = sorted(timely(found, options, today()), options.sort)
          return entries.map((entry) => ({ ...entry, toJSON: () => asJson(entry) }))
        },
        { print: async (entries, context) => (await printer(context))(entries) },
      ),
  )

  for (const [name, mark] of [
    ['projects', '+'],
    ['contexts', '@'],
  ] as const) {
    list.command(name, { desc: `List the ${mark}${name} in use` }, (names) =>
      names.effect('read').result(async ({ use }) => tagsIn(await use('entries'), mark), {
        print: (found, { stdout }) => stdout.write(found.map((tag) => `${mark}${printable(tag)}\n`).join('')),
      }),
    )
  }
}

function parseDay(text: string): string {
  const day = isDay(text) ? text : relativeDay(text, today())
  if (!day)
    throw new Error('expected a day such as today, fri, 3d or 2030-01-31; put other words before --due')
  return day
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
