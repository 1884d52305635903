// The `term - description (notes)` lines of options, arguments and commands.
import { type Argument, type Command, type Option, spell } from '@gli-ts/tree'
import { MASK, valueText } from '../text/value-text.js'
import type { Entry } from './listing.js'

type Note = string | false | undefined

/** `variable` is the environment variable that sets the option. */
export function optionEntry(option: Option, variable: string | undefined): Entry {
  const notes = [
    option.required && 'required',
    promptNote(option),
    choicesNote(option),
    option.kind === 'switch' ? switchDefaultNote(option) : defaultNote(option, option.mask),
    (option.multiple || option.count || option.type === 'pairs') && 'may be used more than once',
    variable && `env: ${variable}`,
    deprecationNote(option),
  ]
  return { term: optionTerm(option), desc: noted(option.desc, notes) }
}

export function argumentEntry(argument: Argument): Entry {
  return {
    term: argument.name,
    desc: noted(argument.desc, [promptNote(argument), choicesNote(argument), defaultNote(argument)]),
  }
}

/** What follows the name on a command's own page. Only there is the effect known, since a block declares it. */
export function summaryOf(command: Command): string | undefined {
  const { desc, effect } = command
  const notes = [
    effect === 'read' ? 'read-only' : effect === 'destructive' && effect,
    deprecationNote(command),
  ]
  return notes.some(Boolean) ? noted(desc, notes) : desc
}

export function commandEntry(command: Command, isDefault: boolean): Entry {
  const notes = [isDefault && 'default', deprecationNote(command)]
  return { term: command.names.join(', '), desc: noted(command.desc, notes) }
}

/** A flag's name with the name of its value; `joint` stands between the two. */
export function withValue(spelling: string, flag: Option, joint: string): string {
  const value = (flag.argName ?? (flag.type === 'pairs' ? 'KEY=VALUE' : 'arg')) + (flag.variadic ? '...' : '')
  if (flag.implicit === undefined) return spelling + (flag.variadic ? ' ' : joint) + value
  if (flag.takesNext) return `${spelling} [${value}]`
  return `${spelling}[${spelling.startsWith('--') ? '=' : ''}${value}]`
}

function optionTerm(option: Option): string {
  const spellings = option.names.map(spell)
  if (option.kind === 'switch') {
    return spellings.map((name) => (option.negatable ? name.replace(/^--/, '--[no-]') : name)).join(', ')
  }
  const negations = option.negatable ? spellings.filter((name) => /^--(?!no-)/.test(name)) : []
  const last = spellings.pop() as string
  return [
    ...spellings,
    withValue(last, option, last.startsWith('--') ? '=' : ' '),
    ...negations.map((name) => `--no-${name.slice(2)}`),
  ].join(', ')
}

function noted(desc: string | undefined, notes: readonly Note[]): string {
  const said = notes.filter(Boolean).join(', ')
  return [desc, said && `(${said})`].filter(Boolean).join(' ')
}

function promptNote({ prompt }: Option | Argument): Note {
  return Boolean(prompt) && 'asked for if missing'
}

function choicesNote({ mustMatch }: Option | Argument): Note {
  return Array.isArray(mustMatch) && `one of: ${mustMatch.join('|')}`
}

function defaultNote({ default: value }: Option | Argument, mask = false): Note {
  const text = value === undefined ? '' : valueText(value)
  return text && `default: ${mask ? MASK : text}`
}

function switchDefaultNote({ default: value, count }: Option): Note {
  return Boolean(value) && `default: ${count ? value : 'enabled'}`
}

function deprecationNote({ deprecated }: Option | Command): Note {
  return deprecated === true ? 'deprecated' : deprecated && `deprecated: ${deprecated}`
}
