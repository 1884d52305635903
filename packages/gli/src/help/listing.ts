import type { HelpPage, HelpSection } from '@gli-ts/help'
import { type Command, keyOf, type Level, type Option } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import type { RunView } from '../run/view.js'

type Listed = Command | Option

/** What a page needs of a run: the app, and its language. */
export type PageRun = Pick<RunView, 'app' | 't'>

export type Entry = Extract<HelpSection, { entries: unknown }>['entries'][number]

export interface Extras {
  /** For reference docs: options get their long descriptions. */
  readonly atLength?: boolean
  /** The user's own commands. */
  readonly aliases?: readonly Entry[]
}

/** Gives the page of the last of `levels`. */
export type PageMaker = (run: PageRun, levels: readonly Level[], extras?: Extras) => Promise<HelpPage>

/** Orders by code unit, so that a page is the same in every locale. */
export function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}

export function visible<Item extends Listed>(items: readonly Item[]): Item[] {
  return items.filter((item) => !item.hidden)
}

export function isHidden({ command, parent }: Level): boolean {
  return Boolean(command.hidden || (parent && isHidden(parent)))
}

/** The visible items, in the order in which the app lists them. */
export function listed<Item extends Listed>(app: AppDefinition, items: readonly Item[]): Item[] {
  const shown = visible(items)
  if (app.sortHelp === 'manually') return shown
  return shown.sort((a, b) => compare(a.names[0] as string, b.names[0] as string))
}

export function isShort(name: string): boolean {
  return [...name].length === 1
}

/** An option's names, with `reset-cache` and `resetCache` as one. */
export function shownNames({ names }: Option): string[] {
  return names.filter((name, index) => names.findIndex((other) => keyOf(other) === keyOf(name)) === index)
}

/**
 * One section for the items without a `group`, then one for each group in the order of its first mention in `declared`.
 * Each has its items in the order of `sorted`.
 */
export function grouped<Item extends Listed>(
  run: PageRun,
  title: string,
  declared: readonly Item[],
  sorted: readonly Item[],
  entryOf: (item: Item) => Entry,
  leading: Entry[] = [],
): HelpSection[] {
  const titleOf = ({ group }: Item): string => (group ? run.t(group) : title)
  const groups = new Map([[title, leading]])
  for (const item of declared) if (!groups.has(titleOf(item))) groups.set(titleOf(item), [])
  for (const item of sorted) groups.get(titleOf(item))?.push(entryOf(item))
  return Array.from(groups, ([title, entries]) => ({ title, entries }))
}
