// Asks for the required flags and arguments that a line lacks.
import type { Argument, Invocation, Option, Problem, Resolution, Route } from '@gli-ts/tree'
import { BadCommandLine } from '../errors.js'
import { optionName } from '../failure/advice.js'
import { joined, type Message, messageOf, msg } from '../message.js'
import { commandOf } from '../output/json-switch.js'
import type { RunView } from '../run/view.js'
import { inTurn, typedSwitch, whyNotAsk } from './asking.js'
import { hasPrompt } from './can-ask.js'
import { candidatesFor, type SoFar } from './candidates.js'
import { withMembers } from './members.js'
import { type Accepted, askUntilValid, choicesOf, judged } from './valid-answer.js'

type Resolve = (route: Route, assumed?: Invocation['values']) => Promise<Resolution>

/** Stands for an answer that is still to come, as if from the command line. */
const TO_COME = { value: undefined, source: { kind: 'argv' }, rank: 0 } as const

export async function askForMissing(
  run: RunView,
  route: Route,
  problem: Problem,
  again: Resolve,
): Promise<Resolution> {
  const isAsked =
    problem.kind === 'missing-option'
      ? problem.options.every(hasPrompt)
      : problem.kind === 'missing-argument' && hasPrompt(problem.argument)
  if (!isAsked || run.audience) return { problem }
  await refuseIf(whyNotAsk(run, route), run, route, problem)
  const options: Option[] = []
  const trial = await withoutMissing(route, problem, again, options)
  if (trial.problem) return trial
  const { invocation } = trial
  await refuseIf(whyNotAsk(run, route, invocation), run, route, problem)
  const args = missingArguments(invocation, route.args.length)
  const argument = args.find(({ prompt }) => !prompt)
  if (argument) return { problem: { kind: 'missing-argument', argument } }

  const soFar: SoFar = { invocation, args: [...route.args], answered: new Map() }
  // In the line's own map, a masked answer is kept out of messages just as a typed value is.
  const given = route.given as Map<Option, readonly string[]>
  await inTurn(run, async () => {
    for (const each of args) soFar.args.push(...(await askFor(run, route, each, soFar)).words)
    for (const option of options) {
      const { words, value } = await (option.tuple ? askForTuple : askFor)(run, route, option, soFar)
      given.set(option, words)
      soFar.answered.set(option, value)
    }
  })
  return again({ ...route, args: soFar.args })
}

/** Fails as a command without prompts would, and adds why this one did not ask. */
async function refuseIf(
  reason: Message | undefined,
  run: RunView,
  route: Route,
  problem: Problem,
): Promise<void> {
  const error = reason && (await run.ask('explain', route, problem))
  if (!error) return
  const why = msg('no question can be asked because {reason}', { reason })
  throw new BadCommandLine(joined([messageOf(error), why], '; '), { ...error })
}

/**
 * Resolves the line as if all that can be asked for were there, so that nobody answers questions only to hear of
 * another mistake. It adds the flags that it skipped to `options`.
 */
async function withoutMissing(
  route: Route,
  problem: Problem,
  again: Resolve,
  options: Option[],
): Promise<Resolution> {
  let line = route
  if (problem.kind === 'missing-argument' && !route.program.loose) {
    line = { ...route, program: { ...route.program, loose: true } }
  } else if (
    problem.kind === 'missing-option' &&
    problem.options.every((o) => o.prompt && !options.includes(o))
  ) {
    options.push(...problem.options)
  } else {
    return { problem }
  }
  const next = await again(line, new Map(options.map((option) => [option, TO_COME])))
  return next.problem ? withoutMissing(line, next.problem, again, options) : next
}

/** The required arguments after those that were typed. The members of a chain share their words. */
function missingArguments(invocation: Invocation, typed: number): Argument[] {
  const missing: Argument[] = []
  for (const member of withMembers(invocation)) {
    const required = commandOf(member)?.args?.filter((each) => !each.optional && each.default === undefined)
    missing.push(...(required?.slice(typed + missing.length) ?? []))
  }
  return missing
}

/** `part` names the word of a tuple that is asked for. */
async function askFor(
  run: RunView,
  route: Route,
  subject: Option | Argument,
  soFar: SoFar,
  part?: string,
): Promise<Accepted> {
  const { prompt, desc, type, multiple } = subject
  const option: Option = 'kind' in subject ? subject : { ...subject, kind: 'flag', names: [subject.name] }
  const name = 'kind' in subject ? optionName(subject, run.app) : subject.name
  const text = typeof prompt === 'string' ? run.t(prompt) : desc ? `${run.t(desc)} (${name})` : name
  const choices = choicesOf(subject)
  const isRisky = isRiskyLine(run, route, soFar.invocation)
  const question = {
    text: part ? `${text} <${part}>` : text,
    hint: option.split && run.t('(separated by {separator})', { separator: `'${option.split}'` }),
    offers: option.mask ? undefined : (choices ?? (await candidatesFor(run, subject, name, soFar))),
    isOpen: !choices,
    several: Boolean(multiple) || type === 'list',
    masked: option.mask,
    takesEarlyKeys: !isRisky,
    prefersTyped: isRisky,
  }
  return askUntilValid(run, question, (answer) => judged(run, route, { option, subject, name }, answer))
}

/** Whether a wrong answer may do harm: the command destroys, or has a confirmation that may not be shown. */
function isRiskyLine(run: RunView, route: Route, invocation: Invocation): boolean {
  return withMembers(invocation).some((member) => {
    const { effect, confirm } = commandOf(member) ?? {}
    return (
      effect === 'destructive' ||
      typeof confirm === 'function' ||
      (confirm !== undefined && typedSwitch(run, route, 'yes'))
    )
  })
}

/** Each word of a tuple is a question of its own. */
async function askForTuple(run: RunView, route: Route, option: Option, soFar: SoFar): Promise<Accepted> {
  const single = { ...option, tuple: undefined, multiple: false }
  const parts: Accepted[] = []
  for (const part of option.tuple ?? []) parts.push(await askFor(run, route, single, soFar, part))
  const tuple = parts.map(({ value }) => value)
  return { words: parts.flatMap(({ words }) => words), value: option.multiple ? [tuple] : tuple }
}
