import type { ColumnName, Effect, ResultHook, ResultHookSpec, ResultSpec } from './output.js'
import type { Changed, Kind, NoPending, Pending, Scope } from './scope.js'
import type { ActionContext, DeclaredArgs, HookContext, Self } from './state.js'

/** A level's options with the `--json` that `result` adds, unless the app has an option of that name. */
type WithJson<Options, S extends Scope> = 'json' extends keyof Options
  ? Options
  : S['global'] extends { json: infer Global }
    ? [Global] extends [boolean | undefined]
      ? Options & { json: boolean }
      : Options
    : Options & { json: boolean }

/** The call that declares a result. */
export type ResultCall<K extends Kind, Options, S extends Scope, Next extends Pending> = {
  /** Sets an action whose return value is the output: a table or lines for people, and JSON with `--json`. */
  result<Result, Names extends ColumnName = never>(
    action: (context: ActionContext<K, WithJson<Options, S>, S, Next>) => Result,
    spec?: ResultSpec<Awaited<Result>, ActionContext<K, WithJson<Options, S>, S, Next>, Names>,
  ): Self<K, WithJson<Options, S>, Changed<S, { args: DeclaredArgs<S, Next> }>, NoPending>
}

/** The calls that say what a command does, what it asks first, and what becomes of its result. */
export interface EffectCalls<K extends Kind, Options, S extends Scope, Next extends Pending> {
  /** Says what this command does to the world. Its subcommands do not inherit it. */
  effect(effect: Effect): this
  /** With `additive`, it only adds, and never changes or removes what is there. */
  effect(effect: 'write', spec: { additive?: boolean | undefined }): this
  /** Asks before any hook or the action runs, and adds `--yes`. A function that returns `undefined` asks nothing. */
  confirm(
    question:
      | string
      | ((context: ActionContext<K, Options, S, Next>) => string | undefined | Promise<string | undefined>),
  ): this
  /** Sees each result at or below this level. `next(value)` prints it; a hook that does not call it prints its own. */
  onResult(
    hook: ResultHook<HookContext<K, Options, S>>,
    spec?: ResultHookSpec<HookContext<K, Options, S>['global']>,
  ): this
}
