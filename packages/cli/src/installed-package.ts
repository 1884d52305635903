import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** The fields of a package.json that matter here. */
export interface Manifest {
  readonly name: string
  readonly version: string
  readonly license?: unknown
  readonly engines?: unknown
  readonly files?: readonly string[]
  readonly bin?: string | Readonly<Record<string, string>>
  readonly dependencies?: Readonly<Record<string, string>>
  readonly peerDependencies?: Readonly<Record<string, string>>
  readonly peerDependenciesMeta?: object
}

export interface InstalledPackage {
  readonly folder: string
  readonly manifest: Manifest
}

/** The package that the file `importer` gets by this name. */
export function installedPackage(name: string, importer: string): InstalledPackage {
  const file = createRequire(importer).resolve(`${name}/package.json`)
  return { folder: dirname(file), manifest: JSON.parse(readFileSync(file, 'utf8')) }
}

/** The named package that a file belongs to. */
export function packageOf(file: string): InstalledPackage | undefined {
  const folder = dirname(file)
  if (folder === file) return undefined
  const path = join(folder, 'package.json')
  const manifest = existsSync(path) && JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))
  return manifest?.name ? { folder, manifest } : packageOf(folder)
}

/** The gli-ts that this command runs on. */
export function frameworkPackage(): InstalledPackage {
  return installedPackage('gli-ts', import.meta.url)
}
