// The translated example keeps its languages in each form in which an app is shipped.
import { cpSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { packages, root } from '../test/project.js'
import { attempt, packAll, project, run, scratch, tarball } from './outside.js'

const gli = (...args) => run(root, [process.execPath, 'packages/cli/bin/gli.js', ...args])

let installed: string
beforeAll(() => {
  packAll()
  installed = project('installed')
  cpSync(join(root, 'apps/examples/dist/notes'), installed, { recursive: true })
  run(installed, ['npm', 'install', '--legacy-peer-deps', ...packages.map(tarball)])
})

/** Builds the source, and moves the result to where there is no `node_modules`. */
function built(name, ...flags) {
  gli('build', 'apps/examples/src/notes/bin.ts', '--output', join(scratch, 'output'), ...flags)
  renameSync(join(scratch, 'output'), join(scratch, name))
  return join(scratch, name)
}

test.each([
  ['installed', () => [process.execPath, join(installed, 'bin.js')]],
  ['built', () => [process.execPath, join(built('folder'), 'bin.cjs')]],
  ['as an executable', () => [join(built('executable', '--exe'), 'notes')]],
])('the notes app is translated %s', (form, make) => {
  const program = make()
  const HOME = project(`home ${form}`, { '.notes.yml': 'commands:\n  list:\n    limit: 1\n' })
  const notes = (LANGUAGE, line) => {
    const env = { HOME, XDG_CACHE_HOME: HOME, PATH: '', LC_ALL: 'C.UTF-8', LANGUAGE }
    const { stdout, stderr } = attempt(HOME, [...program, ...line.split(' ')], { env })
    return stdout + stderr
  }
  expect(notes('de', 'add 牛乳 Eier')).toBe('2 Notizen angelegt\n')
  expect(notes('en', 'add tea')).toBe('Added one note\n')
  expect(notes('ja', 'list')).toBe('1\t牛乳\n')
  expect(notes('ja', 'list --help')).toMatch(/^メモを一覧表示する.*\n\n使用法: notes list/)
  expect(notes('ja', 'remove 1')).toMatch(/^エラー: .*確認が必要です/)
  expect(notes('de', 'remove 9 --yes')).toBe('Fehler: Notiz 9 gibt es nicht\n')
  expect(notes('zh_CN', 'lsit')).toMatch(/^错误：未知命令 'lsit'/)
})

test('the installed gli command finds nothing to remark on, and writes Japanese pages', () => {
  expect(run(installed, ['node_modules/.bin/gli', 'check', '--strict', 'bin.js'])).toBe(
    '0 errors, 0 remarks\n',
  )
  expect(run(installed, ['node_modules/.bin/gli', 'doc', 'bin.js', '--locale', 'ja'])).toMatch(
    /短いメモを管理する\n\n## 使用法/,
  )
})
