import { type Colors, painted } from './colors.js'
import type { TodoContext } from './root.js'
import { today } from './todo-txt/dates.js'
import { faultsOf, isOverdue } from './todo-txt/schedule.js'
import type { Task } from './todo-txt/task.js'
import type { Entry } from './todo-txt/todo-list.js'

/** Prints each task behind its number, and behind `verb` if there is one. */
type Print = (entries: readonly Entry[], verb?: string) => void

export async function printer({ stdout, env, global, use }: TodoContext): Promise<Print> {
  const isColored = global.forceTty || (stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb')
  const colors = isColored ? await use('colors') : {}
  return (entries, verb) => {
    const width = String(entries.reduce((most, { number }) => Math.max(most, number), 0)).length
    const lines = entries.map(({ number, line, task }) => {
      const label = verb ? `${verb} ${number}:` : String(number).padStart(width)
      return `${label} ${painted(printable(line), styleOf(task, colors))}\n`
    })
    stdout.write(lines.join(''))
  }
}

function styleOf(task: Task, colors: Colors): string | null | undefined {
  if (task.done) return colors.done
  if (colors.overdue && isOverdue(task, today())) return colors.overdue
  return task.priority && (colors[task.priority] ?? colors.other)
}

export function warn({ stderr }: TodoContext, message: string): void {
  stderr.write(`warning: ${printable(message)}\n`)
}

/** Names each `due:`, `t:` and `rec:` that has no effect. */
export function warnOfFaults(context: TodoContext, entries: readonly Entry[]): void {
  for (const { number, task } of entries) {
    for (const fault of faultsOf(task, today())) warn(context, `task ${number}: ${fault}`)
  }
}

/** A todo file may come from anywhere, and must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, '\uFFFD')
}
