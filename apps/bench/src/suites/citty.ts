import { defineCommand, runMain, type SubCommandsDef } from 'citty'

const subCommands: SubCommandsDef = {}
for (let index = 0; index < commandCount; index++) {
  // A function is citty's way to define a command only when it is needed.
  subCommands[`cmd${index}`] = () =>
    defineCommand({
      meta: { name: `cmd${index}`, description: `Command number ${index}` },
      args: {
        name: { type: 'string', alias: 'n', description: 'A name' },
        count: { type: 'string', alias: 'c', description: 'A count', default: '1' },
        output: { type: 'string', description: 'An output', default: 'out' },
        force: { type: 'boolean', alias: 'f', description: 'Force it' },
        quiet: { type: 'boolean', alias: 'q', description: 'Say less' },
        file: { type: 'positional' },
      },
      run: ({ args }) => report(`cmd${index}`, args.name, Number(args.count), args.force, args.file),
    })
}
runMain(defineCommand({ meta: { name: 'app', version: '1.0.0', description: 'A suite' }, subCommands }))
