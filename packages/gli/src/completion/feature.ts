import { label } from '../message.js'
import type { Feature, Load } from '../run/feature.js'

export function completion(load: Load<typeof import('./entry.js')>): Feature<'completion'> {
  return {
    appCalls: {
      completion(): unknown {
        return this.declare('completion', undefined, () =>
          this.addBuiltin('completion', label('Print a tab completion script for a shell'), async () =>
            (await load()).completionCommand(this.app),
          ),
        )
      },
    },
  }
}
