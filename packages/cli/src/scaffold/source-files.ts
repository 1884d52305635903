import { posix } from 'node:path'
import { blockName, fileOf, withParents } from './names.js'
import { envPrefix, type Project, subcommands, wayUp } from './project.js'

/** A new project's `src` folder. */
export function sourceFiles(project: Project): Record<string, string> {
  return {
    'src/bin.ts': BIN,
    'src/root.ts': root(project),
    'src/app.ts': app(project),
    ...Object.fromEntries(
      withParents(project.commands).map((name) => [
        `src/commands/${fileOf(name)}.ts`,
        (subcommands(project, name).length > 0 ? parentCommand : leafCommand)(project, name),
      ]),
    ),
  }
}

const BIN = `#!/usr/bin/env node
import app from './app.js'

await app.main()
`

function root(project: Project): string {
  return `import { type CommandOf, gli } from 'gli-ts'
import manifest from '../package.json' with { type: 'json' }

/** What all commands share. It stands apart from the app so that they can take their types from it. */
export const root = gli('${project.name}')
  .programDesc('Describe ${project.name} here')
  .version(manifest.version)
  .helpStyle('modern')
  .switch(['v', 'verbose'], { desc: 'Say what is being done' })
  .envPrefix('${envPrefix(project)}')
  .config('.${project.name}.yml', { flag: true, merge: true })
  .completion()${project.hasMcp ? '\n  .mcp()' : ''}

/** What a command's file gets, with the types of the global options. */
export type AppCommand = CommandOf<typeof root>
`
}

function app(project: Project): string {
  return `import { root } from './root.js'

export default root
${commandCalls(project, '', './commands', '  ')}
`
}

/** A command that holds others. Their files are in a folder of its name. */
function parentCommand(project: Project, name: string): string {
  return block(name, commandCalls(project, name, `./${posix.basename(fileOf(name))}`, '    '))
}

function commandCalls(project: Project, parent: string, folder: string, indent: string): string {
  return subcommands(project, parent)
    .map((command) => {
      const word = command.split(' ').at(-1) as string
      const load = `() => import('${folder}/${fileOf(word)}.js')`
      return `${indent}.command('${word}', { desc: 'Describe ${command} here', load: ${load} })`
    })
    .join('\n')
}

function leafCommand(project: Project, name: string): string {
  return block(
    name,
    `    .flag(['g', 'greeting'], { desc: 'What to say', default: 'Hello' })
    .arg('name', { desc: 'Whom to greet', multiple: true, default: ['world'] })
    .example('${project.name} ${name} --json Ann Bo')${project.hasMcp ? "\n    .effect('read')" : ''}
    // What this returns is printed as a table, or as JSON with --json.
    .result(({ global, options, args, stderr }) => {
      if (global.verbose) stderr.write('running ${name}\\n')
      return args.map((name) => ({ name, message: \`\${options.greeting}, \${name}\` }))
    })`,
  )
}

function block(name: string, calls: string): string {
  return `import type { AppCommand } from '${wayUp(name)}root.js'

export default function ${blockName(name)}(command: AppCommand): void {
  command
${calls}
}
`
}
