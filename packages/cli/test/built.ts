import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect } from 'vitest'
import { folderWith, gliIn, projectWith } from './fixtures.js'

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort()

export const contentsOf = (folder) =>
  Object.fromEntries(filesIn(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]))

export function runIn(cwd, [command, ...args], env = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' })
  return { status, stdout, stderr }
}

export const printed = (stdout) => ({ status: 0, stdout, stderr: '' })

/** Builds a project, and copies the build to a home far from any `node_modules`. */
export async function shipped(files, line = 'build src/bin.ts') {
  const project = projectWith(files)
  const { exitCode, stdout: report, stderr: warnings } = await gliIn(project, line)
  expect(exitCode, warnings).toBe(0)
  const home = folderWith()
  const folder = join(home, 'my app')
  cpSync(join(project, 'dist'), folder, { recursive: true })
  const bin = join(folder, 'bin.cjs')
  const app = (argv = [], env = {}) => runIn(home, [process.execPath, bin, ...argv], { HOME: home, ...env })
  return { project, home, folder, bin, app, report, warnings }
}

/** The files of a package that is installed at `place`, such as `a/node_modules/b`. */
export function installed(place, files, fields = {}) {
  const manifest = {
    name: place.split('node_modules/').at(-1),
    version: '1.0.0',
    main: 'index.js',
    ...fields,
  }
  const all = Object.entries({ 'package.json': JSON.stringify(manifest), ...files })
  return Object.fromEntries(all.map(([name, text]) => [`node_modules/${place}/${name}`, text]))
}

/** Builds `src/bin.js`, and expects of the moved build what the source does. */
export async function sameAsSource(files, flags = '') {
  const built = await shipped(files, `build src/bin.js ${flags}`)
  const source = runIn(built.project, [process.execPath, 'src/bin.js'])
  expect(source).toEqual(printed(expect.stringMatching(/./)))
  rmSync(built.project, { recursive: true })
  expect(built.app()).toEqual(source)
  return built
}
