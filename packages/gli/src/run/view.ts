// The two sides of the line between a run and its features. Each refers to the other, so they share a file.
import type {
  Invocation,
  Layer,
  Level,
  Problem,
  Resolution,
  ResolveOptions,
  Route,
  Source,
} from '@gli-ts/tree'
import type { AppDefinition, Node } from '../definition/definition.js'
import type { AppBuilder } from '../dsl/app-builder.js'
import type { GliError } from '../errors.js'
import type { Lookup, Message, Values } from '../message.js'
import type { RunContext } from '../types/context.js'
import type { Finding } from '../types/description.js'
import type { Progress } from '../types/output.js'
import type { Audience } from './audience.js'
import type { Lifetime } from './lifetime.js'
import type { RunIO, RunSurroundings } from './surroundings.js'

/** What a feature sees of a run. */
export interface RunView {
  readonly app: AppDefinition
  readonly io: RunIO
  readonly argv: readonly string[]
  readonly surroundings: RunSurroundings
  /** The run's own line. A line given to `invoke` does not change these three. */
  readonly route: Route | undefined
  readonly invocation: Invocation | undefined
  /** The levels that a failure belongs to: as far as the line was followed, or the chain member that is running. */
  readonly levels: readonly Level[]
  /** The other lines that a report must know: those given to `invoke`, outermost first, and one that is still being routed. */
  readonly otherLines: ReadonlySet<OtherLine>
  readonly lifetime: Pick<
    Lifetime,
    | 'signal'
    | 'passiveSignal'
    | 'stop'
    | 'interrupt'
    | 'checkpoint'
    | 'relay'
    | 'graceMs'
    | 'unlessStopped'
    | 'unlessIdle'
  >
  /** What the features keep for this run; see `stateOf`. */
  readonly state: Map<string, unknown>
  /** Texts to mask, beside the values of masked flags: hidden answers, masked settings and the like. */
  readonly secrets: Set<string>
  audience: Audience | undefined
  translation: Translation | undefined
  /** Under `main`: whether the process's own streams belong to this run. */
  ownsProcess?: () => boolean
  /** Called with the exit code once all is over, clean-up and the report of failures included. */
  onEnd: ((code: number) => unknown) | undefined
  /** Lets the features add to the app, which `app` then is. `onBroken` may let them go on after a mistake. */
  complete(onBroken?: (error: Error) => void): Promise<AppDefinition>
  /** Finds a top-level command that the app does not have, or the words that replace it. */
  missing(word: string, soFar: Required<Route>): Promise<Found>
  /** Makes `route` the run's own line, and does all that follows routing. It gives the exit code or throws. */
  follow(route: Route): Promise<number>
  /** The context that an invocation's action gets. */
  contextOf(invocation: Invocation): RunContext
  /** The layers below argv, highest first, and the way to make paths absolute. */
  settings(config?: Layer): ResolveOptions
  /** Warns, unless the run has said just this before. */
  warn(message: Message | string): void
  /** A text or message in the run's language. It is English for an app without translations, and for an agent. */
  t(message: Message | string, values?: Values): string
  refuse(problem: Problem, route?: Route): Promise<never>
  /** The answer of the first feature that takes this step. */
  ask<Name extends keyof Steps>(name: Name, ...given: Given<Name>): ReturnType<Steps[Name]> | undefined
  /** The answers of all features that take this step, each awaited before the next is asked. */
  askEach<Name extends keyof Steps>(name: Name, ...given: Given<Name>): Promise<Answer<Name>[]>
}

export type Given<Name extends keyof Steps> =
  Parameters<Steps[Name]> extends [RunView, ...infer Rest] ? Rest : never

export type Answer<Name extends keyof Steps> = Awaited<NonNullable<ReturnType<Steps[Name]>>>

export type AsyncLayer = (...given: Parameters<Layer>) => Promise<ReturnType<Layer>>

export type Found = Node | readonly string[] | undefined

export interface OtherLine {
  readonly route: Route
  /** There once the line is resolved. */
  invocation?: Invocation
  /** What it failed with, if it did. */
  error?: unknown
}

/** The catalogues that a run has loaded. */
export interface Translation {
  /** For people, in their language. */
  readonly local: Lookup
  /** For agents, who get the app's English. */
  readonly english: Lookup
}

/** A layer that a feature has opened for one run. */
export interface OpenLayer {
  readonly layer: Layer
  /** Warns of unknown keys in the sections of these levels. */
  warn(levels: readonly Level[]): Promise<void> | void
}

/** A top-level word that stands for other words. */
export interface Alias {
  readonly name: string
  readonly words: readonly string[]
  readonly desc: string
}

/** A failure that is about to be shown. `message` has its causes, and no masked value. */
export interface Shown {
  readonly error: Error
  readonly message: string
}

