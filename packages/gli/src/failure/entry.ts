import { childLevel, findCommand, type Problem, type Route } from '@gli-ts/tree'
import { type Hook, type Node, nodeOf } from '../definition/definition.js'
import { CustomExit, type GliError } from '../errors.js'
import type { RunView } from '../run/view.js'
import type { ErrorContext } from '../types/context.js'
import { messageFor } from './message.js'
import { errorOf } from './problems.js'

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

/** Shows a run's failures to the `onError` hooks and the user. The first failure decides the exit code. */
export async function report(run: RunView, thrown: readonly unknown[]): Promise<number> {
  let code = 0
  for (const error of thrown.map(asError)) {
    if (error instanceof CustomExit && error.exitCode === 0) {
      if (error.message) run.surroundings.stdout.write(`${error.message}\n`)
      continue
    }
    if (isClosedPipe(run, error)) continue
    code ||= exitCodeOf(error)
    for (const unhandled of await askHooks(run, error)) {
      if (unhandled instanceof CustomExit) code = exitCodeOf(unhandled)
      // The page that goes with a message can fail to load, and must not take the message with it.
      const text = await messageFor(run, unhandled).catch((cause) => messageFor(run, both(unhandled, cause)))
      if (text) run.surroundings.stderr.write(text)
    }
  }
  return code
}

/** Calls the hooks, innermost first, and gives the errors to print. An `exitNow` in a hook replaces the failure. */
async function askHooks(run: RunView, error: Error): Promise<Error[]> {
  const nodes: Node[] = run.levels.length > 0 ? run.levels.map(nodeOf).reverse() : [run.app]
  const raised: Error[] = []
  let handled = false
  for (const hook of nodes.flatMap((node): readonly Hook[] => node.hooks ?? [])) {
    try {
      if (hook.kind === 'onError' && (await hook.run(error, errorContext(run))) === false) handled = true
    } catch (cause) {
      if (cause instanceof CustomExit) handled = true
      if (cause !== error || handled) raised.push(asError(cause))
    }
  }
  return handled ? raised : [error, ...raised]
}

function errorContext({ app, levels, invocation, surroundings }: RunView): ErrorContext {
  const { command = app, path = [] } = levels.at(-1) ?? {}
  const { stdin, stdout, stderr, env } = surroundings
  return {
    global: invocation?.options[0] ?? {},
    command: { name: command.names[0] as string, path },
    stdin,
    stdout,
    stderr,
    env,
    // A working directory that is gone may be what failed.
    get cwd(): string {
      return surroundings.cwd
    },
  }
}

/** An action that waits for its writes fails when the reader has gone, which is no failure of the run. */
function isClosedPipe({ surroundings }: RunView, error: NodeJS.ErrnoException): boolean {
  return (
    error.code === 'EPIPE' &&
    process.getBuiltinModule('node:stream').isErrored(surroundings.stdout as NodeJS.WritableStream)
  )
}

function both(error: Error, cause: unknown): Error {
  return new Error(`${error.message}\n${asError(cause).message}`, { cause })
}

function asError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  const { message, exitCode } = Object(thrown) as { message?: unknown; exitCode?: unknown }
  const said = message ?? thrown
  const text = typeof said === 'string' ? said : process.getBuiltinModule('node:util').inspect(said)
  return Object.assign(new Error(text, { cause: thrown }), exitCode === undefined ? {} : { exitCode })
}

function exitCodeOf(error: Error): number {
  const { exitCode } = error as { exitCode?: unknown }
  return typeof exitCode === 'number' && Number.isInteger(exitCode) && exitCode >= 0 && exitCode <= 255
    ? exitCode
    : 1
}
