// Ties the keys of the spec types to the DSL's lists and to the interface JSON, so that a forgotten key fails to compile.
import type { ArgumentDescription, CommandDescription, OptionDescription } from './description.js'
import type { ArgSpec, CommandSpec, FlagSpec, SwitchSpec } from './specs.js'

/** The keys that each declaration takes. */
export interface SpecKeys {
  flag: keyof FlagSpec<never, never, never, never, never>
  switch: keyof SwitchSpec<never, never>
  arg: keyof ArgSpec<never, never, never>
  command: keyof CommandSpec<never, never>
}

/** Fails to compile, and names the keys, unless there are none. */
export type NoneOf<Keys extends never> = Keys

/** The keys that `describe()` gives under other names: `choices` or `pattern`, `noConfig`, and the type `count`. */
type Renamed = 'mustMatch' | 'config' | 'count'

/** The keys that are no part of an interface: they say how a command is loaded and run, or hold a function. */
type Internal = 'complete' | 'load' | 'skipsPre' | 'skipsPost' | 'skipsAround'

export type Undescribed = NoneOf<
  | Exclude<SpecKeys['flag' | 'switch'], keyof OptionDescription | Renamed | Internal>
  | Exclude<SpecKeys['arg'], keyof ArgumentDescription | Renamed | Internal>
  | Exclude<SpecKeys['command'], keyof CommandDescription | Internal>
>
