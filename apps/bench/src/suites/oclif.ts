import { Args, Command, Flags, Plugin, run, settings } from '@oclif/core'

export const COMMANDS: Record<string, typeof Command> = {}
for (let index = 0; index < commandCount; index++) {
  class Numbered extends Command {
    static override description = `Command number ${index}`
    static override args = { file: Args.string({ required: true }) }
    static override flags = {
      name: Flags.string({ char: 'n', description: 'A name' }),
      count: Flags.integer({ char: 'c', description: 'A count', default: 1 }),
      output: Flags.string({ description: 'An output', default: 'out' }),
      force: Flags.boolean({ char: 'f', description: 'Force it' }),
      quiet: Flags.boolean({ char: 'q', description: 'Say less' }),
    }

    async run(): Promise<void> {
      const { flags, args } = await this.parse(Numbered)
      report(`cmd${index}`, flags.name, flags.count, flags.force, args.file)
    }
  }
  COMMANDS[`cmd${index}`] = Numbered
}

// Its fastest set-up: no search for TypeScript, package.json or command files, and a manifest that is made beforehand.
settings.enableAutoTranspile = false
const script = process.argv[1] as string
const root = process.getBuiltinModule('node:path').dirname(script)
const commands = {
  strategy: 'explicit',
  target: script.slice(root.length + 1),
  identifier: 'COMMANDS',
} as const
const options = {
  root,
  pjson: { name: 'app', version: '1.0.0', description: 'A suite', oclif: { commands } },
}

if (process.argv[2] === 'manifest') {
  const plugin = new Plugin({ ...options, isRoot: true, ignoreManifest: true })
  plugin.load().then(() => console.log(JSON.stringify(plugin.manifest)))
} else run(process.argv.slice(2), options)
