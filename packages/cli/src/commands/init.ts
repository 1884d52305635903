import { readdirSync, statSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import { exitNow } from 'gli-ts'
import type { GliCommand } from '../root.js'
import { frameworkSource } from '../scaffold/framework-source.js'
import {
  commandName,
  HERE,
  packageNameFor,
  programName,
  projectName,
  refuseClashes,
} from '../scaffold/names.js'
import { projectFiles } from '../scaffold/project-files.js'
import { writeFiles } from '../write-files.js'

/** What a folder may hold and still count as empty. */
const HARMLESS = ['.git', '.DS_Store']

export default function init(command: GliCommand): void {
  command
    .switch('force', { desc: 'Write into a folder that is not empty, over its files', negatable: false })
    .switch('test', { desc: 'Add tests', default: true })
    .switch('mcp', { desc: 'Serve the commands to agents, by the Model Context Protocol', negatable: false })
    .flag('from', {
      desc: 'Where npm gets gli-ts: a git URL, a tarball or a folder. By default the project gets a copy of the one in use',
      argName: 'SPEC',
    })
    .arg('name', {
      desc: 'Name of the package, such as my-tool or @scope/my-tool; or . for the current folder',
      type: projectName,
    })
    .arg('command', {
      desc: 'Commands to start with, such as list, db:migrate or "pr create"',
      type: commandName,
      multiple: true,
      default: ['hello'],
    })
    .example('gli init my-tool list add', { desc: 'Create my-tool with two commands' })
    .example('gli --dry-run init my-tool', { desc: 'See what would be written' })
    .action((context) => {
      const { global, options, args, cwd, stdout } = context
      const [target, ...commands] = args
      refuseClashes(commands, options.mcp)
      const folder = join(global.root, programName(target))
      const packageName = target === HERE ? packageNameFor(basename(folder)) : target
      const name = programName(packageName)
      const shown = relative(cwd, folder) || '.'
      const existing = statSync(folder, { throwIfNoEntry: false })
      if (existing && !existing.isDirectory()) exitNow(`${shown} exists and is not a folder`)
      if (existing && !options.force && readdirSync(folder).some((file) => !HARMLESS.includes(file))) {
        exitNow(`${shown === HERE ? 'this folder' : shown} is not empty; use --force to write into it`)
      }

      const framework = frameworkSource(options.from, context)
      writeFiles(
        folder,
        projectFiles({ name, packageName, commands, framework, hasTests: options.test, hasMcp: options.mcp }),
        context,
      )
      if (global.dryRun) return
      const steps = [
        'npm install',
        'npm run build',
        ...(options.test ? ['npm test'] : []),
        'node dist/bin.cjs help',
      ]
      const done =
        shown === HERE ? `Created ${name} in this folder. Next` : `Created ${shown}. Next, in that folder`
      stdout.write(`${done}:\n${steps.map((step) => `    ${step}\n`).join('')}`)
    })
}
