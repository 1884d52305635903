import { type App, BadCommandLine, DefinitionError, type Scope } from 'gli-ts'
import { label } from '../message.js'
import type { Sought } from './advice.js'
import { accountOf, keyOf } from './key.js'

type None = Record<never, never>

/** Reads masked flags from the system's keychain, and adds the commands `secret set` and `secret delete`. */
export function keychain(): (app: App) => App<None, Scope<None, undefined, [], None, None, 'layers'>> {
  return (app) => {
    if (!('layer' in app))
      throw new DefinitionError('keychain() is for the app, and cannot be applied to a command')
    // An error knows neither which flags are masked nor the profile. A run's variables stand for the run.
    const sought = new WeakMap<object, Map<string, Sought | undefined>>()
    return app
      .layer('keychain', async ({ mask, name, command }, context) => {
        const { env, profile } = context
        const key = keyOf(command.path, name)
        const secret = mask
          ? await (await import('./store.js')).readSecret(context, accountOf(key, profile))
          : undefined
        const missing = mask && !secret ? { program: context.app.name, key, profile } : undefined
        sought.set(env, (sought.get(env) ?? new Map()).set(name, missing))
        return secret
      })
      .onError(async (error, context) => {
        const flags = sought.get(context.env)
        if (flags && error instanceof BadCommandLine) (await import('./advice.js')).advise(error, flags)
      })
      .command(
        'secret',
        { desc: label("Keep secrets in the system's keychain"), builtin: true },
        async (secret) => (await import('./commands.js')).addCommands(secret, app),
      )
  }
}