/**
 * The steps of a run that a feature can take, in the order in which they come. One that does not apply gives
 * `undefined` at once, without loading anything. Where a comment says "each", every feature takes its turn; else the
 * first answer counts.
 */
export interface Steps {
  /** Adds declarations, in a fork of the builder. */
  extend(
    run: RunView,
    builder: AppBuilder,
    onBroken?: (error: Error) => void,
  ): Promise<AppBuilder> | undefined
  /** Loads the run's language. It comes again after `prepare`, which may have changed the variables. */
  language(run: RunView): Promise<void> | undefined
  /** Finds a top-level command that the app does not have. */
  missing(run: RunView, word: string, soFar: Required<Route>, builder: AppBuilder): Promise<Found> | undefined
  /** Gives the words that replace one which is no command at all. */
  replace(
    run: RunView,
    word: string,
    soFar: Required<Route>,
  ): Promise<readonly string[] | undefined> | undefined
  /** Wraps all that follows the routing of the run's own line. */
  surround(run: RunView, route: Route, work: () => Promise<number>): Promise<number> | undefined
  /** Each sees a line in which words were replaced, even a bad one, and may refuse it. */
  routed(run: RunView, route: Route): Promise<void> | undefined
  /** Lists the words that `replace` knows, for help and completion. It never rejects. */
  aliases(run: RunView, route: Route): Promise<readonly Alias[]> | undefined
  /** Answers a call for help, or for the names of commands. */
  help(run: RunView, route: Route): Promise<number>
  /** Runs the app's `prepare` hooks. Whatever reads files or variables for a built-in command asks for this first. */
  prepare(run: RunView, route: Route): Promise<void> | undefined
  /** Opens the layers that the app declares, which lie between variables and config files. */
  appLayers(run: RunView, route: Route): Promise<readonly AsyncLayer[]> | undefined
  /** Opens the layer below the environment. It prints nothing, and rejects if what it reads is bad. */
  layer(run: RunView, route: Route): Promise<OpenLayer> | undefined
  /** Supplies what a line lacks. `again` resolves a changed route with the same layers, taking `assumed` values as they are. */
  fillMissing(
    run: RunView,
    route: Route,
    problem: Problem,
    again: (route: Route, assumed?: Invocation['values']) => Promise<Resolution>,
  ): Promise<Resolution> | undefined
  /** Turns a problem with a line into an error with a message. */
  explain(run: RunView, route: Route, problem: Problem): Promise<GliError>
  /** Each sees a command, with its chain, before any hook runs, and may refuse it. */
  beforeRun(run: RunView, invocation: Invocation, route: Route): Promise<void> | undefined
  /** Answers `source` for a name that is no option. */
  source(run: RunView, name: string): Source | undefined
  /** Gives a value for `use` that nothing provides. It is not disposed of, and leaves signals as they are. */
  supply(run: RunView, name: string): Promise<unknown> | undefined
  progress(run: RunView, progress: Progress): unknown
  /** Answers `context.ask` for the command of `invocation`. Question and spec are as the author gave them. */
  question(run: RunView, invocation: Invocation, question: unknown, spec: unknown): Promise<unknown>
  /** Takes what an action returned, inside its hooks. The value of an invoked command goes to its caller instead. */
  present(
    run: RunView,
    invocation: Invocation,
    value: unknown,
    /** Gives the context for code that was declared at a depth of the invocation's levels; by default, the action's. */
    contextAt: (depth?: number) => RunContext,
  ): Promise<void> | undefined
  /** Takes a warning in place of stderr. */
  warning(run: RunView, message: Message | string): true | undefined
  /** Writes a warning that no feature took to stderr. */
  showWarning(run: RunView, message: Message | string): unknown
  /** Each tidies up, after the resources are disposed of and before failures are shown. */
  end(run: RunView): Promise<void> | undefined
  /** Takes what the run failed with, and gives the exit code. */
  report(run: RunView, thrown: readonly unknown[]): Promise<number>
  /** Shows the failures that the `onError` hooks left, in place of the usual messages. Says whether it did. */
  showFailures(run: RunView, failures: readonly Shown[]): Promise<boolean> | undefined
  /** Each adds to what `check()` finds. In `app`, every block has run, and mistakes are left out. */
  findings(run: RunView, app: AppDefinition): Promise<readonly Finding[]> | undefined
}

/** What a built-in command does in place of an action. A number is the exit code. */
export type Perform = (run: RunView, route: Route, invocation: Invocation) => Promise<number | undefined>

/** A command that a feature adds. */
export interface Builtin extends Node {
  readonly commands?: readonly Builtin[] | undefined
  readonly perform?: Perform | undefined
}
