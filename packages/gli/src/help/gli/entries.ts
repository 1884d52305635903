// The `term - description (notes)` lines of options, arguments and commands.
import { type Argument, type Command, type Option, spell } from '@gli-ts/tree'
import { translated } from '../content.js'
import { type Entry, isShort, type PageRun, shownNames } from '../listing.js'
import { defaultNote, isRepeatable, lastNotes, type Note, promptNote, visibleText } from '../notes.js'

/** `variable` is the environment variable that sets the option. */
export function optionEntry(run: PageRun, option: Option, variable: string | undefined): Entry {
  const { default: value, count } = option
  return entry(run, optionTerm(run, option), option.desc, [
    option.required && run.t('required'),
    promptNote(run, option),
    choicesNote(run, option),
    option.kind === 'flag' || (count && value)
      ? defaultNote(run, option)
      : value === true && run.t('default: enabled'),
    isRepeatable(option) && run.t('may be used more than once'),
    ...lastNotes(run, option, variable),
  ])
}

export function argumentEntry(run: PageRun, argument: Argument): Entry {
  const notes = [promptNote(run, argument), choicesNote(run, argument), defaultNote(run, argument)]
  return entry(run, argument.name, argument.desc, notes)
}

/** Hooks expect the notes in `desc`. They stand apart only to get the theme's style, or to keep a value's spaces. */
export function entry(run: PageRun, term: string, own: Command['desc'], notes: readonly Note[]): Entry {
  const desc = translated(run, own) ?? ''
  const said = notes.filter(Boolean).join(', ')
  if (!said) return { term, desc }
  const note = `(${said})`
  return run.app.theme?.note || note.includes('  ')
    ? { term, desc, note }
    : { term, desc: desc ? `${desc} ${note}` : note }
}

/** A flag's name with the name of its value; `joint` stands between the two. */
export function withValue(run: PageRun, name: string, flag: Option, joint: string): string {
  const spelling = spell(name, run.app)
  if (flag.tuple) return [spelling, ...flag.tuple].join(' ')
  const value =
    (translated(run, flag.argName) ?? run.t(flag.type === 'pairs' ? 'KEY=VALUE' : 'arg')) +
    (flag.variadic ? '...' : '')
  if (flag.implicit === undefined) return spelling + (flag.variadic ? ' ' : joint) + value
  if (flag.takesNext) return `${spelling} [${value}]`
  return `${spelling}[${isShort(name) && run.app.optionStyle !== 'go' ? '' : '='}${value}]`
}

function optionTerm(run: PageRun, option: Option): string {
  const names = shownNames(option)
  const spelt = (name: string): string => spell(name, run.app)
  if (option.kind === 'switch')
    return names.map((name) => spelt(option.negatable && !isShort(name) ? `[no-]${name}` : name)).join(', ')
  const negated = option.negatable ? names.filter((name) => !isShort(name) && !name.startsWith('no-')) : []
  const last = names.pop() as string
  return [
    ...names.map(spelt),
    withValue(run, last, option, isShort(last) ? ' ' : '='),
    ...negated.map((name) => spelt(`no-${name}`)),
  ].join(', ')
}

function choicesNote(run: PageRun, { mustMatch }: Option | Argument): Note {
  return (
    Array.isArray(mustMatch) && run.t('one of: {choices}', { choices: mustMatch.map(visibleText).join('|') })
  )
}
