import { blockName } from './names.js'
import { envPrefix, type Project } from './project.js'

/** A new project's `src` folder. */
export function sourceFiles(project: Project): Record<string, string> {
  return {
    'src/bin.ts': BIN,
    'src/root.ts': root(project),
    'src/app.ts': app(project),
    ...Object.fromEntries(
      project.commands.map((name) => [`src/commands/${name}.ts`, command(project, name)]),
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
  .switch(['v', 'verbose'], { desc: 'Say what is being done' })
  .envPrefix('${envPrefix(project)}')
  .config('.${project.name}.yml', { flag: true })
  .completion()${project.hasMcp ? '\n  .mcp()' : ''}

/** The builder of a top-level command. */
export type AppCommand = CommandOf<typeof root>
`
}

function app({ commands }: Project): string {
  const calls = commands.map(
    (name) =>
      `  .command('${name}', { desc: 'Describe ${name} here', load: () => import('./commands/${name}.js') })`,
  )
  return `import { root } from './root.js'

export default root
${calls.join('\n')}
`
}

function command(project: Project, name: string): string {
  return `import type { AppCommand } from '../root.js'

export default function ${blockName(name)}(command: AppCommand): void {
  command
    .flag(['f', 'format'], { desc: 'How to print', mustMatch: ['text', 'json'], default: 'text' })
    .arg('item', { desc: 'What to work on', optional: true, multiple: true })
    .example('${project.name} ${name} --format json one two')${project.hasMcp ? "\n    .effect('read')" : ''}
    .action(({ global, options, args, stdout, stderr }) => {
      if (global.verbose) stderr.write('running ${name}\\n')
      const text = options.format === 'json' ? JSON.stringify(args) : ['${name}', ...args].join(' ')
      stdout.write(\`\${text}\\n\`)
    })
}
`
}
