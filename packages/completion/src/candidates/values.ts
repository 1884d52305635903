import type { Argument, Candidate, Route } from '@gli-ts/tree'
import { behind, type CompleteOptions, type Completion, offer } from './completion.js'
import { paths } from './paths.js'

type Subject = Pick<Argument, 'type' | 'mustMatch' | 'complete'>

/** The values of an option or argument that start with `text`. In a list or map, that is the item after the last comma. */
export async function values(
  subject: Subject,
  text: string,
  soFar: Route,
  options: CompleteOptions,
): Promise<Completion[]> {
  const { type, mustMatch, complete } = subject
  if (type !== 'list' && !(type === 'map' && complete)) return singleValues(subject, text, soFar, options)
  const lead = text.slice(0, text.lastIndexOf(',') + 1)
  const listed = lead.split(',').slice(0, -1)
  const choices = type === 'list' && Array.isArray(mustMatch) ? mustMatch.map(String) : undefined
  if (choices && !listed.every((item) => choices.includes(item))) return []
  const items = (await singleValues(subject, text.slice(lead.length), soFar, options))
    .filter(({ value }) => !listed.includes(value) && !value.includes(','))
    .map((item) => ({ ...item, partial: true }))
  return behind(lead, items)
}

async function singleValues(
  { type, mustMatch, complete }: Subject,
  word: string,
  soFar: Route,
  options: CompleteOptions,
): Promise<Completion[]> {
  let found: Completion[] = []
  if (complete) found = await fromCallback(complete, word, soFar, options)
  else if (Array.isArray(mustMatch)) found = mustMatch.map((choice) => offer(`${choice}`))
  else if (type === 'boolean') found = [offer('true'), offer('false')]
  else if (type === 'path') return paths(word, options)
  return found.filter(({ value }) => value.startsWith(word))
}

async function fromCallback(
  callback: NonNullable<Subject['complete']>,
  word: string,
  soFar: Route,
  { env, cwd, context }: CompleteOptions,
): Promise<Completion[]> {
  try {
    const given = { ...(await context?.(soFar)), word, args: soFar.args, env, cwd }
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
