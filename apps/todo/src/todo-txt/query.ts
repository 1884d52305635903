import { isDueBy, isFuture, isOverdue } from './schedule.js'
import { fieldsOf, type Task, tagsOf } from './task.js'
import type { Entry } from './todo-list.js'

export const ORDERS = ['priority', 'due', 'created', 'text', 'number'] as const

type Order = (typeof ORDERS)[number]

const KEYS: Record<Exclude<Order, 'number'>, (task: Task) => string | null | undefined> = {
  priority: (task) => task.priority,
  due: (task) => fieldsOf(task).due,
  created: (task) => task.created,
  text: (task) => folded(task.text),
}

interface Filters {
  readonly not: readonly string[]
  readonly notContext: readonly string[]
  readonly notProject: readonly string[]
  /** The last day that counts; `true` is today. */
  readonly due: string | true | undefined
  readonly overdue: boolean
  readonly hideFuture: boolean
}

/** The entries whose line holds every word and nothing unwanted, in any case. `-@phone` and `-+garden` are unwanted. */
export function matching(entries: readonly Entry[], words: readonly string[], filters: Filters): Entry[] {
  const excludes = (word: string): boolean => /^-[@+]/.test(word)
  const wanted = words.filter((word) => !excludes(word)).map(folded)
  const unwanted = [
    ...words.filter(excludes).map((word) => word.slice(1)),
    ...filters.not.filter(Boolean),
    ...filters.notContext.map((name) => `@${name}`),
    ...filters.notProject.map((name) => `+${name}`),
  ].map(folded)
  return entries.filter(({ line }) => {
    const holds = (word: string): boolean => folded(line).includes(word)
    return wanted.every(holds) && !unwanted.some(holds)
  })
}

export function timely(entries: readonly Entry[], filters: Filters, today: string): Entry[] {
  const { due, overdue, hideFuture } = filters
  return entries
    .filter(({ task }) => !due || isDueBy(task, due === true ? today : due))
    .filter(({ task }) => !overdue || isOverdue(task, today))
    .filter(({ task }) => !hideFuture || !isFuture(task, today))
}

/** Done tasks go last, and before them those that lack the key. Equal ones keep the file's order. */
export function sorted(entries: readonly Entry[], order: Order): readonly Entry[] {
  if (order === 'number') return entries
  const compare = order === 'text' ? new Intl.Collator().compare : byCode
  return entries
    .map((entry) => {
      const key = KEYS[order](entry.task) ?? ''
      return { entry, key, rank: 2 * Number(entry.task.done) + Number(key === '') }
    })
    .sort((a, b) => a.rank - b.rank || compare(a.key, b.key))
    .map(({ entry }) => entry)
}

/** The projects or contexts in use. Capitals come first, and a letter with an accent beside the plain one. */
export function tagsIn(entries: readonly Entry[], mark: '+' | '@'): string[] {
  const plain = (tag: string): string => tag.normalize('NFD').replace(/[\u0300-\u036f]/g, '')
  const tags = new Set(entries.flatMap(({ task }) => tagsOf(task, mark)))
  return [...tags].sort((a, b) => byCode(plain(a), plain(b)) || byCode(a, b))
}

function byCode(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}

/** An accent can be stored with its letter or after it; both forms must compare equal. */
function folded(text: string): string {
  return text.normalize().toLowerCase()
}
