import { readdirSync, statSync } from 'node:fs'
import { join, relative } from 'node:path'
import { exitNow } from 'gli-ts'
import type { GliCommand } from '../root.js'
import { frameworkSource } from '../scaffold/framework-source.js'
import { commandName, projectName, refuseClashes } from '../scaffold/names.js'
import { projectFiles } from '../scaffold/project-files.js'
import { writeFiles } from '../write-files.js'

export default function init(command: GliCommand): void {
  command
    .switch('force', { desc: 'Write into a folder that is not empty, over its files', negatable: false })
    .switch('test', { desc: 'Add tests', default: true })
    .switch('mcp', { desc: 'Serve the commands to agents, by the Model Context Protocol', negatable: false })
    .flag('from', {
      desc: 'Where npm gets gli-ts: a git URL, a tarball or a folder. By default the project gets a copy of the one in use',
      argName: 'SPEC',
    })
    .arg('name', { desc: 'Name of the program, its package and its folder', type: projectName })
    .arg('command', { desc: 'Commands to start with', type: commandName, multiple: true, default: ['hello'] })
    .example('gli init my-tool list add', { desc: 'Create my-tool with two commands' })
    .example('gli --dry-run init my-tool', { desc: 'See what would be written' })
    .action((context) => {
      const { global, options, args, cwd, stdout } = context
      const [name, ...commands] = args
      refuseClashes(commands, options.mcp)
      const folder = join(global.root, name)
      const shown = relative(cwd, folder) || '.'
      const existing = statSync(folder, { throwIfNoEntry: false })
      if (existing && !existing.isDirectory()) exitNow(`${shown} exists and is not a folder`)
      if (existing && !options.force && readdirSync(folder).length > 0) {
        exitNow(`${shown} is not empty; use --force to write into it`)
      }

      const framework = frameworkSource(options.from, context)
      writeFiles(
        folder,
        projectFiles({ name, commands, framework, hasTests: options.test, hasMcp: options.mcp }),
        context,
      )
      if (global.dryRun) return
      const steps = [
        'npm install',
        'npm run build',
        ...(options.test ? ['npm test'] : []),
        'node dist/bin.cjs help',
      ]
      stdout.write(
        `Created ${shown}. Next, in that folder:\n${steps.map((step) => `    ${step}\n`).join('')}`,
      )
    })
}
