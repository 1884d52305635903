// What each framework puts on a user's disk.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Table } from './table.js'

const INSTALLS = [
  ['gli-ts'],
  ['citty'],
  ['cac'],
  ['@stricli/core'],
  ['commander'],
  ['commander', 'cosmiconfig'],
  ['yargs'],
]

interface Manifest {
  readonly version: string
  readonly files?: readonly string[]
  readonly dependencies?: Readonly<Record<string, string>>
}

export function installedSizes(): Table {
  const here = dirname(fileURLToPath(import.meta.url))
  const rows = INSTALLS.map((names) => {
    const folders = new Set(names.map((name) => locate(name, here)))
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

function locate(name: string, from: string): string {
  const folder = join(from, 'node_modules', name)
  if (existsSync(folder)) return realpathSync(folder)
  if (dirname(from) === from) throw new Error(`${name} is not installed`)
  return locate(name, dirname(from))
}

function manifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** A workspace package ships only its `files`. */
function shipped(folder: string): string[] {
  if (folder.includes('node_modules')) return [folder]
  return ['package.json', 'README.md', ...(manifest(folder).files ?? [])].map((name) => join(folder, name))
}

function sizeOf(path: string): number {
  const stats = statSync(path)
  if (!stats.isDirectory()) return stats.size
  return readdirSync(path).reduce(
    (sum, name) => sum + (name === 'node_modules' ? 0 : sizeOf(join(path, name))),
    0,
  )
}
