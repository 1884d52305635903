import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { exitNow } from 'gli-ts'
import { type InstalledPackage, packageOf } from '../installed-package.js'
import { MARK } from './part.js'
import { isDependency } from './paths.js'
import { nativeRemedy } from './problems.js'

const NOTICE = /^(licen[cs]e|copying|notice|third.?party)/i

/** The packages of these modules, by name, but for the app's own. */
export function otherPackages(modules: readonly string[], entry: string): InstalledPackage[] {
  const found = new Map(modules.map(packageOf).map((owner) => [owner?.folder, owner]))
  found.delete(packageOf(entry)?.folder)
  return [...found.values()]
    .filter((owner) => owner !== undefined)
    .sort((one, other) => (one.manifest.name < other.manifest.name ? -1 : 1))
}

/** A package mostly finds its addon by a computed path, which a bundler cannot see. */
export function refuseNativeCode(packages: readonly InstalledPackage[]): void {
  const names = packages
    .filter(({ folder }) => isDependency(folder) && holdsAddon(folder))
    .map(({ manifest }) => manifest.name)
  if (names.length > 0) exitNow(names.map((name) => `${name} ${nativeRemedy(name)}`).join('\n'))
}

function holdsAddon(folder: string): boolean {
  return readdirSync(folder, { withFileTypes: true }).some((entry) =>
    entry.isDirectory()
      ? entry.name !== 'node_modules' && holdsAddon(join(folder, entry.name))
      : /\.node$|^binding\.gyp$/.test(entry.name),
  )
}

/** The licence notices of the packages that a build holds. */
export function notices(packages: readonly InstalledPackage[]): string {
  const sections = packages.map(({ folder, manifest: { name, version, license } }) => {
    const texts = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && NOTICE.test(entry.name))
      .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim())
    const title = [name, version, typeof license === 'string' && `(${license})`].filter(Boolean).join(' ')
    return noticeOf(title, texts.join('\n\n') || 'This package has no licence file.')
  })
  return `${MARK}\n\nThis program holds code of the following packages.\n${sections.join('')}`
}

export function noticeOf(title: string, text: string): string {
  return `\n${'-'.repeat(80)}\n${title}\n\n${text}\n`
}
