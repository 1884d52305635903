import { type App, DefinitionError, type RunContext } from 'gli-ts'
import type { UpdateNoticeSpec } from './spec.js'

/** Tells the user of a newer version, in one line after a command. It asks `latest` at most once a day. */
export function updateNotice(spec: UpdateNoticeSpec): (app: App) => App {
  if (typeof spec?.latest !== 'function' || !['string', 'undefined'].includes(typeof spec.advice))
    throw new DefinitionError('updateNotice() takes { latest, advice }: a function, and optionally a text')
  return (app) =>
    app.around(async (context, next) =>
      isWatched(context) ? (await import('./notice.js')).withNotice(context, spec, next) : next(),
    )
}

/** Whether a person sees this run, and has not turned the notice off. */
function isWatched({ stdout, stderr, env }: Pick<RunContext, 'stdout' | 'stderr' | 'env'>): boolean {
  const isCi = !/^(|0|false|no|off)$/i.test(env.CI?.trim() ?? '')
  return Boolean(stdout.isTTY && stderr.isTTY) && !isCi && env.NO_UPDATE_NOTIFIER === undefined
}
