import {
  envLayer,
  type Invocation,
  type Layer,
  type Level,
  type Problem,
  type ResolveOptions,
  type Route,
} from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import type { AppBuilder } from '../dsl/app-builder.js'
import { type Message, render, type Values } from '../message.js'
import type { RunContext } from '../types/context.js'
import type { Audience } from './audience.js'
import { contextAt } from './context.js'
import { checkWords, follow, invoke, routeLine } from './dispatch.js'
import { Lifetime } from './lifetime.js'
import { absolutePath } from './paths.js'
import type { Resources } from './resources.js'
import type { Frame, RunState } from './state.js'
import { type RunIO, RunSurroundings } from './surroundings.js'
import type { Answer, Found, Given, OtherLine, Steps, Translation } from './view.js'

type Step<Name extends keyof Steps> = ((...given: unknown[]) => ReturnType<Steps[Name]>) | undefined

/** One run of an app, from argv to exit code. All the state of a run is here; `RunView` describes it. */
export class Run implements RunState {
  readonly lifetime = new Lifetime()
  readonly surroundings: RunSurroundings
  readonly otherLines = new Set<OtherLine>()
  readonly state = new Map<string, unknown>()
  readonly secrets = new Set<string>()
  argv: readonly string[] = []
  route: Route | undefined
  invocation: Invocation | undefined
  levels: readonly Level[] = []
  resources: Resources | undefined
  audience: Audience | undefined
  onEnd: ((code: number) => unknown) | undefined
  translation: Translation | undefined
  ownsProcess?: () => boolean
  private warned: Set<string> | undefined

  constructor(
    private builder: AppBuilder,
    private readonly features: readonly Partial<Steps>[],
    readonly io: RunIO,
  ) {
    this.surroundings = new RunSurroundings(io)
  }

  get app(): AppDefinition {
    return this.builder.app
  }

  async start(argv: readonly string[]): Promise<number> {
    checkWords('run', argv)
    this.argv = argv
    const { lifetime } = this
    const release = this.io.signal && lifetime.follow(this.io.signal)
    let code = 0
    const errors: unknown[] = []
    try {
      code = (await lifetime.supervise(this.dispatch())) ?? 0
    } catch (error) {
      errors.push(error)
    }
    lifetime.ended = true
    if (this.resources) errors.push(...(await this.resources.dispose()))
    await this.askEach('end').catch((error: unknown) => errors.push(error))
    release?.()
    if (errors.length > 0 || lifetime.stop) code = await this.fail(errors, code)
    if (this.onEnd) await this.onEnd(code)
    return code
  }

  async complete(onBroken?: (error: Error) => void): Promise<AppDefinition> {
    const extended = this.ask('extend', this.builder.finish(), onBroken)
    if (extended) this.builder = await extended
    await this.builder.addImplied()
    this.builder = this.builder.relistHelp()
    this.lifetime.graceMs = this.app.graceMs ?? this.lifetime.graceMs
    await this.ask('language')
    return this.app
  }

  async missing(word: string, soFar: Required<Route>): Promise<Found> {
    if (!this.route) this.otherLines.add({ route: soFar })
    return (await this.ask('missing', word, soFar, this.builder)) ?? this.ask('replace', word, soFar)
  }

  async follow(route: Route): Promise<number> {
    this.route = route
    this.levels = route.levels
    const work = async (): Promise<number> => (await follow(this, route)).code ?? 0
    return this.ask('surround', route, work) ?? work()
  }

  invoke(caller: Frame, argv: readonly string[]): Promise<unknown> {
    return invoke(this, caller, argv)
  }

  contextOf(invocation: Invocation): RunContext {
    return contextAt(this, { invocation }, invocation.levels.length - 1)
  }

  ask<Name extends keyof Steps>(name: Name, ...given: Given<Name>): ReturnType<Steps[Name]> | undefined {
    const { features } = this
    for (let index = 0; index < features.length; index++) {
      const answer = (features[index]?.[name] as Step<Name>)?.(this, ...given)
      if (answer !== undefined) return answer
    }
    return undefined
  }

  async askEach<Name extends keyof Steps>(name: Name, ...given: Given<Name>): Promise<Answer<Name>[]> {
    const { features } = this
    const answers: unknown[] = []
    for (let index = 0; index < features.length; index++) {
      const answer = (features[index]?.[name] as Step<Name>)?.(this, ...given)
      if (answer !== undefined) answers.push(await answer)
    }
    return answers as Answer<Name>[]
  }

  settings(config?: Layer): ResolveOptions {
    const env = envLayer(this.app, this.surroundings.env)
    return {
      layers: config ? [env, config] : [env],
      resolvePath: (path, source) => absolutePath(path, source, this.surroundings),
    }
  }

  warn(message: Message | string): void {
    const english = render(message)
    this.warned ??= new Set()
    if (this.warned.has(english)) return
    this.warned.add(english)
    if (!this.ask('warning', message)) this.ask('showWarning', message)
  }

  t(message: Message | string, values?: Values): string {
    const template = typeof message === 'string' ? { text: message, values } : message
    return render(template, this.translation?.[this.audience ? 'english' : 'local'])
  }

  async refuse(problem: Problem, route = this.route as Route): Promise<never> {
    throw await this.ask('explain', route, problem)
  }

  /** Gives the exit code of a run that failed or was interrupted. */
  private async fail(errors: unknown[], code: number): Promise<number> {
    const { stop } = this.lifetime
    if (stop && 'error' in stop) errors.unshift(stop.error)
    if (errors.length > 0) this.io.onFailure?.(errors[0])
    const reported = errors.length > 0 ? await this.ask('report', errors) : code
    return this.lifetime.stop?.code || (reported as number)
  }

  private async dispatch(): Promise<number> {
    this.lifetime.checkpoint()
    await this.complete()
    return this.follow(await routeLine(this, this.argv))
  }
}
