// The fields that say when: `due:` the last day, `t:` the first, and `rec:` how often.
import { addDays, daysBetween, isDay, relativeDay } from './dates.js'
import { fieldsOf, type Task, withField } from './task.js'

/** Turns `due:fri` and `t:3d` into dates. */
export function withDays(text: string, today: string): string {
  return text.replace(/(?<=(?<!\S)(?:due|t):)\S+/g, (value) => relativeDay(value, today) ?? value)
}

export function dayOf(task: Task, key: 'due' | 't'): string | undefined {
  const value = fieldsOf(task)[key]
  return isDay(value) ? value : undefined
}

export function isDueBy(task: Task, day: string): boolean {
  const due = dayOf(task, 'due')
  return due !== undefined && due <= day
}

export function isOverdue(task: Task, today: string): boolean {
  return !task.done && isDueBy(task, addDays(today, -1))
}

export function isFuture(task: Task, today: string): boolean {
  return (dayOf(task, 't') ?? today) > today
}

/** What follows a task that is finished today. `rec:1w` counts from today, and `rec:+1w` from the task's own day. */
export function nextTask(task: Task, today: string): Task | undefined {
  const { rec = '' } = fieldsOf(task)
  const [due, start] = [dayOf(task, 'due'), dayOf(task, 't')]
  const from = rec.startsWith('+') ? (due ?? start ?? today) : today
  const day = relativeDay(rec.replace(/^\+/, ''), from)
  if (day === undefined || day <= from) return undefined
  const next = withField({ ...task, created: today }, start && !due ? 't' : 'due', day)
  return start && due ? withField(next, 't', addDays(day, daysBetween(due, start))) : next
}

/** What is wrong with those of these fields that have no effect. */
export function faultsOf(task: Task, today: string): string[] {
  const { due, t, rec } = fieldsOf(task)
  return [
    due && !isDay(due) && `due:${due} is no date such as ${today}`,
    t && !isDay(t) && `t:${t} is no date such as ${today}`,
    rec && !nextTask(task, today) && `rec:${rec} is no interval such as 3d, 2b, 1w, +1m or 1y`,
  ].filter((fault) => typeof fault === 'string')
}
