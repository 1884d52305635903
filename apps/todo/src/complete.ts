// What Tab offers.
import type { CompletionContext } from 'gli-ts'
import { refuseDevice } from './storage/devices.js'
import { readTasks } from './storage/read.js'
import { NAMED_PRIORITIES } from './todo-txt/priority.js'
import { type Task, tagsOf } from './todo-txt/task.js'
import type { Entry } from './todo-txt/todo-list.js'

type Line = CompletionContext<{ filename: string }>
type Offer<Item> = (line: Line) => Item[]

export function priorities(): string[] {
  return [...NAMED_PRIORITIES.keys()]
}

/** Between quotes the word is a whole text, whose last part is completed. */
export function tags(line: Line): string[] {
  const lead = line.word.replace(/\S*$/, '')
  return (['+', '@'] as const).flatMap((mark) => names(mark)(line).map((name) => lead + mark + name))
}

/** The projects or the contexts, without their mark. */
export function names(mark: '+' | '@'): Offer<string> {
  return (line) => [...new Set(tasksOf(line).flatMap(({ task }) => tagsOf(task, mark)))]
}

export const anyTask = numbers(() => true)
export const openTask = numbers((task) => !task.done)
export const doneTask = numbers((task) => task.done)

function numbers(isWanted: (task: Task) => boolean): Offer<{ value: string; desc: string }> {
  return (line) =>
    tasksOf(line)
      .filter(({ number, task }) => isWanted(task) && !line.args.includes(String(number)))
      .map(({ number, task }) => ({ value: String(number), desc: task.text }))
}

function tasksOf({ global: { filename } }: Line): Entry[] {
  if (filename === undefined) return []
  refuseDevice(filename, { allowPipe: false })
  return readTasks(filename)
}
