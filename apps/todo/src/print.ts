import type { Context } from 'gli-ts'
import type { Entry } from './todo-txt/todo-list.js'

type Screen = Pick<Context, 'stdout' | 'env'> & { readonly global: { readonly forceTty: boolean } }

/** Red, yellow and green. Any lower priority is bold. */
const COLORS: Readonly<Record<string, number>> = { A: 31, B: 33, C: 32 }

/** Prints each task behind its number, and behind `verb` if there is one. */
export function printTasks({ stdout, env, global }: Screen, entries: readonly Entry[], verb?: string): void {
  const color = global.forceTty || (stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb')
  const width = String(entries.reduce((most, { number }) => Math.max(most, number), 0)).length
  const lines = entries.map(({ number, line, task: { priority, done } }) => {
    const label = verb ? `${verb} ${number}:` : String(number).padStart(width)
    const text = printable(line)
    return `${label} ${color && priority && !done ? `\x1b[${COLORS[priority] ?? 1}m${text}\x1b[0m` : text}\n`
  })
  stdout.write(lines.join(''))
}

export function printJson({ stdout }: Screen, value: unknown): void {
  stdout.write(`${JSON.stringify(value, null, 2)}\n`)
}

/** A todo file may come from anywhere, and must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, '\uFFFD')
}
