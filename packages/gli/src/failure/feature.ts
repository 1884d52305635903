import type { Feature, Load } from '../run/feature.js'
import { deprecations } from './deprecations.js'

export function failure(load: Load<typeof import('./entry.js')>): Feature {
  return {
    explain: async (_run, route, problem) => (await load()).errorFor(route, problem),
    admit(run, invocation): undefined {
      for (const warning of deprecations(invocation)) run.warn(warning)
    },
    report: async (run, thrown) => (await load()).report(run, thrown),
  }
}
