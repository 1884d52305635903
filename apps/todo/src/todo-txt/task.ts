// One line of a todo.txt file: `x 2030-01-31 2030-01-02 text` or `(A) 2030-01-02 text +project @context key:value`.

export interface Task {
  readonly done: boolean
  readonly priority: string | null
  readonly completed: string | null
  readonly created: string | null
  readonly text: string
}

const DATE = String.raw`(\d{4}-\d\d-\d\d)(?: |$)`
const PRIORITY = String.raw`\(([A-Z])\) `
// Some tools leave the priority on a done task.
const DONE = new RegExp(`^x (?:${PRIORITY})?(?:${DATE}(?:${DATE})?)?(.*)$`, 's')
const OPEN = new RegExp(`^(?:${PRIORITY})?(?:${DATE})?(.*)$`, 's')

export function parseTask(line: string): Task {
  const done = DONE.exec(line)
  if (!done) return parseOpenTask(line)
  const [, priority = null, completed = null, created = null, text = ''] = done
  return { done: true, priority, completed, created, text }
}

function parseOpenTask(line: string): Task {
  const [, priority = null, created = null, text = ''] = OPEN.exec(line) ?? []
  return { done: false, priority, completed: null, created, text }
}

export function formatTask({ done, priority, completed, created, text }: Task): string {
  return [done && 'x', priority && `(${priority})`, completed, created, text].filter(Boolean).join(' ')
}

/** A task from what a user typed, which may bring a priority and a date of its own. It is always one line. */
export function newTask(typed: string, today: string): Task {
  const line = typed.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim()
  const task = parseTask(line)
  if (task.completed) return task
  const open = parseOpenTask(line)
  return { ...open, created: open.created ?? today }
}

/** The format has no priority on a done task, so it moves into a `pri:` field. */
export function completed(task: Task, today: string): Task {
  const text = task.priority ? `${task.text} pri:${task.priority}` : task.text
  return { ...task, done: true, completed: today, priority: null, text }
}

/** With nothing before it, text such as `x marks the spot` would read as a mark of its own; a date prevents that. */
export function reprioritised(task: Task, priority: string | null, today: string): Task {
  const changed = { ...task, priority }
  return parseTask(formatTask(changed)).text === task.text ? changed : { ...changed, created: today }
}

/** The names that follow `+` (projects) or `@` (contexts). */
export function tagsOf({ text }: Task, mark: '+' | '@'): string[] {
  const tags = text.split(/\s+/).filter((word) => word.length > 1 && word.startsWith(mark))
  return [...new Set(tags.map((tag) => tag.slice(1)))]
}

/** The `key:value` words. A URL is not one. */
export function fieldsOf({ text }: Task): Record<string, string> {
  const pairs = text.matchAll(/(?<!\S)([^\s:+@][^\s:]*):(?!\/\/)([^\s:]+)(?!\S)/g)
  return Object.fromEntries(Array.from(pairs, ([, key, value]) => [key, value]))
}

/** The local date, as the format writes it. */
export function today(): string {
  const now = new Date()
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}
