// Routes a command line, resolves its values and runs its command.
import {
  type Invocation,
  keyOf,
  type Level,
  type Problem,
  type Resolution,
  type Route,
  resolve,
  route,
} from '@gli-ts/tree'
import { isTopic } from '../definition/definition.js'
import { CustomExit, DefinitionError } from '../errors.js'
import { execute } from './execute.js'
import type { Frame, RunState } from './state.js'
import type { Builtin, OtherLine } from './view.js'

/** No program nests its commands this deep on purpose. */
const DEEPEST_CALL = 256

/** How a line ended. Only a built-in command has a `code`, and only an action a `value`. */
interface LineResult {
  readonly code?: number | undefined
  readonly value?: unknown
}

/** A line given to `invoke`. */
interface Call extends OtherLine {
  readonly caller: Frame
}

export function checkWords(call: string, argv: readonly string[]): void {
  if (!Array.isArray(argv) || !argv.every((word) => typeof word === 'string')) {
    throw new TypeError(`${call}() takes an array of strings, such as ['list', '--all']`)
  }
}

export function routeLine(run: RunState, argv: readonly string[]): Promise<Route> {
  return route(run.app, argv, { missing: (word, soFar) => run.missing(word, soFar) })
}

export async function follow(run: RunState, found: Route, call?: Call): Promise<LineResult> {
  const { command } = found.levels.at(-1) as Level
  const isOwn = command.runnable && !command.builtin
  const isPlain = isOwn && !(found.problem || found.request || found.replacements?.length)
  const answer = isPlain ? undefined : await answerWithoutValues(run, found)
  if (answer) return answer

  if ((isOwn || (command as Builtin).action) && !call) await run.ask('prepare', found)
  const config = isOwn ? await run.ask('layer', found) : undefined
  const settings = { known: call && globalsOf(call.caller, found), ...run.settings(config?.layer) }
  const added = isOwn && (await run.ask('appLayers', found))
  const layers = added
    ? settings.layers?.flatMap((layer, at) => (at ? [layer] : [layer, ...added]))
    : settings.layers
  const resolveLine = (line: Route, assumed?: Invocation['values']): Promise<Resolution> =>
    resolve(line, {
      ...settings,
      layers,
      known: assumed ? new Map([...(settings.known ?? []), ...assumed]) : settings.known,
    })
  const resolution = await resolveLine(found)
  if (config) await config.warn(scopesOf(found, resolution))
  let invocation = resolution.invocation ?? (await fillMissing(run, found, resolution.problem, resolveLine))
  if (call) invocation = call.invocation = withGlobals(invocation, call.caller, found)
  else run.invocation = invocation

  const { perform } = command as Builtin
  if (perform) return { code: await perform(run, found, invocation) }
  await run.askEach('beforeRun', invocation, found)
  return { value: await execute(run, { invocation, caller: call?.caller }) }
}

/** Ends a line that needs no values: a bad one, or one that asks for help or the version. */
async function answerWithoutValues(run: RunState, found: Route): Promise<LineResult | undefined> {
  const { command } = found.levels.at(-1) as Level
  if (found.replacements?.length) await run.askEach('routed', found)
  if (found.problem) return run.refuse(found.problem, found)
  if (found.request === 'version') return showVersion(run)
  const [word] = found.args
  if (word !== undefined && !found.request && command !== run.app && isTopic(command))
    return run.refuse({ kind: 'extra-argument', word, place: 0 }, found)
  // An external command answers a call for help itself.
  if (
    (found.request && command.passthrough !== 'all') ||
    (command === run.app && !command.runnable) ||
    isTopic(command)
  )
    return { code: await run.ask('help', found) }
  return undefined
}

function scopesOf(found: Route, { invocation }: Resolution): Level[] {
  return [found, ...(invocation?.chain ?? [])].flatMap(({ scope }) => scope)
}

/** Lets a feature supply what the line lacks, or else refuses it. */
async function fillMissing(
  run: RunState,
  found: Route,
  first: Problem,
  again: (line: Route, assumed?: Invocation['values']) => Promise<Resolution>,
): Promise<Invocation> {
  const filled = await run.ask('fillMissing', found, first, again)
  return filled?.invocation ?? run.refuse(filled?.problem ?? first, found)
}

/** Runs a line inside the command of `caller`. */
export async function invoke(run: RunState, caller: Frame, argv: readonly string[]): Promise<unknown> {
  checkWords('invoke', argv)
  if (run.lifetime.ended) throw new Error('invoke() was called after the run had ended')
  const found = await routeLine(run, argv)
  let depth = 0
  for (let outer = caller.caller; outer; outer = outer.caller) depth++
  if (depth > DEEPEST_CALL) {
    const name = found.levels.map(({ command }) => command.names[0]).join(' ')
    throw new DefinitionError(`invoke(): '${name}' is invoked in an endless recursion`)
  }
  const call: Call = { caller, route: found }
  run.otherLines.add(call)
  try {
    const { code, value } = await follow(run, found, call)
    if (code) throw new CustomExit('', code)
    // Only a secret of its own can still matter, and a loop may invoke without end.
    if (!hasOwnSecret(call.invocation, caller)) run.otherLines.delete(call)
    return value
  } catch (error) {
    call.error = error
    throw error
  }
}

function hasOwnSecret(invocation: Invocation | undefined, caller: Frame): boolean {
  const { values = [], chain = [] } = invocation ?? {}
  return (
    [...values].some(([option, found]) => option.mask && found !== caller.invocation.values.get(option)) ||
    chain.some((member) => hasOwnSecret(member, caller))
  )
}

/** The caller's global values, less those that the invoked line sets itself. */
function globalsOf({ invocation }: Frame, { levels, given }: Route): Invocation['values'] {
  const { options } = levels[0] as Level
  return new Map([...invocation.values].filter(([option]) => options.includes(option) && !given.has(option)))
}

/** Gives the invoked command the caller's own object, with whatever a hook put there; or a copy, if its line sets a global. */
function withGlobals(invocation: Invocation, caller: Frame, { levels, given }: Route): Invocation {
  const [outer = {}] = caller.invocation.options
  const [own = {}] = invocation.options
  const { options } = levels[0] as Level
  if (!options.some((option) => !option.builtin && given.has(option)))
    return { ...invocation, options: invocation.options.with(0, outer) }
  const { values } = caller.invocation
  // The typed options stay, and so do those that a conflict with one of them has unset.
  const kept = options
    .filter((option) => invocation.values.get(option) !== values.get(option))
    .flatMap(({ names }) => names.map(keyOf))
  for (const key of Object.keys(outer)) if (!kept.includes(key)) own[key] = outer[key]
  return invocation
}

function showVersion({ app, surroundings }: RunState): LineResult {
  const { names, version = '', versionFormat } = app
  surroundings.stdout.write(`${versionFormat?.(version) ?? `${names[0]} version ${version}`}\n`)
  return {}
}
