import type { AppDefinition } from '../definition/definition.js'
import { callable } from '../dsl/command-builder.js'
import type { Feature, Load } from '../run/feature.js'

/** Lets global options choose the working directory, more variables and the config file. */
export function prepare(load: Load<typeof import('./entry.js')>): Feature<'prepare'> {
  return {
    appCalls: {
      prepare(hook: NonNullable<AppDefinition['prepare']>[number]): unknown {
        return this.declare('prepare', undefined, () =>
          this.set({ prepare: [...(this.app.prepare ?? []), callable(hook)] }),
        )
      },
    },
    prepare: (run, route) => run.app.prepare && load().then((entry) => entry.prepare(run, route)),
    beforeRun: (run, invocation, route) =>
      run.app.prepare && load().then((entry) => entry.checkResolved(run, invocation, route)),
  }
}
