import type { Option } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import type { AppBuilder } from '../dsl/app-builder.js'
import { checkKeys, Mistake, nameList, type Spec } from '../dsl/declare.js'
import { label } from '../message.js'
import type { Feature, Load } from '../run/feature.js'
import type { RunView } from '../run/view.js'
import type { ConfigSpec } from '../types/config.js'
import type { ConfigCalls } from '../types/config-calls.js'
import type { Pending, Scope } from '../types/scope.js'
import type { SettingSchema, SettingSpec } from '../types/settings.js'

const SPEC_KEYS = 'locate merge onLocate onParse onWrite flag env stopAt command profiles extends'

/** Most runs only read, so the commands load apart from the layer. */
export function config(
  loadLayer: Load<typeof import('./layer.js')>,
  loadCommands: Load<typeof import('./commands.js')>,
): Feature<keyof ConfigCalls<unknown, Scope, Pending>> {
  // A run with a config has loaded this by the time that its line is resolved.
  let layer: typeof import('./layer.js') | undefined
  const loadAliases = ({ app }: RunView): Promise<typeof import('./aliases/entry.js')> | undefined =>
    app.aliases ? app.config && import('./aliases/entry.js') : undefined
  return {
    appCalls: {
      config(name: string | readonly string[], spec: ConfigSpec = {}): unknown {
        const files = [name].flat()
        return this.declare('config', files[0], () => {
          checkKeys(spec as Spec, SPEC_KEYS.split(' '))
          const { flag, command = 'config', env, stopAt } = spec
          if (![env, stopAt].every((it) => it === undefined || isText(it)))
            throw new Mistake('env and stopAt each take a name')
          const add = (option: Option): Option => {
            this.addOption(option)
            return option
          }
          useConfig(this, files, () => ({
            spec,
            flag:
              (flag ?? false) === false
                ? undefined
                : add({
                    kind: 'flag',
                    names: nameList(flag === true ? ['config-file', 'config'] : (flag as string)),
                    desc: label('Read this config file and no other'),
                    type: 'path',
                    argName: label('FILE'),
                    builtin: true,
                  }),
            profile: spec.profiles ? profileFlag(this) : undefined,
          }))
          if (command !== false)
            this.addBuiltin(command, label('Show or change the settings in the config file'), async () =>
              (await loadCommands()).configCommand(this.app),
            )
        })
      },
      configFile(name: string): unknown {
        return this.declare('configFile', name, () => {
          useConfig(this, [name], () => ({ spec: { locate: 'home' }, single: true }))
          this.addBuiltin(
            'initconfig',
            label('Create the config file from the global options given'),
            async () => (await loadCommands()).initconfigCommand(),
          )
        })
      },
      setting(name: string, schema: SettingSchema, spec: SettingSpec = {}): unknown {
        return this.declare('setting', name, () => {
          const settings = new Map(this.app.settings)
          checkKeys(spec as Spec, ['mask'])
          const { mask } = spec
          if (!isText(name) || /[\s=]/.test(name)) throw new Mistake("it needs a key without spaces or '='")
          if (name === 'commands' || settings.has(name)) throw new Mistake('that key of the file is taken')
          if (typeof schema !== 'function' && !schema?.['~standard'])
            throw new Mistake('it needs a Standard Schema or a function')
          if (mask && mask !== true && !mask.every?.(isText))
            throw new Mistake("mask takes true or keys, as ['*.token']")
          this.set({ settings: settings.set(name, schema) })
          if (mask) this.set({ settingMasks: new Map(this.app.settingMasks).set(name, mask) })
        })
      },
      aliases(): unknown {
        return this.set({ aliases: true })
      },
    },
    addImplied(builder): undefined {
      const { options, config } = builder.definition as AppDefinition
      // It comes last, so that an option of the app's keeps this spelling.
      const takesName = ({ names, negatable }: Option): boolean | undefined =>
        names.some((name) => /^no-?config$/i.test(name) || (negatable && name === 'config'))
      if (config?.flag && !options.some(takesName))
        builder.addOption({
          kind: 'switch',
          names: ['no-config'],
          desc: label('Read no config file'),
          builtin: true,
        })
    },
    replace: (run, word, soFar) => loadAliases(run)?.then((it) => it.expandAlias(run, word, soFar)),
    routed: (run, route) => loadAliases(run)?.then((it) => it.checkAliases(run, route)),
    aliases: (run, route) => loadAliases(run)?.then((it) => it.listAliases(run, route)),
    layer: (run, route) =>
      run.app.config &&
      loadLayer().then((loaded) => {
        layer = loaded
        return loaded.openConfig(run, route)
      }),
    beforeRun: (...given) => layer?.noticeBefore(...given),
    source: (run, name) => layer?.settingSource(run, name),
    supply: (run, name) =>
      run.app.settings?.get(name) && import('./settings/entry.js').then((it) => it.useSetting(run, name)),
    findings: (_run, app) => app.config && loadCommands().then((it) => it.projectRemarks(app)),
  }
}

/** An app declares the flag itself to give it a letter or a variable. */
function profileFlag(builder: AppBuilder): Option {
  const own = builder.app.options.find(({ kind, names }) => kind === 'flag' && names.includes('profile'))
  const flag = own ?? {
    kind: 'flag',
    names: ['profile'],
    desc: label('Use this profile of the config file'),
    argName: label('name'),
  }
  if (!own) builder.addOption(flag)
  const complete = (context: Record<symbol, { profiles: string[] } | undefined>): string[] =>
    context[Symbol.for('gli-ts.config')]?.profiles ?? []
  return Object.assign(flag, { complete: flag.complete ?? complete })
}

function isText(value: unknown): boolean {
  return typeof value === 'string' && value !== ''
}

function useConfig(
  builder: AppBuilder,
  names: readonly string[],
  declare: () => Omit<NonNullable<AppDefinition['config']>, 'name'>,
): void {
  const [name = ''] = names
  if (![name, ...names].every(isText)) throw new Mistake("it needs the file's name")
  if (builder.app.config) throw new Mistake('the app has a config file already')
  builder.set({ config: { name, names: names.length > 1 ? names : undefined, ...declare() } })
}
