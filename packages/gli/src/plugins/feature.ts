import type { AppDefinition } from '../definition/definition.js'
import { callable } from '../dsl/command-builder.js'
import { Mistake } from '../dsl/declare.js'
import type { Feature, Load } from '../run/feature.js'

/** Commands from elsewhere: from folders of modules, from `commandMissing` and from programs in PATH. */
export function plugins(
  loadFolders: Load<typeof import('./entry.js')>,
  loadMissing: Load<typeof import('./missing-command.js')>,
): Feature<'commandsFrom' | 'commandMissing' | 'externalCommands'> {
  return {
    appCalls: {
      commandsFrom(folder: string | URL): unknown {
        return this.declare('commandsFrom', undefined, () => {
          if (!(folder instanceof URL || (typeof folder === 'string' && folder)))
            throw new Mistake('it takes the path or URL of a folder')
          this.app.pluginFolders.push(folder)
        })
      },
      commandMissing(find: NonNullable<AppDefinition['commandMissing']>[number]): unknown {
        return this.declare('commandMissing', undefined, () =>
          this.set({ commandMissing: [...(this.app.commandMissing ?? []), callable(find)] }),
        )
      },
      externalCommands(): unknown {
        return this.set({ externalCommands: true })
      },
    },
    extend: (run, builder, onBroken) =>
      builder.app.pluginFolders.length > 0
        ? loadFolders().then(({ withPlugins }) => withPlugins(builder.fork(), run.surroundings, onBroken))
        : undefined,
    missing: (run, word, soFar, builder) =>
      run.app.commandMissing || run.app.externalCommands
        ? loadMissing().then(({ findMissing }) => findMissing(run, word, soFar, builder))
        : undefined,
  }
}
