import type { Option } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import type { AppBuilder } from '../dsl/app-builder.js'
import { checkKeys, Mistake, nameList, type Spec } from '../dsl/declare.js'
import type { Feature, Load } from '../run/feature.js'
import type { RunView } from '../run/view.js'
import type { ConfigSpec } from '../types/config.js'
import type { ConfigCalls } from '../types/config-calls.js'
import type { Pending, Scope } from '../types/scope.js'
import type { SettingSchema } from '../types/settings.js'
import type { Readings } from './reading/loader.js'

const SPEC_KEYS = ['locate', 'merge', 'onLocate', 'onParse', 'onWrite', 'flag', 'env', 'stopAt', 'command']

/** Most runs only read, so the commands load apart from the layer. */
export function config(
  loadLayer: Load<typeof import('./layer.js')>,
  loadCommands: Load<typeof import('./commands.js')>,
): Feature<keyof ConfigCalls<unknown, Scope, Pending>> {
  const readings: Readings = new WeakMap()
  const loadAliases = async (): Promise<typeof import('./aliases/entry.js')> =>
    (await loadLayer()).loadAliases()
  return {
    appCalls: {
      config(name: string | readonly string[], spec: ConfigSpec = {}): unknown {
        const files = [name].flat()
        return this.declare('config', files[0], () => {
          checkKeys(spec as Spec, SPEC_KEYS)
          const { flag = false, command = 'config', env, stopAt } = spec
          if (![env, stopAt].every((it) => it === undefined || isText(it)))
            throw new Mistake('env and stopAt each take a name')
          const names = flag && nameList(flag === true ? ['config-file', 'config'] : flag)
          const desc = 'Read this config file and no other'
          const option: Option | undefined = names
            ? { kind: 'flag', names, desc, type: 'path', argName: 'FILE', builtin: true }
            : undefined
          useConfig(this, {
            name: files[0] as string,
            names: files.length > 1 ? files : undefined,
            spec,
            flag: option,
          })
          if (option) this.addOption(option)
          if (command === false) return
          this.addBuiltin(command, 'Show or change the settings in the config file', async () =>
            (await loadCommands()).configCommand(this.app, readings),
          )
        })
      },
      configFile(name: string): unknown {
        return this.declare('configFile', name, () => {
          useConfig(this, { name, spec: { locate: 'home' }, single: true })
          this.addBuiltin('initconfig', 'Create the config file from the global options given', async () =>
            (await loadCommands()).initconfigCommand(readings),
          )
        })
      },
      setting(name: string, schema: SettingSchema): unknown {
        return this.declare('setting', name, () => {
          const { settings = [] } = this.app
          const all = new Map(settings)
          if (!isText(name) || /[\s=]/.test(name)) throw new Mistake("it needs a key without spaces or '='")
          if (name === 'commands' || all.has(name)) throw new Mistake('that key of the file is taken')
          if (typeof schema !== 'function' && !schema?.['~standard'])
            throw new Mistake('it needs a Standard Schema or a function')
          this.set({ settings: all.set(name, schema) })
        })
      },
      aliases(): unknown {
        return this.set({ aliases: true })
      },
    },
    replace: (run, word, soFar) =>
      hasAliases(run) && loadAliases().then((it) => it.expandAlias(run, word, soFar)),
    routed: (run, route) => hasAliases(run) && loadAliases().then((it) => it.checkAliases(run, route)),
    aliases: (run, route) => hasAliases(run) && loadAliases().then((it) => it.listAliases(run, route)),
    layer: (run, route) => run.app.config && loadLayer().then((it) => it.openConfig(run, route, readings)),
    supply: (run, name) => run.app.settings?.get(name) && loadLayer().then((it) => it.useSetting(run, name)),
  }
}

function hasAliases({ app }: RunView): AppDefinition['config'] {
  return app.aliases ? app.config : undefined
}

function isText(value: unknown): boolean {
  return typeof value === 'string' && value !== ''
}

function useConfig(builder: AppBuilder, config: NonNullable<AppDefinition['config']>): void {
  if (!(config.names ?? [config.name]).every(isText)) throw new Mistake("it needs the file's name")
  if (builder.app.config) throw new Mistake('the app has a config file already')
  builder.set({ config })
}
