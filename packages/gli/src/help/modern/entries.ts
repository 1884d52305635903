// The `term  description [note] [note]` lines of options, arguments and commands.
import { type Argument, type Option, spell } from '@gli-ts/tree'
import type { Typed } from '../../definition/definition.js'
import { label } from '../../message.js'
import { translated } from '../content.js'
import { compare, type Entry, isShort, type PageRun, shownNames, visible } from '../listing.js'
import { defaultNote, isRepeatable, lastNotes, type Note, promptNote, visibleText } from '../notes.js'
import { angled, argumentWord } from './usage.js'

/** What a value of each built-in type is called. */
const TYPE_NAMES = {
  string: label('string'),
  integer: label('integer'),
  number: label('number'),
  bigint: label('integer'),
  boolean: label('boolean'),
  list: label('list'),
  map: label('key=value,...'),
  pairs: label('key=value'),
  path: label('path'),
  url: label('url'),
  date: label('date'),
}

/** The visible options by long name, or as declared. `--help` and `--version` come last. */
export function sortedOptions<Item extends Option>({ app }: PageRun, options: readonly Item[]): Item[] {
  const shown = visible(options)
  if (app.sortHelp === 'manually') return shown
  const byName = (a: string, b: string): number => compare(a.toLowerCase(), b.toLowerCase()) || compare(b, a)
  const rank = (option: Option): number => Number(isStandard(option))
  return shown.sort((a, b) => rank(a) - rank(b) || byName(longName(a), longName(b)))
}

/** Whether it is the `--help` or `--version` that every program gets. */
export function isStandard({ builtin, names }: Option): boolean {
  return Boolean(builtin) && (names.includes('help') || names.includes('version'))
}

/** `variable` is the environment variable that sets the option. */
export function optionEntry(run: PageRun, option: Option, variable: string | undefined): Entry {
  const { default: value, count } = option
  return entry(run, optionTerm(run, option), option.desc, [
    option.required && !option.prompt && run.t('required'),
    promptNote(run, option),
    choicesNote(run, option),
    option.kind === 'flag' || (count && value)
      ? defaultNote(run, option)
      : value === true && run.t('default: enabled'),
    isRepeatable(option) && run.t('repeatable'),
    ...lastNotes(run, option, variable),
  ])
}

export function argumentEntry(run: PageRun, argument: Argument): Entry {
  const notes = [promptNote(run, argument), choicesNote(run, argument), defaultNote(run, argument)]
  return entry(run, argumentWord(argument), argument.desc, notes)
}

export function entry(run: PageRun, term: string, desc: string | undefined, notes: readonly Note[]): Entry {
  const note = notes.flatMap((each) => (each ? `[${each}]` : [])).join(' ')
  return { term, desc: translated(run, desc) ?? '', ...(note && { note }) }
}

function longName({ names }: Option): string {
  return names.find((name) => !isShort(name)) ?? (names[0] as string)
}

function optionTerm(run: PageRun, option: Option): string {
  const { kind, negatable, optional } = option
  const names = shownNames(option).sort((a, b) => Number(isShort(b)) - Number(isShort(a)))
  const forms = names.map((name) => spell(name, run.app)).join(', ')
  // Nearly every switch has a `--no-` form, which only matters where leaving the switch out does not mean off.
  const showsNo = negatable && (kind === 'flag' || optional || option.default)
  const negated = showsNo && names.find((name) => !isShort(name) && !name.startsWith('no-'))
  const value = kind === 'flag' ? valuePart(run, option, names.at(-1) as string) : ''
  return forms + value + (negated ? `, ${spell(`no-${negated}`, run.app)}` : '')
}

/** What follows a flag's last name. */
function valuePart(run: PageRun, flag: Typed<Option>, name: string): string {
  const { typeName, type, tuple, variadic } = flag
  // The name that gli-ts gives the value of its own flag is in capitals, for GLI's layout.
  const argName = flag.builtin ? undefined : flag.argName
  const names = tuple ?? [
    translated(run, argName) ??
      typeName ??
      (typeof type === 'string' ? run.t(TYPE_NAMES[type]) : longName(flag)),
  ]
  const value = names.map(angled).join(' ') + (variadic ? '...' : '')
  if (flag.implicit === undefined) return ` ${value}`
  if (flag.takesNext) return ` [${value}]`
  return `[${isShort(name) && run.app.optionStyle !== 'go' ? '' : '='}${value}]`
}

function choicesNote(run: PageRun, { mustMatch }: Option | Argument): Note {
  return (
    Array.isArray(mustMatch) &&
    run.t('choices: {choices}', { choices: mustMatch.map(visibleText).join(', ') })
  )
}
