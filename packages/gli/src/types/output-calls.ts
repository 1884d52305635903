import type { Effect, Printed, ResultSpec } from './output.js'
import type { Changed, Kind, NoPending, Pending, Scope } from './scope.js'
import type { ActionContext, DeclaredArgs, Self } from './state.js'

/** The call that declares a result. */
export type ResultCall<K extends Kind, Options, S extends Scope, Next extends Pending> = {
  /** Sets an action whose return value is the output: a table or lines for people, and JSON with `--json`. */
  result<Result>(
    action: (context: ActionContext<K, Options, S, Next>) => Result,
    spec?: ResultSpec<Printed<Awaited<Result>>, ActionContext<K, Options, S, Next>>,
  ): Self<K, Options, Changed<S, { args: DeclaredArgs<S, Next> }>, NoPending>
}

/** The calls that say what a command does, and what it asks first. */
export interface EffectCalls<K extends Kind, Options, S extends Scope, Next extends Pending> {
  /** Says what this command does to the world. Its subcommands do not inherit it. */
  effect(effect: Effect): this
  /** Asks before any hook or the action runs, and adds `--yes`. The default is No. */
  confirm(
    question: string | ((context: ActionContext<K, Options, S, Next>) => string | Promise<string>),
  ): this
}
