import { argumentValues } from './arguments.js'
import { applyConstraints } from './constraints.js'
import { named } from './levels.js'
import type { Command, Level, Option } from './model.js'
import { keyOf } from './names.js'
import { layeredValue, type RankedValue, type ResolveOptions, type Value } from './option-values.js'
import { type Problem, Refusal } from './problem.js'
import type { Route } from './route.js'
import { descend, descendByDefault, hasDefault, lastLevel, type Trail } from './trail.js'

/** A command with all its values converted and checked. */
export interface Invocation extends Trail {
  /** For each of `levels`, its options under every camel-cased name. */
  readonly options: readonly Record<string, unknown>[]
  readonly values: ReadonlyMap<Option, Value>
  readonly args: unknown[]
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
  readonly settings: ResolveOptions
  readonly known: Map<Option, RankedValue>
}

/** Merges the layers under a routed line, converts every value, and checks constraints and arguments. */
export async function resolve(route: Route, settings: ResolveOptions = {}): Promise<Resolution> {
  if (route.problem) return { problem: route.problem }
  try {
    return { invocation: await invoke({ route, settings, known: new Map() }, route, []) }
  } catch (error) {
    return { problem: asUnknownCommand(route, problemOf(error)) }
  }
}

/** One option's value from argv, the layers or its default, with no regard to other options. */
export async function resolveOption(
  option: Option,
  level: Level,
  given: Route['given'],
  settings: ResolveOptions = {},
): Promise<(Value & { readonly problem?: undefined }) | { readonly problem: Problem }> {
  try {
    const { value, source } = await layeredValue(option, level, given, settings)
    return { value, source }
  } catch (error) {
    return { problem: problemOf(error) }
  }
}

function problemOf(error: unknown): Problem {
  if (error instanceof Refusal) return error.problem
  throw error
}

/** A word that stood where a subcommand can, and is no acceptable argument either, was meant as a command. */
function asUnknownCommand({ branch, args }: Route, problem: Problem): Problem {
  const word =
    problem.kind === 'extra-argument'
      ? !problem.place && problem.word
      : problem.kind === 'invalid-value' && 'name' in problem.subject && problem.text
  return branch && word === args[0] && typeof word === 'string'
    ? { kind: 'unknown-command', word, level: branch }
    : problem
}

/** `chains` holds the chained commands that led here. */
async function invoke(job: Job, trail: Trail, chains: readonly Level[]): Promise<Invocation> {
  const { route, settings, known } = job
  const { program, levels, scope } = trail
  const last = lastLevel(trail)
  const { command } = last
  if (!command.runnable) throw new Refusal({ kind: 'missing-command', level: last })

  const chain = command.chain && (await invokeChain(job, trail, [...chains, last]))
  // In a chain, the arguments are for whichever commands declare some.
  const shared = !command.args?.length && (chain ? chain.some(takesArguments) : chains.length > 0)
  const checkCount = !program.loose && !command.argName && !shared
  const args = await argumentValues(command.args ?? [], route.args, checkCount, settings.resolvePath)

  const values = new Map<Option, RankedValue>()
  for (const level of command.builtin ? [last] : scope) {
    for (const option of level.options) {
      if (option.builtin) continue
      const found =
        known.get(option) ?? layeredValue(option, level, route.given, command.builtin ? {} : settings)
      const value = found instanceof Promise ? await found : found
      known.set(option, value)
      values.set(option, value)
    }
  }
  if (!command.builtin) applyConstraints(trail, values, settings.resolvePath)

  const merged =
    program.legacy &&
    record(
      scope.slice(1).flatMap((level) => level.options),
      values,
    )
  const options = levels.map((level, depth) => (depth > 0 && merged) || record(level.options, values))
  return { program, levels, scope, options, values, args, chain }
}

async function invokeChain(job: Job, trail: Trail, chains: readonly Level[]): Promise<Invocation[]> {
  const level = lastLevel(trail)
  const depth = trail.levels.length - 2
  const members: Invocation[] = []
  for (const name of level.command.chain ?? []) {
    const sibling: Command | undefined = named(trail.levels[depth]?.commands ?? [], name)
    let member = sibling && (await descend(trail, depth, sibling))
    while (member && hasDefault(member)) member = await descendByDefault(member)
    const path = member && lastLevel(member).path.join(' ')
    if (!member || chains.some((chain) => chain.path.join(' ') === path)) {
      throw new Refusal({ kind: 'bad-reference', key: 'chain', name, level })
    }
    members.push(await invoke(job, member, chains))
  }
  return members
}

function takesArguments(invocation: Invocation): boolean {
  const { args, argName } = lastLevel(invocation).command
  return Boolean(args?.length || argName || invocation.chain?.some(takesArguments))
}

function record(options: readonly Option[], values: ReadonlyMap<Option, Value>): Record<string, unknown> {
  const entries: [string, unknown][] = []
  for (const option of options) {
    const found = values.get(option)
    if (found) for (const name of option.names) entries.push([keyOf(name), found.value])
  }
  // Unlike assignment, this makes `__proto__` an ordinary key.
  return Object.fromEntries(entries)
}
