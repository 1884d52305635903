import type { Invocation } from '@gli-ts/tree'
import { msg } from '../message.js'
import type { Feature, Load } from '../run/feature.js'
import { withHeading } from './heading.js'

export function failure(load: Load<typeof import('./entry.js')>): Feature {
  return {
    explain: async (run, route, problem) => (await load()).errorFor(run, route, problem),
    beforeRun: (run, invocation) =>
      needsWarning(invocation)
        ? import('./notices.js').then(({ warnOf }) => warnOf(run, invocation))
        : undefined,
    showWarning: (run, message) =>
      run.surroundings.stderr.write(`${withHeading(run, 'warning', run.t(message))}\n`),
    async report(run, thrown): Promise<number> {
      try {
        return await (await load()).report(run, thrown)
      } catch (cause) {
        // As when the action has used up all file handles. Its own message cannot be masked now, and so is left out.
        const message = msg('the run failed, and its message cannot be shown: {cause}', { cause: `${cause}` })
        run.surroundings.stderr.write(`${withHeading(run, 'error', run.t(message))}\n`)
        return 1
      }
    },
  }
}

function needsWarning({ notices, levels, values, chain }: Invocation): boolean | undefined {
  return (
    notices.length > 0 ||
    levels.some(({ command }) => command.deprecated) ||
    [...values].some(([option, { source }]) => option.deprecated && source.kind !== 'default') ||
    chain?.some(needsWarning)
  )
}
