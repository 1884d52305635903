import type { Feature, Load } from '../run/feature.js'
import { deprecations } from './deprecations.js'

export function failure(load: Load<typeof import('./entry.js')>): Feature {
  return {
    explain: async (run, route, problem) => (await load()).errorFor(run, route, problem),
    admit(run, invocation): Promise<void> | undefined {
      for (const warning of deprecations(invocation)) run.warn(warning)
      if (invocation.notices.length === 0) return undefined
      return load().then(({ warningsFor }) => {
        for (const warning of warningsFor(invocation.notices)) run.warn(warning)
      })
    },
    report: async (run, thrown) => (await load()).report(run, thrown),
  }
}
