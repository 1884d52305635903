import {
  type Command,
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
import type { AppBuilder } from '../dsl/app-builder.js'
import { type AnyBlock, type AppDefinition, nodeOf } from '../dsl/definition.js'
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
    const interrupt = (): void => lifetime.interrupt({ code: signal?.reason === 'SIGTERM' ? 143 : 130 })
    if (signal?.aborted) interrupt()
    signal?.addEventListener('abort', interrupt)

    let code = 0
    const errors: unknown[] = []
    try {
      code = (await lifetime.supervise(this.dispatch(argv))) ?? 0
    } catch (error) {
      errors.push(error)
    }
    errors.push(...(await lifetime.end()))
    signal?.removeEventListener('abort', interrupt)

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
    if (found.request === 'version') {
      this.surroundings.stdout.write(`${app.names[0]} version ${app.version}\n`)
      return 0
    }
    // An external command answers a call for help itself.
    if ((found.request && command.passthrough !== 'all') || (command === app && !app.runnable)) {
      return (await import('../on-demand/help.js')).showHelp(this, found)
    }

    const config =
      app.config && command.runnable && !command.builtin
        ? await (await import('../on-demand/config-layer.js')).openConfig(this, found)
        : undefined
    const { invocation, problem } = await resolve(found, this.settings(config?.layer))
    config?.warn([found, ...(invocation?.chain ?? [])].flatMap(({ scope }) => scope))
    if (problem) return this.refuse(problem)
    this.invocation = invocation
    if (command.perform) return command.perform(this, found, invocation)

    for (const warning of deprecations(invocation)) this.warn(warning)
    await execute(this, invocation)
    return 0
  }

  private async findMissing(word: string, soFar: Route): Promise<Command | undefined> {
    const { askForBlock, externalCommand } = await import('../on-demand/missing-command.js')
    const block: AnyBlock | undefined = await askForBlock(this, word, soFar)
    if (block)
      return new LazyCommand({ names: [word], args: [] }, [block], this.app, this.app.names[0] as string)
    return this.app.externalCommands ? externalCommand(this, word) : undefined
  }
}
