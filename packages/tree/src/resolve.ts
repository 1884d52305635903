import { argumentValues } from './arguments.js'
import { checkRequired, hasRelations } from './constraints.js'
import { isSingleCommand } from './levels.js'
import type { Level, Option } from './model.js'
import type { Notice } from './notice.js'
import { addKeys } from './option-record.js'
import { type AsyncResolveOptions, layeredValue, type RankedValue, type Value } from './option-values.js'
import { type Problem, problemOf, refusal } from './problem.js'
import type { Route } from './route.js'
import { lastLevel, type Trail } from './trail.js'

/** A command with all its values converted and checked. */
export interface Invocation extends Trail {
  /** For each of `levels`, its options under every camel-cased name. Assigning to one changes them all. */
  readonly options: readonly Record<string, unknown>[]
  readonly values: ReadonlyMap<Option, Value>
  readonly args: unknown[]
  /** The words after `--`, if the command declares `rest`. */
  readonly rest: string[]
  /** Those of the route, and the former names that layers used, also for the members of a chain. */
  readonly notices: readonly Notice[]
  /** What a chained command runs, in order. */
  readonly chain: readonly Invocation[] | undefined
}

/** What `resolve` gives: the invocation, or why there is none. */
export type Resolution =
  | { readonly invocation: Invocation; readonly problem?: undefined }
  | { readonly invocation?: undefined; readonly problem: Problem }

/** One line being resolved. The members of a chain share `known`, so each converter runs once. */
interface Job {
  readonly route: Route
  readonly settings: AsyncResolveOptions
  known?: Map<Option, RankedValue> | undefined
}

type Chain = [members: Invocation[], takeArguments: boolean]

/** Merges the layers under a routed line, converts every value, and checks constraints and arguments. */
export async function resolve(route: Route, settings: AsyncResolveOptions = {}): Promise<Resolution> {
  if (route.problem) return { problem: route.problem }
  const known = settings.known && new Map(settings.known as ReadonlyMap<Option, RankedValue>)
  try {
    return { invocation: await invoke({ route, settings, known }, route, []) }
  } catch (error) {
    return { problem: asUnknownCommand(route, problemOf(error)) }
  }
}

/** One option's value from argv, the layers or its default, with no regard to other options. */
export async function resolveOption(
  option: Option,
  level: Level,
  given: Route['given'],
  settings: AsyncResolveOptions = {},
): Promise<(Value & { readonly problem?: undefined }) | { readonly problem: Problem }> {
  try {
    const { value, source } = await layeredValue(option, level, { given }, settings)
    return { value, source }
  } catch (error) {
    return { problem: problemOf(error) }
  }
}

/** A word that stood where a subcommand can, and is no acceptable argument either, was meant as a command. */
function asUnknownCommand({ program, branch, args }: Route, problem: Problem): Problem {
  if (!branch || (!branch.parent && isSingleCommand(program))) return problem
  const word =
    problem.kind === 'extra-argument'
      ? !problem.place && problem.word
      : problem.kind === 'invalid-value' && 'name' in problem.subject && problem.text
  return word === args[0] && typeof word === 'string'
    ? { kind: 'unknown-command', word, level: branch }
    : problem
}

/** `chains` holds the chained commands that led here. */
async function invoke(job: Job, trail: Trail, chains: readonly Level[]): Promise<Invocation> {
  const { route } = job
  const { program, levels, scope } = trail
  const last = lastLevel(trail)
  const { command } = last
  if (!command.runnable) throw refusal({ kind: 'missing-command', level: last })

  const [chain, othersTakeWords = chains.length > 0] = command.chain
    ? await invokeChain(job, trail, chains.concat(last))
    : []
  // In a chain, the arguments are for whichever commands declare some.
  const shared = !command.args?.length && othersTakeWords
  const checkCount = !program.loose && !command.argName && !shared
  const args = await argumentValues(command.args ?? [], route, checkCount, job.settings.resolvePath)

  const values = await (command.builtin
    ? optionValues({ route, settings: {} }, [last])
    : optionValues(job, scope))
  if (!command.builtin) {
    if (levels.some(hasRelations))
      (await import('./relations.js')).applyConstraints(trail, values, job.settings.resolvePath)
    else checkRequired(levels, values)
  }
  const options = levels.map((level) => addKeys({}, level, values))
  if (program.legacy) options.fill(sharedOptions(scope, values), 1)
  let notices = route.notices ?? []
  values.forEach(({ renamed, source }) => {
    if (renamed) notices = [...notices, { kind: 'renamed-option', ...renamed, source }]
  })
  if (chain) notices = withNoticesOf(chain, notices)
  return { program, levels, scope, options, values, args, rest: route.rest?.slice() ?? [], notices, chain }
}

/** With legacy handling, the one record of all commands. */
function sharedOptions(scope: readonly Level[], values: Invocation['values']): Record<string, unknown> {
  return scope.slice(1).reduce((all, level) => addKeys(all, level, values), {})
}

function withNoticesOf(chain: readonly Invocation[], own: readonly Notice[]): Notice[] {
  return [...new Set(own.concat(...chain.map(({ notices }) => notices)))]
}

async function optionValues(
  { route, settings, known }: Job,
  scope: readonly Level[],
): Promise<Map<Option, RankedValue>> {
  const values = new Map<Option, RankedValue>()
  for (const level of scope) {
    for (const option of level.options) {
      if (option.builtin) continue
      const found = known?.get(option) ?? layeredValue(option, level, route, settings)
      const value = found instanceof Promise ? await found : found
      known?.set(option, value)
      values.set(option, value)
    }
  }
  return values
}

async function invokeChain(job: Job, trail: Trail, chains: readonly Level[]): Promise<Chain> {
  const { membersOf, takesArguments } = await import('./chains.js')
  job.known ??= new Map()
  const members = await membersOf(trail, chains, (member) => invoke(job, member, chains))
  return [members, members.some(takesArguments)]
}
