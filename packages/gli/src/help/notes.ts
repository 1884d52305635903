// The side notes that both styles word alike. Each is a text, or else falsy.
import type { Argument, Command, Option } from '@gli-ts/tree'
import { printable } from '../text/quote.js'
import { MASK, valueText } from '../text/value-text.js'
import type { PageRun } from './listing.js'

export type Note = string | false | undefined

/** A value as it would be typed, in quotes if it could not be seen without them. */
export function visibleText(value: unknown): string {
  const text = valueText(value)
  return printable(text) === text && !/^$|^\s|\s$|\s\s/.test(text) ? text : `'${printable(text)}'`
}

export function promptNote(run: PageRun, { prompt }: Option | Argument): Note {
  return prompt && run.t('asked for if missing')
}

export function defaultNote(run: PageRun, subject: Option | Argument): Note {
  const { default: value, mask, tuple, split = ',' } = subject as Option
  if (value === undefined || (mask && value === '')) return undefined
  const show = (item: unknown): string =>
    Array.isArray(item)
      ? item.map(show).join(tuple && !Array.isArray(item[0]) ? ' ' : printable(split))
      : visibleText(item)
  // An empty list or record is no value at all.
  const text = typeof value === 'object' && valueText(value) === '' ? '' : show(value)
  return text && run.t('default: {value}', { value: mask ? MASK : text })
}

export function isRepeatable({ multiple, count, type }: Option): boolean {
  return Boolean(multiple || count || type === 'pairs')
}

/** The notes that end an option's list. */
export function lastNotes(run: PageRun, option: Option, variable: string | undefined): Note[] {
  return [
    option.split && run.t('separated by {separator}', { separator: `'${printable(option.split)}'` }),
    variable && run.t('env: {variable}', { variable }),
    deprecationNote(run, option),
  ]
}

/** The notes of a command in a list. */
export function commandNotes(run: PageRun, command: Command, { defaultCommand }: Command): Note[] {
  return [command.names.includes(defaultCommand as string) && run.t('default'), deprecationNote(run, command)]
}

/** The notes of a command on its own page. Only there is the effect known, since a block declares it. */
export function summaryNotes(run: PageRun, command: Command): Note[] {
  const { effect } = command
  return [
    effect === 'read' && run.t('read-only'),
    effect === 'destructive' && run.t('destructive'),
    deprecationNote(run, command),
  ]
}

function deprecationNote(run: PageRun, { deprecated }: Option | Command): Note {
  if (deprecated === true) return run.t('deprecated')
  return deprecated && run.t('deprecated: {advice}', { advice: run.t(deprecated) })
}
