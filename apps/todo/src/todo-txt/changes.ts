// What commands do to one task.
import { withDays } from './schedule.js'
import { fieldsOf, formatTask, parseOpenTask, parseTask, type Task, withField } from './task.js'

/** A task from what a user typed, which may bring a priority and a date of its own. */
export function newTask(typed: string, today: string): Task {
  const task = parseTask(oneLine(typed))
  if (task.completed) return task
  const open = parseOpenTask(withDays(oneLine(typed), today))
  return { ...open, created: open.created ?? today }
}

/** The format has no priority on a done task, so it moves into a `pri:` field. */
export function completed(task: Task, today: string): Task {
  const { text } = task.priority ? withField(task, 'pri', task.priority) : task
  return { ...task, done: true, completed: today, priority: null, text }
}

export function reopened(task: Task, today: string): Task {
  // Some tools put their mark before the whole line, with its priority and date.
  const open = task.created || task.priority ? task : parseOpenTask(task.text)
  const { pri = '' } = fieldsOf(open)
  const restored = !open.priority && /^[A-Z]$/.test(pri) ? { ...withField(open, 'pri'), priority: pri } : open
  return unambiguous({ ...restored, done: false, completed: null }, today)
}

export function reprioritised(task: Task, priority: string | null, today: string): Task {
  return unambiguous({ ...task, priority }, today)
}

/** The priority and the dates stay, unless the new text brings its own. */
export function reworded(task: Task, typed: string, today: string): Task {
  const { text, ...own } = parseOpenTask(withDays(oneLine(typed), today))
  const changed = { ...task, text, created: own.created ?? task.created }
  if (!task.done) return reprioritised(changed, own.priority ?? task.priority, today)
  const priority = own.priority ?? fieldsOf(changed).pri ?? fieldsOf(task).pri
  return unambiguous(priority ? withField(changed, 'pri', priority) : changed, today)
}

/** Adds words to the text. A `due:`, `t:` or `rec:` among them replaces the old one. */
export function extended(task: Task, typed: string, side: 'start' | 'end', today: string): Task {
  const added = withDays(oneLine(typed), today)
  const fields = fieldsOf({ ...task, text: added })
  const kept = ['due', 't', 'rec'].reduce((rest, key) => (key in fields ? withField(rest, key) : rest), task)
  const space = /^[,.:;](\s|$)/.test(added) ? '' : ' '
  const text = side === 'start' ? `${added} ${kept.text.trimStart()}` : kept.text.trimEnd() + space + added
  return unambiguous({ ...task, text }, today)
}

export function oneLine(typed: string): string {
  return typed.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim()
}

/** With nothing before it, text such as `x marks the spot` would read as a mark of its own; a date prevents that. */
function unambiguous(task: Task, today: string): Task {
  const line = formatTask(task)
  if (line !== '' && parseTask(line).text === task.text && parseTask(line).created === task.created)
    return task
  return { ...task, completed: task.done ? (task.completed ?? today) : null, created: task.created ?? today }
}
