import { symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { configPath, findConfig, isProjectFile, loadConfig } from '@gli-ts/config'
import { expect, test } from 'vitest'
import { failureOf, folderWith } from './fixtures.js'

const NAME = '.app.yml'

function setUp(files, links = {}) {
  const root = folderWith({ 'home/clone/src/': '', ...files })
  const at = (name) => join(root, name)
  for (const [name, target] of Object.entries(links)) symlinkSync(at(target), at(name))
  const spec = {
    cwd: at('home/clone/src'),
    env: { HOME: at('home') },
    within: [root],
    merge: true,
    extends: true,
  }
  /** Each file in use, with the project file that leads to it. */
  const kinds = async (more = {}) =>
    Object.fromEntries(
      (await loadConfig(NAME, { ...spec, ...more })).files.map(({ path, project }) => [
        relative(root, path),
        project ? relative(root, project) : 'own',
      ]),
    )
  return { at, spec, kinds }
}

const CLONE = 'home/clone/.app.yml'
const HOME = 'home/.app.yml'

test('what cwd and parents find is a project file, unless it is in the user’s own places', async () => {
  const { kinds } = setUp({ [CLONE]: '', [HOME]: '', '.app.yml': '', 'home/.config/app/app.yml': '' })
  const found = { [CLONE]: CLONE, [HOME]: 'own', '.app.yml': '.app.yml' }
  expect(await kinds()).toEqual({ ...found, 'home/.config/app/app.yml': 'own' })
  expect(await kinds({ locate: 'parents' })).toEqual(found)
  expect(await kinds({ file: '../.app.yml' })).toEqual({ [CLONE]: 'own' })
})

test('a fixed folder holds project files only if it is relative', async () => {
  const { kinds, at } = setUp({ 'home/clone/src/conf/app.yml': '', 'etc/app.yml': '' })
  expect(Object.values(await kinds({ locate: ['conf', at('etc')] }))).toEqual([
    'home/clone/src/conf/app.yml',
    'own',
  ])
})

test('what a project file extends is one too, unless the user’s own file leads to it', async () => {
  const { kinds } = setUp({
    [CLONE]: 'extends: [~/other.yml, ~/shared.yml]',
    [HOME]: 'extends: shared.yml',
    'home/other.yml': '',
    'home/shared.yml': '',
  })
  const project = { [CLONE]: CLONE, 'home/other.yml': CLONE }
  expect(await kinds({ merge: false })).toEqual({ ...project, 'home/shared.yml': CLONE })
  expect(await kinds()).toEqual({ ...project, 'home/shared.yml': 'own', [HOME]: 'own' })
})

test('the user’s link makes a file their own, and a clone’s link does not', async () => {
  expect(await setUp({ [CLONE]: '' }, { [HOME]: CLONE }).kinds()).toEqual({ [CLONE]: 'own' })
  const { kinds } = setUp({ [HOME]: '' }, { [CLONE]: HOME })
  expect(await kinds()).toEqual({ [CLONE]: CLONE })
  expect(await kinds({ userOnly: true })).toEqual({ [HOME]: 'own' })
})

test('a home folder that is reached through a link is still the user’s', async () => {
  const { kinds, at } = setUp({ [HOME]: '' }, { linked: 'home' })
  expect(await kinds({ env: { HOME: at('linked') } })).toEqual({ [HOME]: 'own' })
})

test('userOnly reads and writes past a project file, even a broken one', async () => {
  const { at, spec, kinds } = setUp({ [CLONE]: '[' })
  const own = { ...spec, userOnly: true }
  expect([await kinds(own), await findConfig(NAME, own)]).toEqual([{}, []])
  expect([await configPath(NAME, spec), await configPath(NAME, own)]).toEqual([at(CLONE), at(HOME)])
  for (const more of [{ at: 'cwd' }, { locate: 'parents', cwd: at('elsewhere') }])
    expect((await failureOf(configPath(NAME, { ...own, ...more }))).reason).toBe('no-user-place')
  expect(await configPath(NAME, { ...own, at: 'cwd', cwd: at('home') })).toBe(at(HOME))
})

test('isProjectFile also knows files that do not exist yet', () => {
  const { at, spec } = setUp({})
  const paths = [CLONE, HOME, 'home/clone/other.yml', 'home/.config/app/app.yml']
  expect(paths.map((path) => isProjectFile(at(path), NAME, spec))).toEqual([true, false, false, false])
  expect(isProjectFile(at(CLONE), NAME, { ...spec, file: at(CLONE) })).toBe(false)
})
