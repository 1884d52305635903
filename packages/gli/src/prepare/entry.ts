import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { type Invocation, keyOf, type Level, type Option, type Route, resolveOption } from '@gli-ts/tree'
import { BadCommandLine, DefinitionError } from '../errors.js'
import { optionName } from '../failure/advice.js'
import { expandHome } from '../run/paths.js'
import type { RunView } from '../run/view.js'
import { quote } from '../text/quote.js'
import type { UnknownOptions } from '../types/context.js'

const KEYS = ['cwd', 'env', 'configFile']

/** One call of the hook. */
interface Attempt {
  readonly given: Route['given']
  /** The options that the hook looked at. */
  readonly read: Set<Option>
  /** The path options that gave the working directory, with their values from before it changed. */
  readonly folders: Map<Option, unknown>
  done?: Promise<void>
}

const attempts = new WeakMap<RunView, Attempt>()

/**
 * Calls the hook, once. An alias can only be looked up after that, and its words may then set an option that the hook
 * has read. Only in that case is the hook called again, since the option would otherwise be ignored without a word.
 */
export async function prepare(run: RunView, route: Route): Promise<void> {
  const earlier = attempts.get(run)
  const isSame = (option: Option): boolean =>
    isDeepStrictEqual(earlier?.given.get(option), route.given.get(option))
  // Once a command runs, its surroundings are settled.
  const isRunning = run.invocation && !run.invocation.levels.at(-1)?.command.builtin
  if (earlier && (isRunning || [...earlier.read].every(isSame))) return earlier.done
  const given = new Map(Array.from(route.given, ([option, uses]) => [option, [...uses]]))
  const attempt: Attempt = { given, read: new Set(), folders: new Map() }
  attempts.set(run, attempt)
  attempt.done = callHook(run, route.levels[0] as Level, attempt)
  return attempt.done
}

/** Squares a resolved line with what the hook has done. */
export function admit(run: RunView, invocation: Invocation, { given }: Route): void {
  const attempt = attempts.get(run)
  if (!attempt) return
  if (invocation === run.invocation) keepFolder(attempt, invocation)
  else
    for (const option of attempt.read) {
      if (given.has(option) && !isDeepStrictEqual(given.get(option), attempt.given.get(option)))
        run.warn(`invoke(): ${optionName(option)} does not reach prepare(), which has run already`)
    }
}

/** `-C sub` names a folder from where the user stood, so it must not become `sub/sub`. */
function keepFolder({ folders }: Attempt, { options, values }: Invocation): void {
  for (const [option, value] of folders) {
    const isOwn = values.get(option)?.source.kind !== 'config'
    if (isOwn) for (const name of option.names) (options[0] as UnknownOptions)[keyOf(name)] = value
  }
}

async function callHook(run: RunView, root: Level, { given, read, folders }: Attempt): Promise<void> {
  const { surroundings } = run
  surroundings.prepared = undefined
  const values = new Map<Option, unknown>()
  const global: UnknownOptions = {}
  for (const option of root.options.filter(({ builtin }) => !builtin)) {
    const found = await resolveOption(option, root, given, run.settings())
    const line = { ...(run.route as Route), program: run.app, levels: [root], scope: [root], given }
    const refusal = found.problem && (await run.ask('explain', line, found.problem))
    if (!found.problem) values.set(option, found.value)
    const get = (): unknown => {
      // The hook must not act as if a bad value had not been given.
      if (refusal) throw refusal
      read.add(option)
      return values.get(option)
    }
    for (const name of option.names) Object.defineProperty(global, keyOf(name), { enumerable: true, get })
  }

  const { env } = surroundings
  const changes = checked(
    await run.app.prepare?.({
      global,
      env,
      get cwd(): string {
        return surroundings.cwd
      },
    }),
  )
  const added = Object.entries(changes.env ?? {}).filter(([, value]) => value !== undefined)
  const whole = (path: string): string => {
    const expanded = expandHome(path, env)
    return expanded.startsWith('/') ? resolve(expanded) : resolve(surroundings.cwd, expanded)
  }
  const cwd = changes.cwd ? folderAt(whole(changes.cwd)) : undefined
  surroundings.prepared = { cwd, env: added.length > 0 ? { ...env, ...Object.fromEntries(added) } : env }
  if (changes.configFile)
    surroundings.prepared = { ...surroundings.prepared, configFile: whole(changes.configFile) }
  for (const option of read) {
    const value = values.get(option)
    if (cwd && option.type === 'path' && [value].flat().includes(cwd)) folders.set(option, value)
  }
}

function checked(changes: unknown): NonNullable<RunView['surroundings']['prepared']> {
  const fail = (mistake: string): never => {
    throw new DefinitionError(`prepare(): ${mistake}`)
  }
  if (changes === undefined || changes === null) return {}
  if (typeof changes !== 'object')
    fail(`the hook gave ${typeof changes}; it gives nothing, or { ${KEYS.join(', ')} }`)
  for (const [key, value] of Object.entries(changes)) {
    if (!KEYS.includes(key)) fail(`the hook gave the key '${key}'; it can give ${KEYS.join(', ')}`)
    const wanted = key === 'env' ? 'object' : 'string'
    if (value !== undefined && typeof value !== wanted) fail(`${key} must be of the type ${wanted}`)
  }
  return changes
}

function folderAt(path: string): string {
  let why = 'it is no folder'
  try {
    if (statSync(path).isDirectory()) return path
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    why = code === 'ENOENT' || code === 'ENOTDIR' ? 'there is no such folder' : `it cannot be read (${code})`
  }
  throw new BadCommandLine(`cannot work in ${quote(path)}: ${why}`, { code: 'INVALID_VALUE', value: path })
}
