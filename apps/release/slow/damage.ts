// Packages that break a promise, to show that the guard notices.
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { declaredBy, valuesOf } from './exports.js'
import { filesIn, link, manifest, newFolder, read, save } from './files.js'

function copyOf(folder) {
  const copy = newFolder()
  for (const name of ['package.json', ...manifest(folder).files]) {
    if (existsSync(join(folder, name))) cpSync(join(folder, name), join(copy, name), { recursive: true })
  }
  link(join(folder, 'node_modules'), join(copy, 'node_modules'))
  return copy
}

/** `packages`, with some exports taken from the main entry of one. */
export function withoutExport(packages, name, removed) {
  const copy = copyOf(packages[name])
  const settings = manifest(copy)
  const main = settings.exports['.']
  const rest = (names) =>
    `export { ${names.filter((each) => !removed.includes(each))} } from '${main.default}'`
  save(join(copy, 'less.js'), rest(valuesOf(copy, name)))
  save(join(copy, 'less.d.ts'), rest(declaredBy(copy, [join(copy, main.types)])[0]))
  settings.exports['.'] = './less.js'
  save(join(copy, 'package.json'), JSON.stringify(settings))
  return { ...packages, [name]: copy }
}

/** `packages`, with a string that names an option changed throughout the build of one. */
export function withoutWord(packages, name, word) {
  const copy = copyOf(packages[name])
  const quoted = new RegExp(`(["'])${word}\\1`, 'g')
  const files = filesIn(join(copy, 'dist'), /\.js$/).filter((file) => read(file).match(quoted))
  expect(files).not.toEqual([])
  for (const file of files) save(file, read(file).replace(quoted, '"gone"'))
  return { ...packages, [name]: copy }
}
