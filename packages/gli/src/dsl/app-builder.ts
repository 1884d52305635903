import type { WrapMode } from '@gli-ts/help'
import { isBuiltinType, type Option } from '@gli-ts/tree'
import { DefinitionError } from '../errors.js'
import { main } from '../run/main.js'
import { Run } from '../run/run.js'
import { surroundingsOf } from '../run/surroundings.js'
import type { App, Runnable, SynopsisFormat } from '../types/app.js'
import type { ConfigSpec } from '../types/config.js'
import type { IO, Surroundings } from '../types/io.js'
import { CommandBuilder, callable } from './command-builder.js'
import { checkKeys, Mistake, nameList, SPEC_KEYS, type Spec, toValueType } from './declare.js'
import { type AppDefinition, editableCopy, type Node } from './definition.js'

/** Starts an app. `name` is the program's name, as help and messages show it. */
export function gli(name: string): App {
  if (!name) throw new DefinitionError("gli() needs the program's name")
  return new AppBuilder(
    editableCopy({ names: [name], types: new Map(), pluginFolders: [] }),
  ) as unknown as App
}

/** The calls that only the app has. `App` is their public type. */
export class AppBuilder extends CommandBuilder implements Runnable {
  constructor(app: AppDefinition) {
    super(app, app, app.names[0] as string)
  }

  programDesc(text: string): this {
    return this.set({ desc: text })
  }

  programLongDesc(text: string): this {
    return this.set({ longDesc: text })
  }

  version(version: string): this {
    return this.set({ version })
  }

  accept(name: string, convert: unknown): this {
    return this.declare('accept', name, () => {
      if (isBuiltinType(name) || this.app.types.has(name))
        throw new Mistake('there is a type of that name already')
      this.app.types.set(name, toValueType(convert))
    })
  }

  commandsFrom(folder: string | URL): this {
    this.app.pluginFolders.push(folder)
    return this
  }

  commandMissing(find: NonNullable<AppDefinition['commandMissing']>): this {
    return this.declare('commandMissing', undefined, () => this.set({ commandMissing: callable(find) }))
  }

  externalCommands(): this {
    return this.set({ externalCommands: true })
  }

  arguments(mode: string): this {
    return this.choose('arguments', mode, ['strict', 'loose']).set({ loose: mode === 'loose' })
  }

  subcommandOptionHandling(mode: string): this {
    return this.choose('subcommandOptionHandling', mode, ['normal', 'legacy']).set({
      legacy: mode === 'legacy',
    })
  }

  autocompleteCommands(prefixes = true): this {
    return this.set({ prefixes })
  }

  sortHelp(sortHelp: 'alpha' | 'manually'): this {
    return this.choose('sortHelp', sortHelp, ['alpha', 'manually']).set({ sortHelp })
  }

  wrapHelpText(wrap: WrapMode): this {
    return this.choose('wrapHelpText', wrap, ['to_terminal', 'verbatim', 'one_line', 'tty_only']).set({
      wrap,
    })
  }

  synopsisFormat(synopsis: SynopsisFormat): this {
    return this.choose('synopsisFormat', synopsis, ['full', 'compact', 'terminal']).set({ synopsis })
  }

  hideCommandsWithoutDesc(hideUndescribed = true): this {
    return this.set({ hideUndescribed })
  }

  showInheritedOptions(showInherited = true): this {
    return this.set({ showInherited })
  }

  envPrefix(prefix: string): this {
    return this.declare('envPrefix', prefix, () => {
      if (!/^[a-z_]\w*$/i.test(prefix))
        throw new Mistake('a prefix is made of letters, digits and underscores')
      this.set({ envPrefix: prefix.replace(/_$/, '') })
    })
  }

  config(name: string, spec: ConfigSpec = {}): this {
    return this.declare('config', name, () => {
      checkKeys(spec as Spec, SPEC_KEYS.config)
      const { flag = false, command = 'config' } = spec
      const names = flag && nameList(flag === true ? ['config-file', 'config'] : flag)
      const desc = 'Read this config file and no other'
      const option: Option | undefined = names
        ? { kind: 'flag', names, desc, type: 'path', argName: 'FILE', builtin: true }
        : undefined
      this.useConfig({ name, spec, flag: option })
      if (option) this.addOption(option)
      if (command === false) return
      this.addBuiltin(command, 'Show or change the settings in the config file', async () =>
        (await import('../on-demand/config-commands.js')).configCommand(this.app),
      )
    })
  }

  configFile(name: string): this {
    return this.declare('configFile', name, () => {
      this.useConfig({ name, spec: { locate: 'home' }, single: true })
      this.addBuiltin('initconfig', 'Create the config file from the global options given', async () =>
        (await import('../on-demand/config-commands.js')).initconfigCommand(),
      )
    })
  }

  completion(): this {
    return this.declare('completion', undefined, () =>
      this.addBuiltin('completion', 'Print a tab completion script for a shell', async () =>
        (await import('../on-demand/completion-command.js')).completionCommand(this.app),
      ),
    )
  }

  run(argv: readonly string[], io: IO = {}): Promise<number> {
    return new Run(this, surroundingsOf(io)).start(argv, io.signal)
  }

  main(): Promise<void> {
    return main(this)
  }

  async describe(): ReturnType<Runnable['describe']> {
    return (await import('../on-demand/inspect.js')).describe(await this.complete(surroundingsOf({})))
  }

  async check(): ReturnType<Runnable['check']> {
    return (await import('../on-demand/inspect.js')).check(this, surroundingsOf({}))
  }

  async helpPages(): ReturnType<Runnable['helpPages']> {
    return (await import('../on-demand/inspect.js')).helpPages(await this.complete(surroundingsOf({})))
  }

  /** The app as declared, before plugins. */
  get declared(): AppDefinition {
    return this.app
  }

  /** The app with its plugins. They go into a copy, since a run's surroundings decide which there are. */
  complete(
    surroundings: Surroundings,
    onBroken?: (error: Error) => void,
  ): AppDefinition | Promise<AppDefinition> {
    this.finish()
    if (this.app.pluginFolders.length === 0) return this.app
    return import('../on-demand/plugins.js').then(({ withPlugins }) =>
      withPlugins(this.fork(), surroundings, onBroken),
    )
  }

  fork(): AppBuilder {
    const { types, pluginFolders } = this.app
    return new AppBuilder({
      ...editableCopy(this.app),
      types: new Map(types),
      pluginFolders: [...pluginFolders],
    })
  }

  private set(settings: Partial<AppDefinition>): this {
    Object.assign(this.app, settings)
    return this
  }

  private choose(call: string, value: string, choices: readonly string[]): this {
    return this.declare(call, value, () => {
      if (!choices.includes(value)) throw new Mistake(`it takes one of ${choices.join(', ')}`)
    })
  }

  private useConfig(config: NonNullable<AppDefinition['config']>): void {
    if (typeof config.name !== 'string' || config.name === '') throw new Mistake("it needs the file's name")
    if (this.app.config) throw new Mistake('the app has a config file already')
    this.set({ config })
  }

  private addBuiltin(name: string, desc: string, load: () => Promise<Omit<Node, 'names'>>): void {
    const listing = { names: nameList(name), desc, builtin: true }
    this.addCommand({ ...listing, expand: async () => ({ ...listing, ...(await load()) }) })
  }
}
