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
    showWarning: (run, message) =>
      run.surroundings.stderr.write(`${run.t('warning: {message}', { message })}\n`),
    async report(run, thrown): Promise<number> {
      try {
        return await (await load()).report(run, thrown)
      } catch (cause) {
        // As when the action has used up all file handles. Its own message cannot be masked now, and so is left out.
        run.surroundings.stderr.write(`error: the run failed, and its message cannot be shown: ${cause}\n`)
        return 1
      }
    },
  }
}
