import { readdirSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { isFrameworkName, nameIn, packageNamed } from '../packages/installed.js'
import { isCode, isDependency, kindAt } from '../paths.js'
import { isExternal } from '../request.js'
import type { Node } from '../syntax/tree.js'
import type { Adaptation } from './adaptation.js'
import { problemWith } from './locations.js'

/**
 * Whether what a computed specifier loads from the file `from` is in the build. Where its start names a folder or a
 * package, as in `dayjs/locale/${name}.js`, this ships that. Otherwise it is up to `--include`.
 */
export function shipsTarget(adaptation: Adaptation, specifier: Node | undefined, from: string): boolean {
  const { request, needs } = adaptation
  const value = adaptation.evaluate(specifier)
  const start =
    value?.kind === 'text' && value.isOpen ? value.text.slice(0, value.text.lastIndexOf('/') + 1) : ''
  const name = nameIn(start)
  if (start.startsWith('.')) {
    const folder = resolve(dirname(from), start)
    if (!problemWith(adaptation, folder)) {
      needs.copies.set(folder, true)
      return true
    }
  } else if (start.startsWith(`${name}/`) && !isFrameworkName(name) && !isExternal(name, request)) {
    if (packageNamed(name, dirname(from))) {
      needs.packages.set(name, from)
      return true
    }
  }
  return request.include.some(holdsModules)
}

function holdsModules(path: string): boolean {
  if (isDependency(path)) return true
  const files = kindAt(path) === 'folder' ? readdirSync(path, { recursive: true, encoding: 'utf8' }) : [path]
  // A manifest is mostly included for its version.
  return files.some((file) => isCode(file) || (file.endsWith('.json') && !file.endsWith('package.json')))
}
