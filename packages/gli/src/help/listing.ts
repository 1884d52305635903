import type { HelpSection } from '@gli-ts/help'
import type { Command, Level, Option } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'

type Listed = Command | Option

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

export interface Entry {
  readonly term: string
  readonly desc: string
}

/** One section for the items without a `group`, then one for each group in the order of its first mention. */
export function grouped<Item extends Listed>(
  app: AppDefinition,
  title: string,
  items: readonly Item[],
  entryOf: (item: Item) => Entry,
  leading: Entry[] = [],
): HelpSection[] {
  const groups = new Map([[title, leading]])
  for (const { group } of items) if (group && !groups.has(group)) groups.set(group, [])
  for (const item of listed(app, items)) groups.get(item.group || title)?.push(entryOf(item))
  return Array.from(groups, ([title, entries]) => ({ title, entries }))
}
