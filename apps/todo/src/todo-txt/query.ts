import { fieldsOf, type Task } from './task.js'
import type { Entry } from './todo-list.js'

export const ORDERS = ['priority', 'due', 'created', 'text', 'number'] as const

type Order = (typeof ORDERS)[number]

const KEYS: Record<Exclude<Order, 'number'>, (task: Task) => string | null | undefined> = {
  priority: (task) => task.priority,
  due: (task) => fieldsOf(task).due,
  created: (task) => task.created,
  text: (task) => folded(task.text),
}

/** The entries whose line holds every word, in any case. */
export function matching(entries: readonly Entry[], words: readonly string[]): Entry[] {
  const wanted = words.map(folded)
  return entries.filter(({ line }) => wanted.every((word) => folded(line).includes(word)))
}

/** Done tasks go last, and before them those that lack the key. Equal ones keep the file's order. */
export function sorted(entries: readonly Entry[], order: Order): readonly Entry[] {
  if (order === 'number') return entries
  return entries
    .map((entry) => {
      const key = KEYS[order](entry.task)
      return { entry, rank: `${Number(entry.task.done)}${key ? `0${key}` : '1'}` }
    })
    .sort((a, b) => (a.rank < b.rank ? -1 : Number(a.rank > b.rank)))
    .map(({ entry }) => entry)
}

/** An accent can be stored with its letter or after it; both forms must compare equal. */
function folded(text: string): string {
  return text.normalize().toLowerCase()
}
