import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../../..', import.meta.url))
export const read = (...path) => readFileSync(join(root, ...path), 'utf8')
export const manifest = (folder) => JSON.parse(read(folder, 'package.json'))
export const within = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`)
export const packages = within('packages')
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...within('docs').filter((file) => file.endsWith('.md')),
  ...[...packages, ...within('apps')].map((folder) => `${folder}/README.md`),
].filter((page) => existsSync(join(root, page)))
