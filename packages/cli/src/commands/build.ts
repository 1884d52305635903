import { realpathSync, statSync } from 'node:fs'
import { relative } from 'node:path'
import { BuildError, build, TARGETS, type WholePackage } from '@gli-ts/build'
import { exitNow } from 'gli-ts'
import type { GliCommand } from '../root.js'
import { Unreadable } from '../unreadable.js'

export default function buildCommand(command: GliCommand): void {
  command
    .flag(['o', 'output'], { desc: 'Folder to write to', type: 'path', argName: 'DIR', default: 'dist' })
    .switch('exe', { desc: 'Make one executable file, which needs no Node', negatable: false })
    .flag('external', {
      desc: 'Leave a package out, to be installed beside the build',
      argName: 'NAME',
      multiple: true,
      mustMatch: /[^*]+\*?|\*[^*]+/,
    })
    .flag('include', {
      desc: 'Ship a file, folder or node_modules/NAME that the build does not find',
      type: 'path',
      argName: 'PATH',
      multiple: true,
    })
    .flag('target', {
      desc: 'With --exe, make a file for each of these systems',
      argName: 'SYSTEM',
      mustMatch: TARGETS,
      multiple: true,
      split: ',',
    })
    .flag('node', {
      desc: 'With --exe, use this Node binary and download none',
      type: 'path',
      argName: 'FILE',
      multiple: true,
    })
    .arg('entry', { desc: 'The script that runs the app, in TypeScript or JavaScript', type: 'path' })
    .example('gli build src/bin.ts', { desc: 'Write dist/bin.cjs and what it needs' })
    .example('gli build src/bin.ts --exe', { desc: 'Write one executable, named after the app' })
    .example('gli build src/bin.ts --exe --target linux-arm64,win-x64', { desc: 'Write one for each system' })
    .action(async ({ global, options, args, stdout, stderr, cwd, env }) => {
      const { output, exe, external, include, target: targets, node: nodes } = options
      const { dryRun } = global
      const entry = entryFile(args[0], cwd)
      const request = { entry, output, exe, external, include, targets, nodes, dryRun, cwd, env }
      const { programs, files, wholePackages, warnings } = await build(request).catch((error) =>
        error instanceof BuildError ? exitNow(error.message) : Promise.reject(error),
      )

      const from = realpathSync(cwd)
      const list = (verb: string, paths: readonly string[]): void =>
        void stdout.write(paths.map((path) => `${verb} ${relative(from, path)}\n`).join(''))
      for (const warning of warnings) stderr.write(`warning: ${warning}\n`)
      if (dryRun || global.verbose) list(dryRun ? 'would write' : 'wrote', files)
      for (const whole of wholePackages)
        stdout.write(`${dryRun ? 'would ship' : 'Shipped'} ${describe(whole)}\n`)
      if (!dryRun) list('Built', programs)
    })
}

function describe({ name, version, reason, dependencies, bytes }: WholePackage): string {
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
  const others = dependencies === 1 ? ' with 1 other package' : ` with ${dependencies} other packages`
  return `${name}${version ? ` ${version}` : ''} whole (${size}${dependencies > 0 ? others : ''}), since ${reason}`
}

function entryFile(path: string, cwd: string): string {
  const shown = relative(cwd, path) || '.'
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw new Unreadable(`there is no file ${shown}`)
  if (!stats.isFile())
    throw new Unreadable(`${shown} is a folder; name the script that runs the app, such as src/bin.ts`)
  return path
}
