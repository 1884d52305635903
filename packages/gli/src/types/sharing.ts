// How `with` adds what a block declares to the builder that it is applied to.
// Builders are compared part by part, since comparing whole ones would be slow, and their errors long.
import type { Hint } from './hints.js'
import type { Kind, Pending, Scope, State } from './scope.js'

/** Makes `with` fail to compile where the block would not find what its parameter's type promises. */
export type BlockFits<Here extends State, Wanted extends State> = [Here] extends [Wanted]
  ? unknown
  : KindFits<Here['kind'], Wanted> &
      Has<Here['options'], Wanted['options'], 'the block needs these options'> &
      Has<Here['scope']['global'], Wanted['scope']['global'], 'the block needs these global options'> &
      Has<Here['scope']['types'], Wanted['scope']['types'], 'the block needs these types from accept()'> &
      Has<Here['scope']['resources'], Wanted['scope']['resources'], 'the block needs these resources'> &
      (undefined extends Wanted['scope']['parent']
        ? unknown
        : Has<Here['scope']['parent'], Wanted['scope']['parent'], 'the block needs this parent'>)

type Has<Given, Wanted, Lack extends string> = [Given] extends [Wanted] ? unknown : Record<Lack, Wanted>

/** Only a block typed plain `Command` knows nothing of its parent, and only that one fits both kinds. */
type KindFits<K extends Kind, Wanted extends State> = K extends Wanted['kind']
  ? unknown
  : K extends 'command'
    ? Hint<'the block is for an app, not for a command'>
    : unknown extends Wanted['scope']['parent']
      ? unknown
      : Hint<'the block is for a command; type its parameter as Command to use it on the app too'>

/** The scope `S`, changed as a block changed `Before` into `After`. */
export type ScopeWith<S extends Scope, Before extends Scope, After extends Scope> = [Before, After] extends [
  After,
  Before,
]
  ? S
  : Scope<
      S['global'],
      S['parent'],
      S['args'],
      S['types'] & After['types'],
      Overridden<S['resources'], After['resources']>,
      Exclude<S['modes'], Exclude<Before['modes'], After['modes']>> | Exclude<After['modes'], Before['modes']>
    >

/** What waits for the next declaration once the block has run. */
export type PendingWith<
  Next extends Pending,
  Before extends Pending,
  After extends Pending,
> = After extends Pending ? Pending<Joined<Next[0], Before[0], After[0]>, After[1], After[2]> : never

/** A block that expects no arguments adds its own after those that are there. Any other has counted them in. */
type Joined<Here extends unknown[], Before, After extends unknown[]> = Before extends []
  ? [...Here, ...After]
  : After

type Overridden<Old, New> = [keyof Old & keyof New] extends [never] ? Old & New : Omit<Old, keyof New> & New
