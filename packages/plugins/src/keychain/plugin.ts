import { type App, DefinitionError, type Scope } from 'gli-ts'
import { label } from '../message.js'
import { accountOf, keyOf } from './key.js'

type None = Record<never, never>

/** Reads masked flags from the system's keychain, and adds the commands `secret set` and `secret delete`. */
export function keychain(): (app: App) => App<None, Scope<None, undefined, [], None, None, 'layers'>> {
  return (app) => {
    if (!('layer' in app))
      throw new DefinitionError('keychain() is for the app, and cannot be applied to a command')
    return app
      .layer('keychain', async ({ mask, name, command }, context) =>
        mask
          ? (await import('./store.js')).readSecret(
              context,
              accountOf(keyOf(command.path, name), context.profile),
            )
          : undefined,
      )
      .command(
        'secret',
        { desc: label("Keep secrets in the system's keychain"), builtin: true },
        async (secret) => (await import('./commands.js')).addCommands(secret, app),
      )
  }
}
