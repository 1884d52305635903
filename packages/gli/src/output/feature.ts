import type { Handler, Node } from '../definition/definition.js'
import { callable } from '../dsl/command-builder.js'
import { checkKeys, Mistake, type Spec } from '../dsl/declare.js'
import type { Feature, Load } from '../run/feature.js'
import type { RunView } from '../run/view.js'
import type { Effect } from '../types/output.js'
import { addSwitch, settleWith } from './added-switches.js'
import { heldBack } from './held-back.js'
import { commandOf, isJsonSwitch, wantsJson } from './json-switch.js'
import type { Task } from './progress-line.js'

/** The progress of each run. It is `false` once the run is over. */
const tasks = new WeakMap<RunView, Task | false>()

export function output(
  loadResult: Load<typeof import('./entry.js')>,
  loadProgress: Load<typeof import('./progress-line.js')>,
  loadFailure: Load<typeof import('./json-failure.js')>,
): Feature {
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
      settleWith(builder, (commands) => {
        if (!commands.some(({ result }) => result)) return
        // A chain's output is the results of its members.
        builder.definition.result ??= {}
        addSwitch(builder, { names: ['json'], desc: 'Print the result as JSON', negatable: true })
      }),

    present: (run, invocation, value, context) =>
      commandOf(invocation)?.result &&
      loadResult().then(({ present }) => present(run, invocation, value, context)),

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

    warning(run, message): true | undefined {
      const { route, invocation, audience } = run
      if (audience || !commandOf(route)?.result || (invocation && !wantsJson(invocation))) return undefined
      heldBack(run).add(`warning: ${message}\n`)
      return true
    },

    admit(run, invocation): undefined {
      if (run.audience || invocation !== run.invocation || !commandOf(invocation)?.result) return
      const held = heldBack(run)
      if (!wantsJson(invocation)) held.release()
    },

    showFailures(run, failures): Promise<boolean> | undefined {
      const { route, argv, audience } = run
      const command = commandOf(route)
      // A line that went astray before its command may still have been meant for one with a result.
      const isAstray = route?.problem || !command?.runnable
      const hasSwitch = route?.scope.some(({ options }) => options.some(isJsonSwitch))
      if (audience || !(command?.result || (isAstray && (hasSwitch || argv.includes('--json')))))
        return undefined
      return loadFailure().then(({ showAsJson }) => showAsJson(run, failures, heldBack(run)))
    },
  }
}
