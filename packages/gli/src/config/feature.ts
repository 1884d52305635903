import type { Option } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import type { AppBuilder } from '../dsl/app-builder.js'
import { checkKeys, Mistake, nameList, type Spec } from '../dsl/declare.js'
import type { Feature, Load } from '../run/feature.js'
import type { ConfigSpec } from '../types/config.js'

const SPEC_KEYS = ['locate', 'merge', 'onLocate', 'onParse', 'onWrite', 'flag', 'command']

/** Most runs only read, so the commands load apart from the layer. */
export function config(
  loadLayer: Load<typeof import('./layer.js')>,
  loadCommands: Load<typeof import('./commands.js')>,
): Feature {
  return {
    appCalls: {
      config(name: string, spec: ConfigSpec = {}): unknown {
        return this.declare('config', name, () => {
          checkKeys(spec as Spec, SPEC_KEYS)
          const { flag = false, command = 'config' } = spec
          const names = flag && nameList(flag === true ? ['config-file', 'config'] : flag)
          const desc = 'Read this config file and no other'
          const option: Option | undefined = names
            ? { kind: 'flag', names, desc, type: 'path', argName: 'FILE', builtin: true }
            : undefined
          useConfig(this, { name, spec, flag: option })
          if (option) this.addOption(option)
          if (command === false) return
          this.addBuiltin(command, 'Show or change the settings in the config file', async () =>
            (await loadCommands()).configCommand(this.app),
          )
        })
      },
      configFile(name: string): unknown {
        return this.declare('configFile', name, () => {
          useConfig(this, { name, spec: { locate: 'home' }, single: true })
          this.addBuiltin('initconfig', 'Create the config file from the global options given', async () =>
            (await loadCommands()).initconfigCommand(),
          )
        })
      },
    },
    layer: (run, route) => run.app.config && loadLayer().then(({ openConfig }) => openConfig(run, route)),
  }
}

function useConfig(builder: AppBuilder, config: NonNullable<AppDefinition['config']>): void {
  if (typeof config.name !== 'string' || config.name === '') throw new Mistake("it needs the file's name")
  if (builder.app.config) throw new Mistake('the app has a config file already')
  builder.set({ config })
}
