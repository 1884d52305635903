// Under `--json`, sends all that is not the result to stderr, so that a script can parse stdout.
import type { Layer, Route } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import { briefOutput } from '../text/brief-output.js'
import { turnsOn } from '../text/value-text.js'
import { printsData } from './hook-spec.js'
import { intercept } from './intercept.js'
import { commandOf, isJsonSwitch, wantsJson } from './json-switch.js'
import { outputOf, type Write } from './result-output.js'

export function keepStdoutForJson(
  run: RunView,
  route: Route,
  work: () => Promise<number>,
): Promise<number> | undefined {
  if (run.audience || route.request || route.problem || !commandOf(route)?.result) return undefined
  const { surroundings } = run
  const output = outputOf(run)
  run.state.set('result output', output)
  const isJson = (): boolean =>
    run.invocation
      ? wantsJson(output.member ?? run.invocation, run.invocation) || printsData(run.invocation)
      : turnsOn(earlyJson(run, route))
  const diverts = (): boolean => !output.isWriting && isJson()
  const isBuilt = 'pipe' in briefOutput(run)
  surroundings.divertsStdout = diverts
  if (run.io.stdout && run.io.stdout !== process.stdout) return undefined

  const take: Write = (...given) =>
    (output.redirect ?? (surroundings.stderr.write as Write)).apply(surroundings.stderr, given)
  const { ownsProcess } = run
  if (ownsProcess) {
    // This is never undone, since a timer may still print after the run.
    const divert = (): unknown => divertProcess(() => ownsProcess() && diverts(), take)
    if (isBuilt) divert()
    else onFirstUseOfStdout(divert)
    return undefined
  }

  // Other runs and their host share the process, so what counts is on whose behalf something prints.
  const own = new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<true>()
  // Disposers and `onError` hooks run after `work`, and so outside of it.
  let isEnding = false
  const undo = divertProcess(() => (own.getStore() ?? isEnding) && diverts(), take)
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

/** What the line or a variable says of `--json`. Hooks such as `prepare` run before a config file can. */
function earlyJson(run: RunView, { given, scope }: Route): unknown {
  const typed = [...given].findLast(([option]) => isJsonSwitch(option))?.[1].at(-1)
  const [variables] = run.settings().layers as Layer[]
  return (
    typed ??
    scope
      .flatMap((level) =>
        level.options.filter(isJsonSwitch).flatMap((option) => variables?.(option, level)?.value ?? []),
      )
      .at(-1)
  )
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
      undos.push(intercept(console, name, applies, (...given) => void take(`${format(...given)}\n`)))
  }
  return () => {
    for (const undo of undos) undo()
  }
}

function onFirstUseOfStdout(use: () => void): void {
  const before = Object.getOwnPropertyDescriptor(process, 'stdout') as PropertyDescriptor
  Object.defineProperty(process, 'stdout', {
    configurable: true,
    get(): unknown {
      Object.defineProperty(process, 'stdout', before)
      use()
      return process.stdout
    },
  })
}
