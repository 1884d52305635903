// Under `--json`, sends all that is not the result to stderr, so that a script can parse stdout.
import type { Route } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import { intercept } from './intercept.js'
import { commandOf, isJsonSwitch, wantsJson } from './json-switch.js'
import { outputTo, type Write } from './result-output.js'

export function keepStdoutForJson(
  run: RunView,
  route: Route,
  work: () => Promise<number>,
): Promise<number> | undefined {
  if (run.audience || route.request || route.problem || !commandOf(route)?.result) return undefined
  const { surroundings } = run
  const stream = surroundings.stdout
  const output = outputTo(stream)
  run.state.set('result output', output)
  // Hooks such as `prepare` run before the line is resolved.
  const typed = [...route.given].findLast(([option]) => isJsonSwitch(option))?.[1].at(-1)
  const isJson = (): boolean =>
    run.invocation
      ? wantsJson(output.member ?? run.invocation, run.invocation)
      : /^(true|yes|on|1)$/i.test(`${typed}`)
  surroundings.divertsStdout = isJson
  if (run.io.stdout && stream !== process.stdout) return undefined

  // Beside `main`, other runs and their host share the process, so what counts is on whose behalf something prints.
  const own = run.ownsProcess
    ? undefined
    : new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<true>()
  // Disposers and `onError` hooks run after `work`, and so outside of it.
  let isEnding = false
  const isOwn = run.ownsProcess ?? ((): boolean => own?.getStore() ?? isEnding)
  const undo = divertProcess(
    () => !output.isWriting && isOwn() && isJson(),
    (...given) => (output.redirect ?? surroundings.stderr.write).apply(surroundings.stderr, given),
  )
  // After `main`, a timer may still print.
  if (!own) return undefined
  const { onEnd } = run
  run.onEnd = (code): unknown => {
    undo()
    own.disable()
    return onEnd?.(code)
  }
  return own.run(true, work).finally(() => {
    isEnding = true
  })
}

/** Hands what the process prints to `take` while `applies`. Gives the way to stop that. */
function divertProcess(applies: () => boolean, take: Write): () => void {
  const { stdout, versions } = process
  const undos = [
    intercept(stdout, 'write', applies, (...given) => {
      take(...(given as Parameters<Write>))
      // A pipe would wait for this stream to drain, which it never does.
      return true
    }),
  ]
  // The console of these runtimes does not write through `process.stdout`.
  if (versions.bun || versions.deno) {
    const { format } = process.getBuiltinModule('node:util')
    for (const name of ['log', 'info', 'debug'] as const)
      undos.push(intercept(console, name, applies, (...given) => take(`${format(...given)}\n`)))
  }
  return () => {
    for (const undo of undos) undo()
  }
}
