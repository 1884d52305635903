import type { App } from './app.js'
import type { ConfigSpec } from './config.js'
import type { Changed, Pending, Scope } from './scope.js'
import type { SettingSchema, SettingSpec } from './settings.js'
import type { Converted, Without } from './values.js'

/** The calls that give an app a config file. */
export interface ConfigCalls<Options, S extends Scope, Next extends Pending> {
  /** Reads options from config files of this name, and adds the `config` command and the global flag `--profile`. */
  config(
    names: string | readonly string[],
    spec: ConfigSpec & { readonly profiles: true },
  ): App<'profile' extends keyof Options ? Options : Options & { profile: string | undefined }, S, Next>
  /** Reads options from config files of this name, and adds the `config` command. Several names are tried in order. */
  config(names: string | readonly string[], spec?: ConfigSpec): this
  /** Reads options from one file, absolute or under the home folder, and adds `initconfig`. */
  configFile(name: string): this
  /** Declares a top-level key of the config file that is the app's own data. `use(name)` gives its checked value. */
  setting<const Name extends string, Schema extends SettingSchema>(
    name: Name,
    schema: Schema,
    spec?: SettingSpec,
  ): App<
    Options,
    Changed<
      S,
      {
        resources: Without<S['resources'], Name> & Record<Name, Converted<Schema>>
        modes: S['modes'] | 'settings'
      }
    >,
    Next
  >
  /** Lets users name their own commands in the config file: `aliases: { co: checkout -b }`. */
  aliases(): this
}
