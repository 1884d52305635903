import { childLevel, findCommand, type Problem, type Route } from '@gli-ts/tree'
import type { GliError } from '../errors.js'
import { errorOf } from './problems.js'

export { report } from './report.js'

/** The error for a problem with the run's line. */
export async function errorFor(route: Route, problem: Problem): Promise<GliError> {
  // The value of an option that stands too early hides the command after it, which may be the option's owner.
  const level = problem.kind === 'unknown-option' ? route.branch : undefined
  const named = level && route.args.map((word) => findCommand(level, word)).find(Boolean)
  return errorOf(
    problem,
    named ? { ...route, scope: [...route.scope, await childLevel(level, named)] } : route,
  )
}
