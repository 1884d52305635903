// The packages that this benchmark depends on, as a user's install would hold them.
import { cpSync, existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'

interface Manifest {
  readonly version: string
  readonly files?: readonly string[]
  readonly dependencies?: Readonly<Record<string, string>>
}

const HERE = dirname(fileURLToPath(import.meta.url))

export function locate(name: string, from = HERE): string {
  const folder = join(from, 'node_modules', name)
  if (existsSync(folder)) return realpathSync(folder)
  if (dirname(from) === from) throw new Error(`${name} is not installed`)
  return locate(name, dirname(from))
}

export function manifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** A workspace package ships only its `files`. */
export function shipped(folder: string): string[] {
  if (folder.includes('node_modules')) return [folder]
  return ['package.json', 'README.md', ...(manifest(folder).files ?? ['dist'])].map((name) =>
    join(folder, name),
  )
}

/** Copies packages into `project` as npm lays them out. Following pnpm's links would add to what is measured. */
export function install(names: readonly string[], project: string): void {
  const hoisted = new Map<string, string>()
  const wanted = names.map((name) => ({ name, source: locate(name), owner: project }))
  for (const { name, source, owner } of wanted) {
    if (hoisted.get(name) === source) continue
    const target = join(hoisted.has(name) ? owner : project, 'node_modules', name)
    if (!hoisted.has(name)) hoisted.set(name, source)
    if (existsSync(target)) continue
    for (const path of shipped(source)) {
      const filter = (file: string): boolean => !relative(source, file).includes('node_modules')
      cpSync(path, join(target, relative(source, path)), { recursive: true, filter })
    }
    for (const next in manifest(source).dependencies)
      wanted.push({ name: next, source: locate(next, source), owner: target })
  }
}
