import type { Candidate, Option, Route } from '@gli-ts/tree'
import { behind, type CompleteOptions, type Completion, offer } from './completion.js'
import { paths } from './paths.js'

type Subject = Pick<Option, 'type' | 'mustMatch' | 'ignoreCase' | 'split' | 'complete' | 'completePaths'>

/** What stands before the value. */
interface SoFar {
  readonly route: Route
  /** The earlier words of a tuple. */
  readonly tuple?: readonly string[] | undefined
}

/** The values of an option or argument that start with `text`. Where it holds several items, that is the last one. */
export async function values(
  subject: Subject,
  text: string,
  soFar: SoFar,
  options: CompleteOptions,
): Promise<Completion[]> {
  const { type, mustMatch, complete, ignoreCase } = subject
  const separator = subject.split ?? (type === 'list' || (type === 'map' && complete) ? ',' : undefined)
  if (!separator) return singleValues(subject, text, soFar, options)
  const fold = (item: unknown): string => (ignoreCase ? `${item}`.toLowerCase() : `${item}`)
  const parts = text.split(separator)
  const last = parts.pop() as string
  const listed = parts.map(fold)
  const choices = type !== 'map' && Array.isArray(mustMatch) ? mustMatch.map(fold) : undefined
  if (choices && !listed.every((item) => choices.includes(item))) return []
  const items = (await singleValues(subject, last, soFar, options))
    .filter(({ value }) => !listed.includes(fold(value)) && !value.includes(separator))
    .map((item) => ({ ...item, partial: true }))
  return behind(text.slice(0, text.length - last.length), items)
}

async function singleValues(
  { type, mustMatch, ignoreCase, complete, completePaths }: Subject,
  word: string,
  soFar: SoFar,
  options: CompleteOptions,
): Promise<Completion[]> {
  let found: Completion[] = []
  if (complete) found = await fromCallback(complete, word, soFar, options)
  else if (completePaths) return paths(word, options, completePaths)
  else if (Array.isArray(mustMatch)) found = mustMatch.map((choice) => offer(`${choice}`))
  else if (type === 'boolean') found = [offer('true'), offer('false')]
  else if (type === 'path') return paths(word, options)
  if (ignoreCase) found = found.map(({ value, desc, partial }) => offer(inCaseOf(word, value), desc, partial))
  return found.filter(({ value }) => value.startsWith(word))
}

/** bash and zsh can only add to a word, so a choice goes on in the case that was typed: `po` gives `post` for `POST`. */
function inCaseOf(word: string, choice: string): string {
  const forms = [choice, choice.toLowerCase(), choice.toUpperCase(), word + choice.slice(word.length)]
  return forms.find((form) => form.startsWith(word) && form.toLowerCase() === choice.toLowerCase()) ?? choice
}

async function fromCallback(
  callback: NonNullable<Subject['complete']>,
  word: string,
  { route, tuple }: SoFar,
  { env, cwd, context }: CompleteOptions,
): Promise<Completion[]> {
  try {
    // A copy by descriptors keeps the properties that are not enumerable.
    const more = Object.defineProperties({}, Object.getOwnPropertyDescriptors((await context?.(route)) ?? {}))
    const given = Object.assign(more, { word, args: route.args, env, cwd }, tuple && { tuple })
    return Array.from(await callback(given as never), fromCandidate)
  } catch {
    // There is nowhere to report it: the user is in the middle of a line.
    return []
  }
}

/** From JavaScript a number may come where text belongs. */
function fromCandidate(candidate: Candidate): Completion {
  const { value, desc } = typeof candidate === 'object' ? candidate : { value: candidate, desc: '' }
  return offer(`${value}`, `${desc ?? ''}`, /[/=:]$/.test(value))
}
