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

export function parseOpenTask(line: string): Task {
  const [, priority = null, created = null, text = ''] = OPEN.exec(line) ?? []
  return { done: false, priority, completed: null, created, text }
}

export function formatTask({ done, priority, completed, created, text }: Task): string {
  return [done && 'x', priority && `(${priority})`, completed, created, text].filter(Boolean).join(' ')
}

/** The names that follow `+` (projects) or `@` (contexts). */
export function tagsOf({ text }: Task, mark: '+' | '@'): string[] {
  const tags = text.split(/\s+/).filter((word) => word.length > 1 && word.startsWith(mark))
  return [...new Set(tags.map((tag) => tag.slice(1)))]
}

const FIELD = /(?<!\S)([^\s:+@][^\s:]*):([^\s:]+)(?!\S)/g
/** A URL, a Windows path, and a time or a ratio. */
const NO_FIELD = /:\/\/|^mailto:|:\\|^(?:[\d\p{P}\p{S}].*)?\d:\d/u

/** The `key:value` words. Of two with one key, the last counts. */
export function fieldsOf({ text }: Task): Record<string, string> {
  const pairs = [...text.matchAll(FIELD)].filter(([word]) => !NO_FIELD.test(word))
  return Object.fromEntries(pairs.map(([, key, value]) => [key, value]))
}

/** Leaves one field of this key, where the first stood or else at the end. Without a value it leaves none. */
export function withField(task: Task, key: string, value?: string): Task {
  let field = value === undefined ? '' : `${key}:${value}`
  const text = task.text.replace(RegExp(String.raw`(^|\s)${key}:[^\s:]+(?!\S)`, 'g'), (_, space) => {
    const replacement = field && space + field
    field = ''
    return replacement
  })
  return { ...task, text: field ? `${text} ${field}` : value ? text : text.trimStart() }
}
