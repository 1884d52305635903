import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { gzipSync } from 'node:zlib'
import { createTar, type TarFileInput } from 'nanotar'
import { type InstalledPackage, installedPackage } from '../installed-package.js'

const SIBLING = '@gli-ts/'

/** Fields for building the package. npm would run a `prepare` script, without the sources that it needs. */
const BUILD_FIELDS = ['scripts', 'devDependencies', 'packageManager', 'workspaces', 'pnpm']

const NO_DEPENDENCIES = {
  dependencies: undefined,
  peerDependencies: undefined,
  peerDependenciesMeta: undefined,
}

/** A fixed time, so that the same files give the same tarball and a lockfile's hash stays right. */
const FILE_ATTRIBUTES = { mode: '644', mtime: Date.UTC(2000, 0) }

/**
 * An npm tarball of an installed gli-ts, with the `gli` command of the package `command`. Its siblings are on no registry,
 * so they are bundled. npm installs nothing for a bundled package, so what they depend on moves to the outer one.
 */
export function pack(framework: InstalledPackage, command: InstalledPackage): Uint8Array {
  const siblings = siblingsOf(framework, command)
  const dependencies = Object.assign(
    {},
    ...[...siblings, framework].map(({ manifest }) => manifest.dependencies),
    ...siblings.map(({ manifest }) => ({ [manifest.name]: manifest.version })),
  )
  delete dependencies[framework.manifest.name]
  const manifests = [...siblings, framework].map(({ manifest }) => manifest)
  const peerDependencies = Object.assign({}, ...manifests.map((manifest) => manifest.peerDependencies))
  const peerDependenciesMeta = Object.assign(
    {},
    ...manifests.map((manifest) => manifest.peerDependenciesMeta),
  )
  delete peerDependencies[framework.manifest.name]
  const bundleDependencies = siblings.map(({ manifest }) => manifest.name)
  const { name } = command.manifest
  const bin = name.startsWith(SIBLING) ? { gli: `node_modules/${name}/bin/gli.js` } : framework.manifest.bin
  const files = [
    ...filesOf(framework, 'package', {
      bin,
      dependencies,
      peerDependencies,
      peerDependenciesMeta,
      bundleDependencies,
    }),
    ...siblings.flatMap((sibling) =>
      filesOf(sibling, `package/node_modules/${sibling.manifest.name}`, NO_DEPENDENCIES),
    ),
  ]
  return gzipSync(createTar(files, { attrs: FILE_ATTRIBUTES }))
}

/** The siblings that the two need, directly or not. In an install from git the two are one package. */
function siblingsOf(framework: InstalledPackage, command: InstalledPackage): InstalledPackage[] {
  const found = new Map([framework, command].map((owner) => [owner.manifest.name, owner]))
  for (const { folder, manifest } of found.values()) {
    for (const name of Object.keys(manifest.dependencies ?? {})) {
      if (name.startsWith(SIBLING) && !found.has(name)) {
        found.set(name, installedPackage(name, join(folder, 'package.json')))
      }
    }
  }
  return [...found.values()].slice(1)
}

function filesOf({ folder, manifest }: InstalledPackage, prefix: string, changes: object): TarFileInput[] {
  const { files = [], bin = {} } = manifest
  const listed = [...files, ...(typeof bin === 'string' ? [bin] : Object.values(bin)), 'LICENSE']
  // A pattern stands for the whole folder that it starts in.
  const roots = listed.map((path) => posix.normalize(path.replace(/\/[^/]*\*.*/, '')))
  const paths = new Set(
    roots.filter((path) => !path.startsWith('node_modules/')).flatMap((path) => filesUnder(folder, path)),
  )
  const fields = Object.entries({ ...manifest, ...changes }).filter(([key]) => !BUILD_FIELDS.includes(key))
  return [
    { name: `${prefix}/package.json`, data: `${JSON.stringify(Object.fromEntries(fields), null, 2)}\n` },
    ...[...paths]
      .sort()
      .map((path) => ({ name: `${prefix}/${path}`, data: readFileSync(join(folder, path)) })),
  ]
}

function filesUnder(folder: string, path: string): string[] {
  const stats = statSync(join(folder, path), { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats ? [path] : []
  return readdirSync(join(folder, path)).flatMap((name) => filesUnder(folder, posix.join(path, name)))
}
