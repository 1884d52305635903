// The docs as text: their links, in the clone and in what is installed, and their width.
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, test } from 'vitest'
import { manifest, packages, pages, read, root } from './project.js'

const WIDEST_LINE = 160

function linksOf(page) {
  const prose = read(page)
    .replace(/^```.*?^```$/gms, '')
    .replace(/`.*?`/g, '')
  return Array.from(prose.matchAll(/\]\((?!https?:)(.*?)\)/g), ([, link]) => {
    const [path, anchor] = link.split('#')
    return { link, anchor, file: path ? posix.join(posix.dirname(page), path) : page }
  })
}

const anchorsOf = (file) =>
  Array.from(read(file).matchAll(/^#+ (.*)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(pages)('the links of %s lead somewhere', (page) => {
  const isBroken = ({ file, anchor }) =>
    !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor))
  expect(linksOf(page).filter(isBroken)).toEqual([])
})

test.each(['.', ...packages])('no link leaves the package that npm makes of %s', (folder) => {
  const patterns = [...manifest(folder).files, 'README.md', 'LICENSE'].map(
    (pattern) => new RegExp(`^${posix.join(folder, pattern).replaceAll('*', '[^/]*')}($|/)`),
  )
  const isShipped = (file) => patterns.some((pattern) => pattern.test(file))
  const shipped = pages.filter(isShipped)
  expect(shipped).toContain(posix.join(folder, 'README.md'))
  expect(shipped.flatMap(linksOf).filter(({ file }) => !isShipped(file))).toEqual([])
})

test.each(pages)('%s can be read as plain text', (page) => {
  const isHard = (line) => [...line].length > WIDEST_LINE || /^\|.*\S {3,}\|/.test(line)
  expect(read(page).split('\n').filter(isHard)).toEqual([])
})
