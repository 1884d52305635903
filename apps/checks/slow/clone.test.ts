import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { manifest, packages } from '../test/project.js'
import { attempt, repository, run, scratch } from './outside.js'

let clone: string
beforeAll(() => {
  clone = repository('clone')
})

test('npm start sets up a fresh clone, and leaves the streams and the exit code to the app', () => {
  const env = { TODO_FILENAME: join(scratch, 'todo.txt') }
  const start = (argv, input?) => attempt(clone, ['npm', 'start', '--', ...argv], { env, input })
  expect(start(['new', '-'], 'Buy soil\n')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Added 1: \S+ Buy soil\n$/),
  })
  expect(start(['new', 'Water the ferns +garden', '-p', 'high']).status).toBe(0)
  expect(start(['list']).stdout).toMatch(/^2 \(A\) \S+ Water the ferns \+garden\n1 \S+ Buy soil\n$/)
  expect(start(['lsit'])).toMatchObject({ status: 64, stdout: '' })
})

test('npm pack gives the one tarball of the README', () => {
  const name = `gli-ts-${manifest('.').version}.tgz`
  run(clone, ['npm', 'run', 'build'])
  expect(run(clone, ['npm', 'pack'])).toBe(`${name}\n`)
  expect(run(clone, ['tar', '-tzf', name])).toContain('package/dist/gli/index.js')
})

test('changeset version moves every package and the root together', () => {
  writeFileSync(join(clone, '.changeset/one.md'), "---\n'@gli-ts/help': major\n---\n\nA change\n")
  run(clone, ['npm', 'run', 'changeset', '--', 'version'])
  const versions = ['.', ...packages].map(
    (folder) => JSON.parse(readFileSync(join(clone, folder, 'package.json'), 'utf8')).version,
  )
  expect(new Set(versions)).toEqual(new Set([`${Number.parseInt(manifest('.').version, 10) + 1}.0.0`]))
  expect(existsSync(join(clone, 'packages/help/CHANGELOG.md'))).toBe(true)
})
