import { isBuiltinType } from '@gli-ts/tree'
import { type AppDefinition, editableCopy, type Node } from '../definition/definition.js'
import type { VersionSpec } from '../types/help.js'
import { CommandBuilder, callable } from './command-builder.js'
import { checkKeys, Mistake, nameList, type Spec, toValueType } from './declare.js'
import { type LazyCommand, relisted } from './lazy-command.js'

/** The calls that only the app has, less those that features bring. `App` is their public type. */
export class AppBuilder extends CommandBuilder {
  constructor(app: AppDefinition) {
    super(app, app, undefined)
  }

  programDesc(text: string): this {
    return this.set({ desc: text })
  }

  programLongDesc(text: string): this {
    return this.set({ longDesc: text })
  }

  version(version: string, spec?: VersionSpec): this {
    if (spec !== undefined) this.declare('version', version, () => this.set(versionForm(spec)))
    return this.set({ version })
  }

  usageExitCode(usageExitCode: number): this {
    return this.declare('usageExitCode', undefined, () => {
      if (!(Number.isInteger(usageExitCode) && usageExitCode >= 1 && usageExitCode <= 255))
        throw new Mistake('it takes a whole number from 1 to 255')
      this.set({ usageExitCode })
    })
  }

  gracePeriod(ms: number): this {
    return this.declare('gracePeriod', undefined, () => {
      if (!(typeof ms === 'number' && ms >= 0)) throw new Mistake('it takes a number of milliseconds')
      // A timer that is set for longer fires at once.
      this.set({ graceMs: Math.min(ms, 2 ** 31 - 1) })
    })
  }

  accept(name: string, convert: unknown): this {
    return this.declare('accept', name, () => {
      if (isBuiltinType(name) || this.app.types.has(name))
        throw new Mistake('there is a type of that name already')
      this.app.types.set(name, toValueType(convert))
    })
  }

  arguments(mode: string): this {
    return this.choose('arguments', mode, ['strict', 'loose']).set({ loose: mode === 'loose' })
  }

  subcommandOptionHandling(mode: string): this {
    return this.choose('subcommandOptionHandling', mode, ['normal', 'legacy']).set({
      legacy: mode === 'legacy',
    })
  }

  optionStyle(optionStyle: 'gnu' | 'go'): this {
    return this.choose('optionStyle', optionStyle, ['gnu', 'go']).set({ optionStyle })
  }

  autocompleteCommands(prefixes = true): this {
    return this.set({ prefixes })
  }

  envPrefix(prefix: string): this {
    return this.declare('envPrefix', prefix, () => {
      if (!/^[a-z_]\w*$/i.test(prefix))
        throw new Mistake('a prefix is made of letters, digits and underscores')
      this.set({ envPrefix: prefix.replace(/_$/, '') })
    })
  }

  /** A builder for a copy of the app, so that one run's additions reach no other. */
  fork(): AppBuilder {
    const { types, pluginFolders } = this.app
    return new AppBuilder({
      ...editableCopy(this.app),
      types: new Map(types),
      pluginFolders: [...pluginFolders],
    })
  }

  set(settings: Partial<AppDefinition>): this {
    Object.assign(this.app, settings)
    return this
  }

  /** Adds a feature's command, of which only the name and description are known until a line reaches it. */
  addBuiltin(name: string, desc: string, load: () => Promise<Omit<Node, 'names'>>): void {
    const listing = { names: nameList(name), desc, builtin: true }
    const builtin = { ...listing, expand: async (): Promise<Node> => ({ ...listing, ...(await load()) }) }
    const changes = this.listingOf(name)
    if (changes) this.addCommand(relisted(builtin, changes), this.places.get(name))
    else this.addCommand(builtin)
  }

  /** The tree adds `help` only where the name is free, so a declaration that just relists it is taken out. */
  relistHelp(): AppBuilder {
    const helpListing = this.listingOf('help')
    if (!helpListing) return this
    const commands = this.app.commands.filter(({ names }) => names[0] !== 'help')
    return new AppBuilder({ ...this.app, commands, helpListing })
  }

  private listingOf(name: string): LazyCommand['listing'] {
    return (this.app.commands[this.places.get(name) ?? -1] as LazyCommand | undefined)?.listing
  }
}

function versionForm(spec: VersionSpec): Partial<AppDefinition> {
  checkKeys(spec as Spec, ['short', 'format'])
  const { short, format } = spec
  if (short !== undefined && !/^[^\s=-]$/u.test(short))
    throw new Mistake("short takes one letter without its dash, such as 'v'")
  return { versionShort: short, versionFormat: format && callable(format) }
}
