import type { Handler, Node } from '../definition/definition.js'
import { callable } from '../dsl/command-builder.js'
import { checkKeys, Mistake, type Spec } from '../dsl/declare.js'
import type { Feature, Load } from '../run/feature.js'
import type { RunView } from '../run/view.js'
import type { Effect } from '../types/output.js'
import { commandsRunBy } from './chained.js'
import { isJsonSwitch } from './json-switch.js'
import type { Task } from './progress-line.js'

/** The progress of each run. It is `false` once the run is over. */
const tasks = new WeakMap<RunView, Task | false>()

export function output(
  loadResult: Load<typeof import('./entry.js')>,
  loadProgress: Load<typeof import('./progress-line.js')>,
  loadFailure: Load<typeof import('./json-failure.js')>,
): Feature<never, 'result' | 'effect'> {
  // A command with a result has loaded this by the time that a line reaches it.
  let results: typeof import('./entry.js') | undefined
  return {
    calls: {
      result(action: Handler, spec: Spec = {}): unknown {
        return this.declare('result', undefined, () => {
          checkKeys(spec, ['print', 'schema'])
          const { print, schema } = spec
          if (print !== undefined) callable(print)
          if (schema !== undefined && Object(schema) !== schema)
            throw new Mistake('a schema is a JSON Schema object or a Standard Schema')
          this.action(callable(action)).definition.result = { print, schema } as Node['result']
        })
      },
      effect(effect: Effect): unknown {
        this.choose('effect', effect, ['read', 'write', 'destructive']).definition.effect = effect
        return this
      },
    },

    settle: (builder) =>
      (builder.definition.result || builder.definition.chain) &&
      commandsRunBy(builder).then(async (commands) => {
        if (!commands.some(({ result }) => result)) return
        results = await loadResult()
        results.addJsonSwitch(builder)
      }),
    admit: (run, invocation) => results?.settleWarnings(run, invocation),
    warning: (run, message) => results?.holdWarning(run, message),
    present: (...given) => results?.present(...given),

    progress(run, latest): void {
      const { audience, surroundings } = run
      let task = tasks.get(run)
      if (audience) audience.progress(latest)
      if (audience || task === false || !surroundings.stderr.isTTY || surroundings.env.TERM === 'dumb') return
      task ??= { latest, opened: loadProgress().then(({ openLine }) => openLine(run, task as Task)) }
      tasks.set(run, task)
      task.latest = latest
      task.line?.show(latest)
    },

    end(run): Promise<void> | undefined {
      const task = tasks.get(run)
      tasks.set(run, false)
      return task ? task.opened.then(() => task.line?.end()) : undefined
    },

    showFailures: (run, failures) =>
      run.argv.includes('--json') || run.route?.scope.some(({ options }) => options.some(isJsonSwitch))
        ? Promise.all([loadResult(), loadFailure()]).then(([{ heldBack }, { showAsJson }]) =>
            showAsJson(run, failures, heldBack(run)),
          )
        : undefined,
  }
}
