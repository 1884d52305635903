// What Tab offers.
import type { CompletionContext } from 'gli-ts'
import { NAMED_PRIORITIES } from './todo-txt/priority.js'
import { readTasks } from './todo-txt/read.js'
import { tagsOf } from './todo-txt/task.js'
import type { Entry } from './todo-txt/todo-list.js'

type Line = CompletionContext<{ filename: string }>
type Offers = Promise<{ value: string; desc: string }[]>

export function priorities(): string[] {
  return [...NAMED_PRIORITIES.keys()]
}

export async function tags(line: Line): Promise<string[]> {
  const marked = (await tasksOf(line)).flatMap(({ task }) => [
    ...tagsOf(task, '+').map((name) => `+${name}`),
    ...tagsOf(task, '@').map((name) => `@${name}`),
  ])
  return [...new Set(marked)]
}

export async function anyTask(line: Line): Offers {
  return numbers(await tasksOf(line), line)
}

export async function openTask(line: Line): Offers {
  return numbers(
    (await tasksOf(line)).filter(({ task }) => !task.done),
    line,
  )
}

function numbers(entries: readonly Entry[], { args }: Line): Awaited<Offers> {
  return entries
    .map(({ number, task }) => ({ value: String(number), desc: task.text }))
    .filter(({ value }) => !args.includes(value))
}

async function tasksOf({ global: { filename } }: Line): Promise<Entry[]> {
  return filename === undefined ? [] : readTasks(filename)
}
