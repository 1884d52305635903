import {
  type Command,
  envLayer,
  type Invocation,
  type Layer,
  type Level,
  type Problem,
  type Resolution,
  type ResolveOptions,
  type Route,
  resolve,
  route,
} from '@gli-ts/tree'
import type { AppBuilder } from '../dsl/app-builder.js'
import { type AppDefinition, nodeOf } from '../dsl/definition.js'
import { LazyCommand } from '../dsl/lazy-command.js'
import type { Surroundings } from '../types/io.js'
import { deprecations } from './deprecations.js'
import { execute } from './execute.js'
import { Lifetime } from './lifetime.js'
import { absolutePath } from './paths.js'

/** One run of an app, from argv to exit code. All the state of a run is here. */
export class Run {
  readonly lifetime = new Lifetime()
  app: AppDefinition
  route: Route | undefined
  invocation: Invocation | undefined
  /** The levels that a failure belongs to: as far as the line was followed, or the chain member that is running. */
  levels: readonly Level[] = []

  constructor(
    private readonly builder: AppBuilder,
    readonly surroundings: Surroundings,
  ) {
    this.app = builder.declared
  }

  async start(argv: readonly string[], signal?: AbortSignal): Promise<number> {
    if (!Array.isArray(argv) || !argv.every((word) => typeof word === 'string')) {
      throw new TypeError('run() takes an array of strings, such as process.argv.slice(2)')
    }
    const { lifetime } = this
    const release = signal && lifetime.follow(signal)
    let code = 0
    let errors: unknown[] = []
    try {
      code = (await lifetime.supervise(this.dispatch(argv))) ?? 0
    } catch (error) {
      errors.push(error)
    }
    lifetime.ended = true
    if (lifetime.resources) errors = errors.concat(await lifetime.resources.dispose())
    release?.()

    const { stop } = lifetime
    if (stop && 'error' in stop) errors.unshift(stop.error)
    if (errors.length > 0) code = await (await import('../on-demand/failure.js')).report(this, errors)
    return stop?.code || code
  }

  /** The layers below argv, highest first, and the way to make paths absolute. */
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
    throw await (await import('../on-demand/failure.js')).errorFor(this.route as Route, problem)
  }

  private async dispatch(argv: readonly string[]): Promise<number | undefined> {
    this.lifetime.checkpoint()
    const app = await this.builder.complete(this.surroundings)
    this.app = app
    const missing = app.commandMissing || app.externalCommands ? this.findMissing.bind(this) : undefined
    const found = await route(app, argv, { missing })
    this.route = found
    this.levels = found.levels
    if (found.problem) return this.refuse(found.problem)

    const command = nodeOf(found.levels.at(-1) as Level)
    // An external command answers a call for help itself.
    const asks = found.request === 'version' || (found.request && command.passthrough !== 'all')
    if (asks || (command === app && !app.runnable)) return this.answer(found)

    const readsConfig = app.config && command.runnable && !command.builtin
    const { invocation, problem } = await (readsConfig
      ? this.resolveWithConfig(found)
      : resolve(found, this.settings()))
    if (problem) return this.refuse(problem)
    this.invocation = invocation
    if (command.perform) return command.perform(this, found, invocation)

    deprecations(invocation).forEach(this.warn, this)
    await execute(this, invocation)
    return 0
  }

  private async answer(found: Route): Promise<number> {
    if (found.request !== 'version') return (await import('../on-demand/help.js')).showHelp(this, found)
    this.surroundings.stdout.write(`${this.app.names[0]} version ${this.app.version}\n`)
    return 0
  }

  private async resolveWithConfig(found: Route): Promise<Resolution> {
    const config = await (await import('../on-demand/config-layer.js')).openConfig(this, found)
    const resolution = await resolve(found, this.settings(config.layer))
    config.warn([found, ...(resolution.invocation?.chain ?? [])].flatMap(({ scope }) => scope))
    return resolution
  }

  private async findMissing(word: string, soFar: Route): Promise<Command | undefined> {
    const { askForBlock, externalCommand } = await import('../on-demand/missing-command.js')
    const { app } = this
    const block = await askForBlock(this, word, soFar)
    if (block) return new LazyCommand([word], {}, [], block, { app, path: app.names[0] as string })
    return app.externalCommands ? externalCommand(this, word) : undefined
  }
}
