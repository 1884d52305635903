// The top: the one place that names every feature, and says how it loads.
import { completion } from './completion/feature.js'
import { config } from './config/feature.js'
import { editableCopy } from './definition/definition.js'
import { AppBuilder } from './dsl/app-builder.js'
import { CommandBuilder } from './dsl/command-builder.js'
import { DefinitionError } from './errors.js'
import { failure } from './failure/feature.js'
import { help } from './help/feature.js'
import { inspect } from './inspect/feature.js'
import { layers } from './layers/feature.js'
import { mcp } from './mcp/feature.js'
import { output } from './output/feature.js'
import { plugins } from './plugins/feature.js'
import { prepare } from './prepare/feature.js'
import { main } from './process/main.js'
import { prompt } from './prompt/feature.js'
import type { FeatureSteps } from './run/feature.js'
import { Run } from './run/run.js'
import { translations } from './translations/feature.js'
import type { App } from './types/app.js'
import type { IO } from './types/io.js'
import type { Command } from './types/state.js'
import type { Empty } from './types/values.js'

/** A run asks them in this order. */
const ALL = [
  help(() => import('./help/entry.js')),
  failure(() => import('./failure/entry.js')),
  translations(
    () => import('./translations/entry.js'),
    () => import('./translations/review.js'),
  ),
  prepare(() => import('./prepare/entry.js')),
  layers(() => import('./layers/entry.js')),
  config(
    () => import('./config/layer.js'),
    () => import('./config/commands.js'),
  ),
  plugins(
    () => import('./plugins/entry.js'),
    () => import('./plugins/missing-command.js'),
  ),
  completion(() => import('./completion/entry.js')),
  inspect(() => import('./inspect/entry.js')),
  output(
    () => import('./output/entry.js'),
    () => import('./output/progress-line.js'),
    () => import('./output/json-failure.js'),
  ),
  prompt(() => import('./prompt/entry.js')),
  mcp(() => import('./mcp/entry.js')),
] as const
const FEATURES: readonly FeatureSteps[] = ALL

for (const { calls, appCalls } of ALL) {
  Object.assign(CommandBuilder.prototype, calls)
  Object.assign(AppBuilder.prototype, appCalls)
}

Object.assign(CommandBuilder.prototype, {
  async addImplied(this: CommandBuilder): Promise<void> {
    for (const feature of FEATURES) if (feature.addImplied) await feature.addImplied(this)
  },
})

const RUNNING = {
  run(this: AppBuilder, argv: readonly string[], io: IO = {}): Promise<number> {
    return new Run(this, FEATURES, io).start(argv)
  },
  main(this: AppBuilder, argv?: readonly string[]): Promise<void> {
    return main(new Run(this, FEATURES, {}), argv)
  },
  idleRun(this: AppBuilder): Run {
    return new Run(this, FEATURES, { locale: this.app.locale ?? 'en' })
  },
}
Object.assign(AppBuilder.prototype, RUNNING)

type KeysOf<Calls> = Calls extends object ? keyof Calls & string : never

/** The calls that a public type names, without the patterns that only give hints. */
type CallsOf<Builder> = keyof { [Name in keyof Builder as Empty extends Record<Name, 0> ? never : Name]: 0 }

type SharedCall = KeysOf<(typeof ALL)[number]['calls']>
type AppCall = KeysOf<(typeof ALL)[number]['appCalls']>

/** The calls that are promised and not implemented, or that a feature brings and no public type names. */
type Unmatched =
  | Exclude<CallsOf<Command>, keyof CommandBuilder | SharedCall>
  | Exclude<CallsOf<App>, keyof AppBuilder | keyof typeof RUNNING | SharedCall | AppCall>
  | Exclude<SharedCall, CallsOf<Command>>
  | Exclude<AppCall, CallsOf<App>>

/** The builder with its public type. With an unmatched call this is a type that names it, and `gli` fails to compile. */
type Published = AppBuilder & ([Unmatched] extends [never] ? App : { unmatched: Unmatched })

/** Starts an app. `name` is the program's name, as help and messages show it. */
export function gli(name: string): App {
  if (!name) throw new DefinitionError("gli() needs the program's name")
  return new AppBuilder(editableCopy({ names: [name], types: new Map(), pluginFolders: [] })) as Published
}
