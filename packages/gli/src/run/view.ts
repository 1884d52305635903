// The two sides of the line between a run and its features. Each refers to the other, so they share a file.
import type { Invocation, Layer, Level, Problem, ResolveOptions, Route } from '@gli-ts/tree'
import type { AppDefinition, Node } from '../definition/definition.js'
import type { AppBuilder } from '../dsl/app-builder.js'
import type { GliError } from '../errors.js'
import type { Surroundings } from '../types/io.js'
import type { Lifetime } from './lifetime.js'

/** What a feature sees of a run. */
export interface RunView {
  readonly app: AppDefinition
  readonly surroundings: Surroundings
  readonly route: Route | undefined
  readonly invocation: Invocation | undefined
  /** The levels that a failure belongs to: as far as the line was followed, or the chain member that is running. */
  readonly levels: readonly Level[]
  readonly lifetime: Pick<Lifetime, 'signal' | 'stop' | 'interrupt'>
  /** Lets the features add to the app, which `app` then is. `onBroken` may let them go on after a mistake. */
  complete(onBroken?: (error: Error) => void): Promise<AppDefinition>
  /** The layers below argv, highest first, and the way to make paths absolute. */
  settings(config?: Layer): ResolveOptions
  warn(message: string): void
  refuse(problem: Problem): Promise<never>
  /** The answer of the first feature that takes this step. */
  ask<Name extends keyof Steps>(name: Name, ...given: Given<Name>): ReturnType<Steps[Name]> | undefined
}

export type Given<Name extends keyof Steps> =
  Parameters<Steps[Name]> extends [RunView, ...infer Rest] ? Rest : never

/** A layer that a feature has opened for one run. */
export interface OpenLayer {
  readonly layer: Layer
  /** Warns of what it holds for these levels that means nothing. */
  warn(levels: readonly Level[]): void
}

/**
 * The steps of a run that a feature can take. One that does not apply gives `undefined` at once, without loading
 * anything, and the next feature is asked.
 */
export interface Steps {
  /** Adds declarations, in a fork of the builder. */
  extend(
    run: RunView,
    builder: AppBuilder,
    onBroken?: (error: Error) => void,
  ): Promise<AppBuilder> | undefined
  /** Finds a top-level command that the app does not have. If it finds none, the next feature is asked. */
  missing(
    run: RunView,
    word: string,
    soFar: Route,
    builder: AppBuilder,
  ): Promise<Node | undefined> | undefined
  /** Answers a call for help, or for the names of commands. */
  help(run: RunView, route: Route): Promise<number>
  /** Opens the layer below the environment. It prints nothing, and rejects if what it reads is bad. */
  layer(run: RunView, route: Route): Promise<OpenLayer> | undefined
  /** Words a problem with a line. */
  explain(run: RunView, route: Route, problem: Problem): Promise<GliError>
  /** Shows what the run failed with, and gives the exit code. */
  report(run: RunView, thrown: readonly unknown[]): Promise<number>
}

/** What a built-in command does in place of an action. A number is the exit code. */
export type Perform = (run: RunView, route: Route, invocation: Invocation) => Promise<number | undefined>

/** A command that a feature adds. */
export interface Builtin extends Node {
  readonly commands?: readonly Builtin[] | undefined
  readonly perform?: Perform | undefined
}
