import type { Feature, Load } from '../run/feature.js'

export function failure(load: Load<typeof import('./entry.js')>): Feature {
  return {
    explain: async (_run, route, problem) => (await load()).errorFor(route, problem),
    report: async (run, thrown) => (await load()).report(run, thrown),
  }
}
