// `context.ask`: a question from an action or hook.
import { type Invocation, type Level, type Option, type Route, resolveOption } from '@gli-ts/tree'
import { checkKeys, Mistake, type Spec } from '../dsl/declare.js'
import { normalizeValue } from '../dsl/values.js'
import { BadCommandLine, DefinitionError, GliError } from '../errors.js'
import { type Message, msg } from '../message.js'
import type { Audience, Question as AudienceQuestion } from '../run/audience.js'
import type { RunView } from '../run/view.js'
import { quote } from '../text/quote.js'
import { valueText } from '../text/value-text.js'
import { inTurn, personOf, whyNotAsk } from './asking.js'
import type { Answer, Offer } from './person.js'
import { askUntilValid, choicesOf, judged, type Verdict } from './valid-answer.js'

/** An agent's user cannot press Ctrl-C, so the question does not come again for ever. */
const TRIES_OF_AUDIENCE = 3

/** One call of `ask`. Its spec has become a flag, whose rules it follows. */
interface Request {
  readonly run: RunView
  readonly route: Route
  readonly text: string
  readonly option: Option
}

export function ask(
  run: RunView,
  invocation: Invocation,
  question: unknown,
  spec: unknown = {},
): Promise<unknown> {
  if (typeof question !== 'string' || question === '') throw new DefinitionError('ask(): it needs a question')
  const route =
    [...run.otherLines].find((line) => line.invocation === invocation)?.route ?? (run.route as Route)
  // Choices are often fetched, so a list without any is data, and no mistake of the author's.
  const { mustMatch } = Object(spec) as Spec
  const hasNoChoice = Array.isArray(mustMatch) && mustMatch.length === 0
  const option = flagFor(
    run,
    question,
    (hasNoChoice ? { ...(spec as Spec), mustMatch: undefined } : spec) as Spec,
  )
  const request = { run, route, text: run.t(question), option }
  if (hasNoChoice) return withoutChoices(request)
  return inTurn(run, async () => {
    const { audience } = run
    if (!audience) {
      const reason = whyNotAsk(run, route, invocation)
      return reason ? unanswered(request, reason) : askPerson(request)
    }
    return request.option.mask
      ? unanswered(request, msg('a secret must not pass through an agent'))
      : askAudience(request, audience)
  })
}

function flagFor(run: RunView, question: string, spec: Spec): Option {
  try {
    checkKeys(spec, ['type', 'mustMatch', 'multiple', 'mask', 'default'])
    const flag: Spec = { ...spec, kind: 'flag', names: ['answer'] }
    normalizeValue(flag, run.app.types)
    if (flag.type === 'boolean' && (flag.multiple || flag.mustMatch || flag.mask))
      throw new Mistake('a yes or no takes no multiple, mustMatch or mask')
    if (flag.type === 'boolean' && !/^(boolean|undefined)$/.test(typeof flag.default))
      throw new Mistake('the default of a yes or no is true or false')
    return flag as unknown as Option
  } catch (error) {
    throw error instanceof Mistake ? new DefinitionError(`ask(${quote(question)}): ${error.message}`) : error
  }
}

async function unanswered(request: Request, reason: Message): Promise<unknown> {
  if (request.option.default !== undefined) return defaultOf(request)
  const question = quote(request.text)
  const message = msg('the question {question} cannot be asked because {reason}', { question, reason })
  throw new BadCommandLine(message, { code: 'NO_ANSWER' })
}

async function withoutChoices(request: Request): Promise<unknown> {
  const { option, text } = request
  if (option.default !== undefined) return defaultOf(request)
  if (option.multiple || option.type === 'list') return []
  const message = msg('the question {question} has nothing to choose from', { question: quote(text) })
  throw new GliError(message, 'NO_ANSWER', 1)
}

async function defaultOf({ run, route, option }: Request): Promise<unknown> {
  const { resolvePath } = run.settings()
  const found = await resolveOption(option, route.levels[0] as Level, new Map(), { resolvePath })
  if (found.problem) return run.refuse(found.problem, route)
  if (option.mask) keepSecret(run, found.value)
  return found.value
}

