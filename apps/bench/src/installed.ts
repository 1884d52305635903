// What each framework puts on a user's disk.
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { locate, manifest, shipped } from './packages.js'
import type { Table } from './table.js'

const INSTALLS = [
  ['gli-ts'],
  ['citty'],
  ['cac'],
  ['@stricli/core'],
  ['commander'],
  ['commander', 'cosmiconfig'],
  ['yargs'],
  ['@oclif/core'],
]

export function installedSizes(): Table {
  const rows = INSTALLS.map((names) => {
    const folders = new Set(names.map((name) => locate(name)))
    const title = [...folders]
      .map((folder, index) => `${names[index]} ${manifest(folder).version}`)
      .join(' with ')
    for (const folder of folders)
      for (const name in manifest(folder).dependencies) folders.add(locate(name, folder))
    const bytes = [...folders].flatMap(shipped).reduce((sum, path) => sum + sizeOf(path), 0)
    return [title, String(folders.size), Math.round(bytes / 1000).toLocaleString('en')]
  })
  return { head: ['Install', 'Packages', 'kB'], rows }
}

function sizeOf(path: string): number {
  const stats = statSync(path)
  if (!stats.isDirectory()) return stats.size
  return readdirSync(path).reduce(
    (sum, name) => sum + (name === 'node_modules' ? 0 : sizeOf(join(path, name))),
    0,
  )
}
