import {
  type Argument,
  argumentsFor,
  type Level,
  type Option,
  type Program,
  type Route,
  route,
} from '@gli-ts/tree'
import { behind, type CompleteOptions, type Completion, descOf, offer, presentable } from './completion.js'
import { commandNames, optionNames } from './names.js'
import { paths } from './paths.js'
import { values } from './values.js'

/** Put at the cursor, to see where the router takes that word. No real argument can hold it. */
const CURSOR = '\0'

/** A line up to the cursor. */
interface Line {
  readonly before: readonly string[]
  readonly word: string
  /** The route of `before`. */
  readonly soFar: Route
  /** The route of `before` and one more word. */
  with(word: string): Promise<Required<Route>>
}

/**
 * What the last of `words` can become. They are the unquoted words after the program's name, up to the cursor;
 * the last is `''` where a new word starts.
 */
export async function complete(
  program: Program,
  words: readonly string[],
  given: CompleteOptions,
): Promise<Completion[]> {
  const before = words.slice(0, -1)
  const options = { ...given, ...(await given.prepare?.(await route(program, before))) }
  const line = await lineOf(program, before, words.at(-1) ?? '', options)
  const marked = await line.with(line.word + CURSOR)
  const taken = optionAtCursor(marked)
  if (taken) {
    const found = await forOptionValue(line, taken.option, taken.text, options)
    return presentable([...found, ...(await inPlaceOfValue(line, taken.option, options))])
  }
  if (marked.rest.at(-1)?.endsWith(CURSOR)) return presentable(await paths(line.word, options))
  if (line.word.startsWith('-') && !line.soFar.literal) {
    const numbers = /^-[\d.]/.test(line.word) ? await forArgument(line, options) : []
    return presentable([...optionNames(line.soFar, line.word, options), ...numbers])
  }
  const commands = marked.args.length === 1 ? commandNames(marked, line.word, options) : []
  const args = await forArgument(line, options)
  const files = commands.length === 0 && takesAnything(line.soFar) ? await paths(line.word, options) : []
  return presentable([...commands, ...args, ...(await readAsArguments(line, files))])
}

async function lineOf(
  program: Program,
  before: readonly string[],
  word: string,
  { aliases }: CompleteOptions,
): Promise<Line> {
  const missing = async (typed: string): Promise<readonly string[] | undefined> =>
    aliases?.find(({ name }) => name === typed)?.words
  const soFar = await route(program, before, { missing })
  return { before, word, soFar, with: (next) => route(program, [...before, next], { missing }) }
}

/** A flag with `takesNext` can do without its value, so an option or a command may follow it as well. */
async function inPlaceOfValue(line: Line, option: Option, options: CompleteOptions): Promise<Completion[]> {
  const { before, word, soFar } = line
  if (!option.takesNext || occurrencesOf(soFar, option).at(-1) !== true) return []
  // Only a word of its own becomes the value of the use that was bare.
  if (occurrencesOf(await line.with(word + CURSOR), option).length > occurrencesOf(soFar, option).length)
    return []
  if (word.startsWith('-')) return optionNames(soFar, word, options)
  const closed = await lineOf(soFar.program, before.with(-1, `${before.at(-1)}=value`), word, options)
  const marked = await closed.with(word + CURSOR)
  return marked.args.length === 1 ? commandNames(marked, word, { ...options, aliases: [] }) : []
}

function optionAtCursor({ given }: Route): { option: Option; text: string } | undefined {
  for (const [option, occurrences] of given) {
    const last = occurrences.at(-1)
    if (typeof last === 'string' && last.endsWith(CURSOR)) return { option, text: last.slice(0, -1) }
  }
  return undefined
}

async function forOptionValue(
  line: Line,
  option: Option,
  text: string,
  options: CompleteOptions,
): Promise<Completion[]> {
  const lead = line.word.slice(0, line.word.length - text.length)
  // `-n` or `-vn`, as yet without a value: the word is done, and the value is best given as the next.
  if (lead !== '' && text === '' && !lead.endsWith('='))
    return option.hidden ? [] : [offer(lead, descOf(option, options))]
  const subject = option.kind === 'switch' ? ({ type: 'boolean' } as const) : option
  const tuple = await tupleSoFar(line, option)
  const found = await values(subject, text, { route: line.soFar, tuple }, options)
  if (lead !== '') return behind(lead, found)
  const count = (route: Route): number =>
    occurrencesOf(route, option).filter((use) => typeof use === 'string').length
  return withoutOptions(line, found, (next) => count(next) > count(line.soFar))
}

/** The earlier words of the tuple that the cursor is in. */
async function tupleSoFar(line: Line, option: Option): Promise<string[] | undefined> {
  if (!option.tuple) return undefined
  const uses = occurrencesOf(await line.with(line.word + CURSOR), option)
  const words = uses.filter((use) => typeof use === 'string').slice(0, -1)
  return words.slice(words.length - (words.length % option.tuple.length))
}

/** Goes by name, since a lazy command may give new options for each route. */
function occurrencesOf({ given }: Route, option: Option): (string | boolean)[] {
  return [...given].flatMap(([{ names }, occurrences]) => (names[0] === option.names[0] ? occurrences : []))
}

async function forArgument(line: Line, options: CompleteOptions): Promise<Completion[]> {
  const { soFar, word } = line
  if (soFar.request) return []
  const { args = [] } = (soFar.levels.at(-1) as Level).command
  const found: Completion[][] = []
  for (const argument of argumentsAfter(args, soFar.args))
    found.push(await values(argument, word, { route: soFar }, options))
  return readAsArguments(line, found.flat())
}

/**
 * The arguments that could take the next word. With optional and `multiple` ones, that depends on how many words follow
 * it, so each number is tried.
 */
function argumentsAfter(args: readonly Argument[], earlier: readonly string[]): Argument[] {
  return args.filter((argument, place) => {
    // The word is not finished, so it is no reason to skip this argument.
    const open = { ...argument, type: undefined, mustMatch: undefined }
    return args.some((_, further) => {
      const words = [...earlier, ...Array<string>(1 + further).fill(CURSOR)]
      return argumentsFor(args.with(place, open), words)[earlier.length] === open
    })
  })
}

/** Whether the command has arguments of which the tree knows nothing. For those, a shell would offer files. */
function takesAnything({ levels, request }: Route): boolean {
  const { args, argName, passthrough } = (levels.at(-1) as Level).command
  return !request && !args?.length && Boolean(argName || passthrough)
}

function readAsArguments(line: Line, found: readonly Completion[]): Promise<Completion[]> {
  return withoutOptions(line, found, ({ args }) => args.length > line.soFar.args.length)
}

/** Drops the values that the router would read as options. */
async function withoutOptions(
  line: Line,
  found: readonly Completion[],
  isValue: (next: Route) => boolean,
): Promise<Completion[]> {
  const kept: Completion[] = []
  for (const completion of found) {
    const { value } = completion
    if (!value.startsWith('-') || isValue(await line.with(value))) kept.push(completion)
  }
  return kept
}
