import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isDependency } from '../paths.js'

type Ranges = Readonly<Record<string, string>>

/** The fields of a package.json that matter here. */
export interface Manifest {
  readonly name?: string
  readonly version?: string
  readonly license?: unknown
  readonly type?: string
  readonly cpu?: unknown
  readonly exports?: unknown
  readonly imports?: unknown
  readonly dependencies?: Ranges
  readonly devDependencies?: Ranges
  readonly optionalDependencies?: Ranges
  readonly peerDependencies?: Ranges
  readonly peerDependenciesMeta?: Readonly<Record<string, { readonly optional?: boolean }>>
}

export interface Package {
  /** Free of links, so it tells packages apart. */
  readonly folder: string
  readonly name: string
  readonly manifest: Manifest
}

export function packageAt(folder: string): Package {
  const manifest = manifestIn(folder) ?? {}
  return { folder, manifest, name: manifest.name ?? basename(folder) }
}

/** The package that a file belongs to: the one that was installed, or else the nearest with a name. */
export function packageOf(file: string): Package | undefined {
  const isInstalled = isDependency(file)
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const parent = dirname(folder)
    const holder = basename(basename(parent).startsWith('@') ? dirname(parent) : parent)
    if (isInstalled ? holder === 'node_modules' : manifestIn(folder)?.name) return packageAt(folder)
  }
  return undefined
}

/** The package that Node finds by this name from a folder. */
export function packageNamed(name: string, from: string): Package | undefined {
  const folder = join(from, 'node_modules', name)
  if (existsSync(folder)) return packageAt(realpathSync(folder))
  return from === dirname(from) ? undefined : packageNamed(name, dirname(from))
}

/** The nearest package.json above a file, which decides how Node reads it. */
export function scopeOf(file: string): { path: string; manifest: Manifest } | undefined {
  const folder = dirname(file)
  if (folder === file) return undefined
  const manifest = manifestIn(folder)
  return manifest ? { path: join(folder, 'package.json'), manifest } : scopeOf(folder)
}

/** The package's name in a specifier such as `@scope/name/file.js`. */
export function nameIn(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
}

export function isFrameworkName(name: string): boolean {
  return name === 'gli-ts' || name.startsWith('@gli-ts/')
}

/** Every package that this one may load, and whether it works without. */
export function dependenciesOf({ manifest }: Package): { name: string; isOptional: boolean }[] {
  const { dependencies, optionalDependencies = {}, peerDependencies, peerDependenciesMeta = {} } = manifest
  const peers = Object.keys({ ...peerDependencies, ...peerDependenciesMeta })
  const names = new Set([
    ...Object.keys({ ...dependencies, ...optionalDependencies }),
    ...peers.filter((name) => !name.startsWith('@types/')),
  ])
  return [...names].sort().map((name) => ({
    name,
    isOptional:
      name in optionalDependencies || (!dependencies?.[name] && !!peerDependenciesMeta[name]?.optional),
  }))
}

function manifestIn(folder: string): Manifest | undefined {
  const path = join(folder, 'package.json')
  try {
    return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8').trimStart()) : undefined
  } catch {
    // esbuild reports a broken one, if it matters.
    return undefined
  }
}
