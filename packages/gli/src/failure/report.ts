// What becomes of a run's failures: the hooks, the messages and the exit code.
import type { Level } from '@gli-ts/tree'
import { type Hook, type Node, nodeOf } from '../definition/definition.js'
import { BadCommandLine, CustomExit } from '../errors.js'
import { hookContext } from '../help/hook-context.js'
import { joined, MESSAGE, messageOf, msg, render } from '../message.js'
import type { RunView } from '../run/view.js'
import type { RunErrorContext } from '../types/context.js'
import { asError, isInterruption } from './causes.js'
import { messageFor, summaryFor } from './message.js'

/** Shows a run's failures to the `onError` hooks and the user. The first failure decides the exit code. */
export async function report(run: RunView, thrown: readonly unknown[]): Promise<number> {
  let code = 0
  for (const each of thrown) {
    const error = asError(each)
    if (isInterruption(error)) {
      run.lifetime.interrupt({ code: 130 })
    } else if (error instanceof CustomExit && error.exitCode === 0) {
      if (error.message) run.surroundings.stdout.write(`${run.t(messageOf(error))}\n`)
    } else if (!isClosedPipe(run, error)) {
      const { usageExitCode } = run.app
      if (usageExitCode && error instanceof BadCommandLine) Object.assign(error, { exitCode: usageExitCode })
      code ||= exitCodeOf(error)
      const invoked = [...run.otherLines].findLast((line) => 'error' in line && line.error === each)?.route
        .levels
      const unhandled = await askHooks(run, error, invoked)
      for (const left of unhandled) if (left instanceof CustomExit) code = exitCodeOf(left)
      await show(run, unhandled, invoked ?? run.levels)
    }
  }
  return code
}

async function show(run: RunView, errors: readonly Error[], levels: readonly Level[]): Promise<void> {
  const failures = errors.map((error) => ({ error, message: summaryFor(run, error) }))
  if (errors.length > 0 && (await run.ask('showFailures', failures))) return
  for (const error of errors) {
    // The page that goes with a message can fail to load, and must not take the message with it.
    const text = await messageFor(run, error, levels).catch((cause) =>
      messageFor(run, withLoadFailure(error, asError(cause)), levels),
    )
    if (text) run.surroundings.stderr.write(text)
  }
}

function withLoadFailure(error: Error, cause: Error): Error {
  const message = joined([messageOf(error), messageOf(cause)], '\n')
  return Object.assign(new Error(render(message), { cause }), { [MESSAGE]: message })
}

/**
 * Calls the hooks, innermost first, and gives the errors to print. An `exitNow` in a hook replaces the failure.
 * `invoked` are the levels of the invoked command that it came from, if any.
 */
async function askHooks(run: RunView, error: Error, invoked: readonly Level[] = []): Promise<Error[]> {
  const nodes: Node[] = [run.app, ...[...run.levels, ...invoked].map(nodeOf)]
  const raised: Error[] = []
  let handled = false
  for (const hook of [...new Set(nodes)].reverse().flatMap((node): readonly Hook[] => node.hooks ?? [])) {
    if (hook.kind !== 'onError') continue
    try {
      const answer = Promise.resolve(hook.run(error, errorContext(run)))
      if ((await run.lifetime.unlessIdle(answer, msg('an onError hook'))) === false) handled = true
    } catch (cause) {
      if (cause instanceof CustomExit) handled = true
      if (cause !== error || handled) raised.push(asError(cause))
    }
  }
  return handled ? raised : [error, ...raised]
}

function errorContext(run: RunView): RunErrorContext {
  const level = run.levels.at(-1) ?? { command: run.app, path: [] }
  // A spread would read `cwd`.
  return Object.assign(hookContext(run, level), { global: run.invocation?.options[0] ?? {} })
}

/**
 * An action that waits for its writes fails when the reader has gone, which is no failure of the run. Under `main`
 * that has ended the run already, so this is about a stream that `run` was given.
 */
function isClosedPipe({ io, surroundings }: RunView, error: NodeJS.ErrnoException): boolean {
  return error.code === 'EPIPE' && io.stdout !== undefined && surroundings.stdout.errored === error
}

/** Only `exitNow` can ask for success. A process library may report a timeout with the child's exit code, 0. */
function exitCodeOf(error: Error): number {
  const { exitCode } = error as { exitCode?: unknown }
  const lowest = error instanceof CustomExit ? 0 : 1
  const isValid = typeof exitCode === 'number' && Number.isInteger(exitCode)
  return isValid && exitCode >= lowest && exitCode <= 255 ? exitCode : 1
}
