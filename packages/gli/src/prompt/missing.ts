// Asks for the required flags and arguments that a line lacks.
import {
  type Argument,
  type Invocation,
  type Level,
  type Option,
  type Problem,
  type Resolution,
  type Route,
  resolveOption,
} from '@gli-ts/tree'
import { optionName } from '../failure/advice.js'
import { invalidValue } from '../failure/invalid-value.js'
import { commandOf } from '../output/json-switch.js'
import type { RunView } from '../run/view.js'
import { hasNoInput, isAttended, personOf } from './asking.js'
import { hasPrompt } from './can-ask.js'
import { withMembers } from './members.js'

type Resolve = (route: Route) => Promise<Resolution>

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
  if (!isAsked || !isAttended(run)) return { problem }
  const options: Option[] = []
  const trial = await withoutMissing(route, problem, again, options)
  if (trial.problem) return trial
  if (hasNoInput(run, route, trial.invocation)) return { problem }
  const args = missingArguments(trial.invocation, route.args.length)
  const argument = args.find(({ prompt }) => !prompt)
  if (argument) return { problem: { kind: 'missing-argument', argument } }

  const words = [...route.args]
  for (const each of args) words.push(...(await askFor(run, route, each)))
  // In the line's own map, a masked answer is kept out of messages just as a typed value is.
  const given = route.given as Map<Option, readonly string[]>
  for (const option of options) given.set(option, await askFor(run, route, option))
  return again({ ...route, args: words })
}

/**
 * Resolves the line as if all that can be asked for were there, so that nobody answers questions only to hear of
 * another mistake. It adds the flags that it passed over to `options`.
 */
async function withoutMissing(
  route: Route,
  problem: Problem,
  again: Resolve,
  options: Option[],
): Promise<Resolution> {
  let line: Route
  if (problem.kind === 'missing-argument' && !route.program.loose) {
    line = { ...route, program: { ...route.program, loose: true } }
  } else if (
    problem.kind === 'missing-option' &&
    problem.options.every((o) => o.prompt && !options.includes(o))
  ) {
    options.push(...problem.options)
    // A flag that stands alone counts as set, and has no text to convert.
    line = { ...route, given: new Map([...route.given, ...problem.options.map((o) => [o, [true]] as const)]) }
  } else {
    return { problem }
  }
  const next = await again(line)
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

/** Asks until an answer passes the checks of a typed value, and gives its words. */
async function askFor(run: RunView, route: Route, subject: Option | Argument): Promise<readonly string[]> {
  const { prompt, desc, type, mustMatch, multiple } = subject
  const option: Option = 'kind' in subject ? subject : { ...subject, kind: 'flag', names: [subject.name] }
  const name = 'kind' in subject ? optionName(subject) : subject.name
  const question = {
    text: typeof prompt === 'string' ? prompt : desc ? `${desc} (${name})` : name,
    choices: Array.isArray(mustMatch) ? mustMatch.map(String) : undefined,
    several: Boolean(multiple) || type === 'list',
    masked: Boolean(option.mask),
  }
  const person = await personOf(run)
  for (;;) {
    const answer = await person.answer(question)
    const words = type === 'list' ? [answer.join(',')] : answer
    let complaint = `${name} needs a value`
    if (words.some(Boolean)) {
      const { problem } = await resolveOption(
        option,
        route.levels[0] as Level,
        new Map([[option, words]]),
        run.settings(),
      )
      if (problem?.kind !== 'invalid-value') return words
      complaint = invalidValue({ ...problem, subject }, [], route).message
    }
    run.surroundings.stderr.write(`${complaint}\n`)
  }
}
