import {
  envLayer,
  type Level,
  type Option,
  type Problem,
  type Route,
  resolve,
  route,
  variableOf,
} from '@gli-ts/tree'
import { type AppDefinition, isTopic, nodeOf } from '../definition/definition.js'
import { shellCommands } from '../text/shell-words.js'
import type { Fault } from './fault.js'

const ASSIGNMENT = /^[a-z_]\w*=/i

/** Parses each example of a level. No hook or action runs. */
export async function exampleFaults(app: AppDefinition, level: Level): Promise<Fault[]> {
  const faults: Fault[] = []
  for (const { line } of nodeOf(level).examples ?? []) {
    const fault = await lineFault(app, line).catch((error: Error): Fault => fail('error', error.message))
    if (fault) faults.push({ ...fault, message: `the example '${line}' does not parse: ${fault.message}` })
  }
  return faults
}

/** Tries each command of the line that calls the app. If none does, the line is taken for the app's arguments. */
async function lineFault(app: AppDefinition, line: string): Promise<Fault | undefined> {
  const commands = shellCommands(line)
  const calls = commands.flatMap((words) => {
    const place = words.findIndex((word) => word.split('/').at(-1) === app.names[0])
    return place < 0 ? [] : { before: words.slice(0, place), argv: words.slice(place + 1) }
  })
  for (const { before, argv } of calls.length > 0 ? calls : [{ before: [], argv: commands[0] ?? [] }]) {
    const env = Object.fromEntries(
      before.filter((word) => ASSIGNMENT.test(word)).map((word) => word.split(/=(.*)/s)),
    )
    const found = await route(app, argv)
    const showsHelp =
      found.request ||
      (found.levels.length === 1 ? !app.runnable : isTopic((found.levels.at(-1) as Level).command))
    const problem = showsHelp ? found.problem : await problemOf(app, found, env)
    const severity = problem && severityOf(app, found, problem)
    if (!problem || !severity) continue
    const { errorOf } = await import('../failure/entry.js')
    return fail(severity, errorOf(problem, found).message)
  }
  return undefined
}

/** Takes what the user sets up once as given, so that the rest of the line is still checked. */
async function problemOf(
  app: AppDefinition,
  found: Route,
  env: Record<string, string>,
): Promise<Problem | undefined> {
  const layers = [envLayer(app, env)]
  const { problem } = await resolve(found, { layers })
  if (problem?.kind !== 'missing-option') return problem
  const stored = { value: true, source: { kind: 'env', variable: '' }, rank: layers.length + 1 } as const
  const known = new Map(problem.options.filter((it) => isSetUpOnce(app, found, it)).map((it) => [it, stored]))
  return known.size > 0 ? (await resolve(found, { layers, known })).problem : problem
}

/** No example should have to repeat a secret, or a global option of a suite, that can come from elsewhere. */
function isSetUpOnce(app: AppDefinition, { levels, scope }: Route, option: Option): boolean {
  const level = scope.find(({ options }) => options.includes(option))
  if (!level || !(option.mask || (!level.parent && levels.length > 1))) return false
  return Boolean(app.layers || variableOf(app, level, option) || (app.config && option.config !== false))
}

/** Some lines fail only here, for want of the user's shell, files or settings. */
function severityOf(app: AppDefinition, { scope }: Route, problem: Problem): Fault['severity'] | undefined {
  switch (problem.kind) {
    case 'bad-reference':
      return undefined
    case 'unknown-command':
      if (problem.level.parent) return 'error'
      if (app.commandMissing || app.externalCommands) return undefined
      return app.aliases ? 'remark' : 'error'
    case 'invalid-value':
      if (/[$`]/.test(problem.text ?? '')) return undefined
      return problem.check === 'custom' ? 'remark' : 'error'
    case 'missing-option': {
      if (problem.options.every(({ prompt }) => prompt)) return undefined
      const bound = scope.flatMap((level) => level.options.filter((option) => variableOf(app, level, option)))
      return app.config || app.layers || problem.options.every((option) => bound.includes(option))
        ? 'remark'
        : 'error'
    }
    case 'missing-argument':
      return problem.argument.prompt ? undefined : 'error'
    default:
      return 'error'
  }
}

function fail(severity: Fault['severity'], message: string): Fault {
  return { severity, code: 'example', message }
}
