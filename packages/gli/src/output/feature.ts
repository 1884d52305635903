import type { Handler, Node } from '../definition/definition.js'
import { callable } from '../dsl/command-builder.js'
import { checkKeys, Mistake, type Spec } from '../dsl/declare.js'
import type { Feature, Load } from '../run/feature.js'
import type { Effect } from '../types/output.js'
import { commandsRunBy } from './chained.js'
import { commandOf, isJsonSwitch } from './json-switch.js'
import type { Task } from './progress-line.js'

export function output(
  loadResult: Load<typeof import('./entry.js')>,
  loadProgress: Load<typeof import('./progress-line.js')>,
  loadFailure: Load<typeof import('./json-failure.js')>,
): Feature<never, 'result' | 'effect' | 'onResult'> {
  // A command with a result has loaded this by the time that a line reaches it.
  let results: typeof import('./entry.js') | undefined
  return {
    calls: {
      result(action: Handler, spec: Spec = {}): unknown {
        return this.declare('result', undefined, () => {
          checkKeys(spec, ['print', 'columns', 'schema'])
          if (spec.print !== undefined) callable(spec.print)
          this.action(callable(action)).definition.result = { ...spec } as Node['result']
        })
      },
      onResult(hook: Handler, spec: Spec = {}): unknown {
        return this.declare('onResult', undefined, () => {
          checkKeys(spec, ['options', 'printsData', 'last'])
          if (spec.printsData !== undefined) callable(spec.printsData)
          // A copy carries the spec, since one function may be declared twice.
          const own = Object.assign((callable(hook) as Handler).bind(undefined), spec)
          this.definition.resultHooks = [...(this.definition.resultHooks ?? []), own as never]
        })
      },
      effect(effect: Effect, spec: Spec = {}): unknown {
        return this.choose('effect', effect, ['read', 'write', 'destructive']).declare(
          'effect',
          effect,
          () => {
            checkKeys(spec, ['additive'])
            const { additive = false } = spec
            if (additive !== false && (additive !== true || effect !== 'write'))
              throw new Mistake("additive is true or false, and only for 'write'")
            Object.assign(this.definition, { effect, additive: additive || undefined })
          },
        )
      },
    },

    addImplied: (builder) =>
      (builder.definition.result || builder.definition.chain) &&
      commandsRunBy(builder).then(async (commands) => {
        if (!commands.some(({ result }) => result)) return
        results = await loadResult()
        results.finishResult(builder)
      }),
    surround: (...given) => results?.keepStdoutForJson(...given),
    beforeRun: (run, invocation) => results?.beforeResult(run, invocation),
    warning: (run, message) => results?.holdWarning(run, message),
    present: (...given) => results?.present(...given),

    progress(run, latest): void {
      const { audience, surroundings, state } = run
      let task = state.get('progress') as Task | false | undefined
      if (audience) audience.progress(latest)
      if (audience || task === false || !surroundings.stderr.isTTY || surroundings.env.TERM === 'dumb') return
      task ??= { latest, opened: loadProgress().then(({ openLine }) => openLine(run, task as Task)) }
      state.set('progress', task)
      task.latest = latest
      task.line?.show(latest)
    },

    async end(run): Promise<void> {
      const { state, route, invocation } = run
      const task = state.get('progress') as Task | false | undefined
      // Progress that comes later would leave its line on the screen.
      state.set('progress', false)
      if (task) await task.opened.then(() => task.line?.end())
      const isSteered = route?.given.size && route.scope.some(({ command }) => (command as Node).resultHooks)
      if (invocation && isSteered && !commandOf(route)?.result)
        (await import('./idle-options.js')).warnOfIdleOptions(run, route)
    },

    showFailures: (run, failures) =>
      run.argv.includes('--json') || run.route?.scope.some(({ options }) => options.some(isJsonSwitch))
        ? loadFailure().then(({ showAsJson }) => showAsJson(run, failures))
        : undefined,
  }
}
