import {
  envLayer,
  type Invocation,
  type Layer,
  type Level,
  type Problem,
  type ResolveOptions,
  type Route,
  resolve,
  route,
} from '@gli-ts/tree'
import type { AppDefinition, Node } from '../definition/definition.js'
import type { AppBuilder } from '../dsl/app-builder.js'
import type { IO, Surroundings } from '../types/io.js'
import { deprecations } from './deprecations.js'
import { execute } from './execute.js'
import { Lifetime } from './lifetime.js'
import { absolutePath } from './paths.js'
import type { Resources } from './resources.js'
import type { RunState } from './state.js'
import { surroundingsOf } from './surroundings.js'
import type { Builtin, Given, Steps } from './view.js'

/** One run of an app, from argv to exit code. All the state of a run is here. */
export class Run implements RunState {
  readonly lifetime = new Lifetime()
  readonly surroundings: Surroundings
  route: Route | undefined
  invocation: Invocation | undefined
  levels: readonly Level[] = []
  resources: Resources | undefined

  constructor(
    private builder: AppBuilder,
    private readonly features: readonly Partial<Steps>[],
    readonly io: IO,
  ) {
    this.surroundings = surroundingsOf(io)
  }

  get app(): AppDefinition {
    return this.builder.app
  }

  async start(argv: readonly string[]): Promise<number> {
    if (!Array.isArray(argv) || !argv.every((word) => typeof word === 'string')) {
      throw new TypeError('run() takes an array of strings, such as process.argv.slice(2)')
    }
    const { lifetime } = this
    const release = this.io.signal && lifetime.follow(this.io.signal)
    let code = 0
    let errors: unknown[] = []
    try {
      code = (await lifetime.supervise(this.dispatch(argv))) ?? 0
    } catch (error) {
      errors.push(error)
    }
    lifetime.ended = true
    if (this.resources) errors = errors.concat(await this.resources.dispose())
    release?.()

    const { stop } = lifetime
    if (stop && 'error' in stop) errors.unshift(stop.error)
    if (errors.length > 0) code = (await this.ask('report', errors)) as number
    return stop?.code || code
  }

  async complete(onBroken?: (error: Error) => void): Promise<AppDefinition> {
    const extended = this.ask('extend', this.builder.finish(), onBroken)
    if (extended) this.builder = await extended
    return this.app
  }

  ask<Name extends keyof Steps>(name: Name, ...given: Given<Name>): ReturnType<Steps[Name]> | undefined {
    const { features } = this
    for (let index = 0; index < features.length; index++) {
      const step = features[index]?.[name] as ((...given: unknown[]) => ReturnType<Steps[Name]>) | undefined
      const answer = step?.(this, ...given)
      if (answer !== undefined) return answer
    }
    return undefined
  }

  settings(config?: Layer): ResolveOptions {
    const env = envLayer(this.app, this.surroundings.env)
    return {
      layers: config ? [env, config] : [env],
      resolvePath: (path, source) => absolutePath(path, source, this.surroundings),
    }
  }

  warn(message: string): void {
    this.surroundings.stderr.write(`warning: ${message}\n`)
  }

  async refuse(problem: Problem): Promise<never> {
    throw await this.ask('explain', this.route as Route, problem)
  }

  private async dispatch(argv: readonly string[]): Promise<number | undefined> {
    this.lifetime.checkpoint()
    const app = await this.complete()
    const found = await route(app, argv, { missing: (word, soFar) => this.findMissing(word, soFar) })
    this.route = found
    this.levels = found.levels
    if (found.problem) return this.refuse(found.problem)

    const command: Builtin = (found.levels.at(-1) as Level).command
    if (found.request === 'version') return this.showVersion()
    // An external command answers a call for help itself.
    if ((found.request && command.passthrough !== 'all') || (command === app && !app.runnable))
      return this.ask('help', found)

    const opening = command.runnable && !command.builtin ? this.ask('layer', found) : undefined
    const config = opening && (await opening)
    const { invocation, problem } = await resolve(found, this.settings(config?.layer))
    config?.warn([found, ...(invocation?.chain ?? [])].flatMap(({ scope }) => scope))
    if (problem) return this.refuse(problem)
    this.invocation = invocation
    if (command.perform) return command.perform(this, found, invocation)

    deprecations(invocation).forEach(this.warn, this)
    await execute(this, invocation)
    return 0
  }

  private showVersion(): number {
    this.surroundings.stdout.write(`${this.app.names[0]} version ${this.app.version}\n`)
    return 0
  }

  private async findMissing(word: string, soFar: Route): Promise<Node | undefined> {
    for (const feature of this.features) {
      const found = await feature.missing?.(this, word, soFar, this.builder)
      if (found) return found
    }
    return undefined
  }
}
