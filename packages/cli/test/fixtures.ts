import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runApp } from 'gli-ts/testing'
import { onTestFinished } from 'vitest'
import app from '../dist/app.js'

export const packageFolder = fileURLToPath(new URL('..', import.meta.url))
export const bin = join(packageFolder, 'bin/gli.js')

/** A folder with these files, which lasts as long as the test. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gli-cli-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

/** Stands in for `npm install`, with the workspace's copies. */
export function linkPackages(folder, names) {
  for (const name of names) {
    const link = join(folder, 'node_modules', name)
    const owner = existsSync(join(packageFolder, 'node_modules', name))
      ? packageFolder
      : join(packageFolder, '../..')
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(realpathSync(join(owner, 'node_modules', name)), link, 'junction')
  }
}

/** A project of ES modules that can import gli-ts. */
export function projectWith(files) {
  const folder = folderWith({ 'package.json': '{ "type": "module" }', ...files })
  linkPackages(folder, ['gli-ts'])
  return folder
}

export const moduleOf = (code) => `import { gli } from 'gli-ts'\n${code}\n`

/** A project whose `app.js` exports `gli('app')` with these calls. */
export const projectOf = (calls) => projectWith({ 'app.js': moduleOf(`export default gli('app')${calls}`) })

export const gliIn = (cwd, line, env = {}) => runApp(app, line, { cwd, env })
