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
import { mcp } from './mcp/feature.js'
import { output } from './output/feature.js'
import { plugins } from './plugins/feature.js'
import { prepare } from './prepare/feature.js'
import { main } from './process/main.js'
import { prompt } from './prompt/feature.js'
import type { Feature } from './run/feature.js'
import { Run } from './run/run.js'
import type { App } from './types/app.js'
import type { IO } from './types/io.js'

/** A run asks them in this order. Each may import those above it. */
const FEATURES: readonly Feature[] = [
  help(() => import('./help/entry.js')),
  failure(() => import('./failure/entry.js')),
  prepare(() => import('./prepare/entry.js')),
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
]

for (const { calls, appCalls } of FEATURES) {
  Object.assign(CommandBuilder.prototype, calls)
  Object.assign(AppBuilder.prototype, appCalls)
}

Object.assign(CommandBuilder.prototype, {
  async settle(this: CommandBuilder): Promise<void> {
    for (const feature of FEATURES) if (feature.settle) await feature.settle(this)
  },
})

Object.assign(AppBuilder.prototype, {
  run(this: AppBuilder, argv: readonly string[], io: IO = {}): Promise<number> {
    return new Run(this, FEATURES, io).start(argv)
  },
  main(this: AppBuilder, argv?: readonly string[]): Promise<void> {
    return main(new Run(this, FEATURES, {}), argv)
  },
  idleRun(this: AppBuilder): Run {
    return new Run(this, FEATURES, {})
  },
})

/** Starts an app. `name` is the program's name, as help and messages show it. */
export function gli(name: string): App {
  if (!name) throw new DefinitionError("gli() needs the program's name")
  return new AppBuilder(
    editableCopy({ names: [name], types: new Map(), pluginFolders: [] }),
  ) as unknown as App
}