async function askPerson(request: Request): Promise<unknown> {
  const { run, text, option } = request
  if (option.type === 'boolean') return (await personOf(run)).agrees(text, option.default === true)
  const offers = option.mask ? undefined : offersOf(option)
  const fallback = option.mask ? '' : valueText(option.default ?? '')
  const hints = [isCommaSeparated(option) && run.t('(separated by commas)'), fallback && `[${fallback}]`]
  const question = {
    text,
    hint: hints.filter(Boolean).join(' '),
    offers,
    several: option.multiple || option.type === 'list',
    initial: defaultsOf(option),
    masked: option.mask,
  }
  return (await askUntilValid(run, question, (answer) => judge(request, answer))).value
}

async function askAudience(request: Request, audience: Audience): Promise<unknown> {
  const { run, text, option } = request
  let complaint: Message | string = ''
  for (let tries = 0; tries < TRIES_OF_AUDIENCE; tries++) {
    const reply = await audience.ask?.(formOf(option, complaint ? `${run.t(complaint)}\n${text}` : text))
    if (reply === undefined) return unanswered(request, msg('this client cannot ask its user'))
    const verdict = await judge(request, typeof reply === 'object' ? reply.map(String) : String(reply))
    if (verdict.complaint === undefined) return verdict.value
    complaint = verdict.complaint
  }
  throw new BadCommandLine(complaint, { code: 'INVALID_VALUE' })
}

/** A form has fields for text, numbers, a yes or no, and one or several choices. All else is typed as text. */
function formOf(option: Option, text: string): AudienceQuestion {
  const choices = offersOf(option)?.map(({ value }) => value)
  const multiple = Boolean(choices && (option.multiple || option.type === 'list'))
  const { type, default: given } = option
  if (!choices && !option.multiple && (type === 'boolean' || type === 'integer' || type === 'number'))
    return {
      text,
      type,
      default: typeof given === 'string' ? Number(given) : (given as number | boolean | undefined),
    }
  const fallback = given === undefined ? given : multiple ? defaultsOf(option) : valueText(given)
  return { text, type: 'string', choices, multiple, default: fallback }
}

async function judge(request: Request, answer: Answer): Promise<Verdict> {
  const { run, route, option } = request
  if (meansDefault(option, answer)) return { words: [], value: await defaultOf(request) }
  const items =
    typeof answer === 'string' && isCommaSeparated(option)
      ? answer
          .split(',')
          .map((item) => item.trim())
          .filter(Boolean)
      : answer
  // To choose none of several is an answer too.
  if (items.length === 0 && (option.multiple || (option.type === 'list' && typeof items !== 'string')))
    return { words: [], value: [] }
  const name = quote(request.text)
  const subject = { name, type: option.type, mustMatch: option.mustMatch }
  const verdict = await judged(run, route, { option, subject, name }, items)
  if (option.mask && verdict.complaint === undefined) keepSecret(run, [verdict.words, verdict.value])
  return verdict
}

function defaultsOf(option: Option): string[] {
  return [option.default ?? []].flat().map(String)
}

/** A default need not be one of the choices, and is listed all the same, so that Enter alone gives it. */
function offersOf(option: Option): Offer[] | undefined {
  const choices = choicesOf(option)
  return choices && [...extraDefaults(option).map((value) => ({ value })), ...choices]
}

function extraDefaults(option: Option): string[] {
  const choices = choicesOf(option)
  return choices ? defaultsOf(option).filter((text) => !choices.some(({ value }) => value === text)) : []
}

function meansDefault(option: Option, answer: Answer): boolean {
  if (answer === '') return option.default !== undefined
  const [given, defaults] = [[answer].flat(), defaultsOf(option)]
  return (
    extraDefaults(option).length > 0 &&
    given.length === defaults.length &&
    defaults.every((text) => given.includes(text))
  )
}

function isCommaSeparated({ multiple, mask, mustMatch, type }: Option): boolean {
  return Boolean(multiple) && !mask && !Array.isArray(mustMatch) && type !== 'list' && type !== 'map'
}

function keepSecret(run: RunView, value: unknown): void {
  if (/^(string|number|bigint)$/.test(typeof value) || value instanceof URL) run.secrets.add(String(value))
  else if (Array.isArray(value) || value?.constructor === Object)
    for (const part of Object.values(value)) keepSecret(run, part)
}
