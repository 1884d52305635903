import {
  buildApplication,
  buildCommand,
  buildRouteMap,
  type Command,
  type CommandContext,
  numberParser,
  run,
} from '@stricli/core'

interface Flags {
  name?: string
  count: number
  output: string
  force: boolean
  quiet: boolean
}

const routes: Record<string, Command<CommandContext>> = {}
for (let index = 0; index < commandCount; index++) {
  routes[`cmd${index}`] = buildCommand<Flags, [string]>({
    docs: { brief: `Command number ${index}` },
    parameters: {
      flags: {
        name: { kind: 'parsed', parse: String, brief: 'A name', optional: true },
        count: { kind: 'parsed', parse: numberParser, brief: 'A count', default: '1' },
        output: { kind: 'parsed', parse: String, brief: 'An output', default: 'out' },
        force: { kind: 'boolean', brief: 'Force it' },
        quiet: { kind: 'boolean', brief: 'Say less' },
      },
      aliases: { n: 'name', c: 'count', f: 'force', q: 'quiet' },
      positional: { kind: 'tuple', parameters: [{ parse: String, brief: 'A file' }] },
    },
    func: (flags, file) => report(`cmd${index}`, flags.name, flags.count, flags.force, file),
  })
}
const app = buildApplication(buildRouteMap({ routes, docs: { brief: 'A suite' } }), {
  name: 'app',
  versionInfo: { currentVersion: '1.0.0' },
})
run(app, process.argv.slice(2), { process } as CommandContext)
