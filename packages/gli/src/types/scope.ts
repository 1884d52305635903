// What a builder's type remembers.
import type { Empty } from './values.js'

export type Kind = 'app' | 'command'

/**
 * What a builder knows besides its own options. A generic helper passes it through:
 * `<Options, S extends Scope>(command: Command<Options, S>) => command.switch('json')`.
 */
export interface Scope<
  Global = unknown,
  Outer = unknown,
  Args extends unknown[] = unknown[],
  Types = unknown,
  Resources = unknown,
  Modes = unknown,
> {
  /** The app's options, as a command sees them. */
  readonly global: Global
  /** The commands above. */
  readonly parent: Outer
  /** The arguments that the command was declared with. */
  readonly args: Args
  /** What each name given to `accept` converts to. */
  readonly types: Types
  /** What each name given to `provide` stands for. */
  readonly resources: Resources
  /** `'loose'`, `'legacy'`, `'layers'` and `'settings'`, where the app has them. */
  readonly modes: Modes
}

export type AppScope = Scope<Empty, undefined, [], Empty, Empty, never>

/** `S` with some of its parts replaced. */
export type Changed<S extends Scope, Parts> = Parts extends object
  ? Scope<
      S['global'],
      S['parent'],
      Parts extends { args: infer Args extends unknown[] } ? Args : S['args'],
      Parts extends { types: infer Types } ? Types : S['types'],
      Parts extends { resources: infer Resources } ? Resources : S['resources'],
      Parts extends { modes: infer Modes } ? Modes : S['modes']
    >
  : never

/** What the describe-next calls have left for the next declaration. `named` is `string[]` after `argName`. */
export type Pending<Args = unknown[], Named = string[], Default = unknown> = readonly [
  args: Args,
  named: Named,
  defaultValue: Default,
]

export type NoPending = Pending<[], [], undefined>

export type PendingArgs<Next extends Pending> = [...Next[0], ...Next[1]]

/** Makes a declaration fail to compile when `defaultValue` gave it a value of another type. */
export type PendingDefaultFits<Given, Wanted> = [Given] extends [undefined]
  ? unknown
  : [Given] extends [Wanted | undefined]
    ? unknown
    : { 'the value given to defaultValue() must be': Wanted }

/** All that a builder's type remembers. */
export interface State<
  K extends Kind = Kind,
  Options = unknown,
  S extends Scope = Scope,
  Next extends Pending = Pending,
> {
  readonly kind: K
  readonly options: Options
  readonly scope: S
  readonly next: Next
}
