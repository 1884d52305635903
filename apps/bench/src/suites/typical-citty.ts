// The typical app in citty, which reads one known file with js-yaml and does the rest by hand.
import { readFileSync } from 'node:fs'
import { defineCommand, runMain, type SubCommandsDef } from 'citty'
import { load } from 'js-yaml'

const config = load(readFileSync('.apprc.yml', 'utf8')) as { commands?: Record<string, { name?: string }> }
const subCommands: SubCommandsDef = {}
for (let index = 0; index < commandCount; index++) {
  subCommands[`cmd${index}`] = () =>
    defineCommand({
      meta: { name: `cmd${index}`, description: `Command number ${index}` },
      args: {
        region: { type: 'string', description: 'A region', default: process.env.APP_REGION ?? 'eu' },
        name: { type: 'string', alias: 'n', description: 'A name' },
        count: { type: 'string', alias: 'c', description: 'A count', default: '1' },
        output: { type: 'string', description: 'An output', default: 'out' },
        force: { type: 'boolean', alias: 'f', description: 'Force it' },
        quiet: { type: 'boolean', alias: 'q', description: 'Say less' },
        file: { type: 'positional' },
      },
      run({ args }): void {
        const name = args.name ?? config.commands?.[`cmd${index}`]?.name
        report(`cmd${index}`, name, Number(args.count), args.force, args.file)
        process.stdout.write(`region: ${args.region}\nfile: ${args.file}\n`)
      },
    })
}
runMain(defineCommand({ meta: { name: 'app', version: '1.0.0', description: 'A suite' }, subCommands }))
