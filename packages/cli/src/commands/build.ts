import { realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { exitNow } from 'gli-ts'
import { appFacts } from '../build/app-facts.js'
import { bundle } from '../build/bundle.js'
import { executableName, executableOf } from '../build/executable.js'
import { type Plan, planFolder } from '../build/folder.js'
import { notices, otherPackages, refuseNativeCode } from '../build/packages.js'
import { partsOf } from '../build/parts.js'
import { refuseForeign, replaceFiles } from '../build/replace-files.js'
import { findPeer, loadEsbuild } from '../build/tools.js'
import type { GliCommand } from '../root.js'
import { Unreadable } from '../unreadable.js'

export default function build(command: GliCommand): void {
  command
    .flag(['o', 'output'], { desc: 'Folder to write to', type: 'path', argName: 'DIR', default: 'dist' })
    .switch('exe', { desc: 'Make one executable file, which needs no Node', negatable: false })
    .flag('external', {
      desc: 'Leave a package out, to be installed beside the build',
      argName: 'NAME',
      multiple: true,
      mustMatch: /[^*]+\*?|\*[^*]+/,
    })
    .arg('entry', { desc: 'The script that runs the app, in TypeScript or JavaScript', type: 'path' })
    .example('gli build src/bin.ts', { desc: 'Write dist/bin.cjs and what it needs' })
    .example('gli build src/bin.ts --exe', { desc: 'Write one executable, named after the app' })
    .action(async (context) => {
      const { global, options, args, stdout, stderr } = context
      const cwd = realPath(context.cwd)
      const entry = entryFile(args[0], context.cwd)
      const request = { entry, output: realPath(options.output), external: options.external, cwd }
      const esbuild = loadEsbuild(entry)
      const postject = options.exe && findPeer('postject', entry)

      const bundled = await bundle(esbuild, request)
      const packages = otherPackages(bundled.included, entry)
      refuseNativeCode(packages)
      for (const warning of bundled.warnings) stderr.write(`warning: ${warning}\n`)
      const [{ name: app, isIdle }, parts] = await Promise.all([
        appFacts(esbuild, entry, bundled.modules),
        partsOf(esbuild, bundled),
      ])
      if (isIdle)
        stderr.write(
          `warning: ${relative(cwd, entry)} never starts the app; name the script that calls main()\n`,
        )

      let plan: Plan
      if (postject) {
        const path = join(request.output, executableName(app))
        refuseForeign(path, cwd)
        const content = global.dryRun ? '' : executableOf(postject, app, parts, notices(packages))
        plan = { files: new Map([[path, { content, isProgram: true }]]) }
      } else plan = planFolder(request, app, parts, notices(packages))

      const shown = [...plan.files.keys()].map((path) => relative(cwd, path))
      if (global.dryRun) return void stdout.write(shown.map((path) => `would write ${path}\n`).join(''))
      replaceFiles(plan.files, cwd)
      plan.cleanUp?.()
      if (global.verbose) stdout.write(shown.map((path) => `wrote ${path}\n`).join(''))
      stdout.write(`Built ${shown.at(-1)}\n`)
    })
}

function entryFile(path: string, cwd: string): string {
  const shown = relative(cwd, path) || '.'
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw new Unreadable(`there is no file ${shown}`)
  if (!stats.isFile())
    throw new Unreadable(`${shown} is a folder; name the script that runs the app, such as src/bin.ts`)
  return realpathSync(path)
}

/** esbuild follows links, so every path that is compared with its own must too. The path need not exist yet. */
function realPath(path: string): string {
  try {
    return realpathSync(path)
  } catch (error) {
    if (dirname(path) === path) exitNow(`cannot reach ${path}: ${(error as Error).message}`)
    return join(realPath(dirname(path)), basename(path))
  }
}
