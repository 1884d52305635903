import { callable } from '../dsl/command-builder.js'
import { Mistake } from '../dsl/declare.js'
import type { Feature, Load } from '../run/feature.js'
import type { UnknownOptions } from '../types/context.js'
import type { LayerHook } from '../types/layers.js'

/** The app's own sources of values. */
export function layers(load: Load<typeof import('./entry.js')>): Feature<'layer'> {
  return {
    appCalls: {
      layer(name: string, read: LayerHook<UnknownOptions>): unknown {
        return this.declare('layer', undefined, () => {
          const { layers: earlier = [] } = this.app
          if (typeof name !== 'string' || !name || earlier.some((layer) => layer.name === name))
            throw new Mistake('it needs a name that no other layer has')
          this.set({ layers: [...earlier, { name, read: callable(read) }] })
        })
      },
    },
    appLayers: (run, route) => run.app.layers && load().then((it) => it.openLayers(run, route)),
    beforeRun: (run, ...given) => run.app.layers && load().then((it) => it.checkResolved(run, ...given)),
  }
}
