import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { contentsOf, filesIn, printed, runIn } from './built.js'
import { folderWith, gliIn, linkPackages, packageFolder, projectWith } from './fixtures.js'

function save(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}

async function builtProject(files = {}) {
  const project = projectWith({ 'src/bin.ts': `console.log('first')`, ...files })
  expect(await gliIn(project, 'build src/bin.ts')).toEqual({
    exitCode: 0,
    stdout: 'Built dist/bin.cjs\n',
    stderr: '',
  })
  const run = (script = 'bin') => runIn(project, [process.execPath, `dist/${script}.cjs`], { HOME: project })
  return { project, dist: join(project, 'dist'), run }
}

const addon = (main, files) => ({
  'src/bin.ts': `import 'addon'`,
  'node_modules/addon/package.json': '{ "name": "addon" }',
  'node_modules/addon/index.js': main,
  ...files,
})

test.each([
  [
    'a missing package',
    { 'src/bin.ts': `\nimport '@a/b/c'` },
    /src.bin\.ts:2:8: cannot find '@a\/b\/c'; run npm install @a\/b, or .* --external @a\/b\n/,
  ],
  [
    'a missing lazy module',
    { 'src/bin.ts': `await import('./gone.js')` },
    /cannot find '\.\/gone\.js'; correct the path/,
  ],
  [
    'a missing export',
    { 'src/bin.ts': `import { nope } from 'gli-ts'; nope()` },
    /src.bin\.ts:1:10: .*"nope"/,
  ],
  ['a syntax error', { 'src/bin.ts': `import.meta.url\nconst = 1` }, /src.bin\.ts:2:7: Expected identifier/],
  [
    'a pattern that matches nothing',
    { 'src/bin.ts': `await import('./gone/' + process.pid + '.js')` },
    /gone/,
  ],
  [
    'a native module',
    addon(`require('./a.node')`, { 'node_modules/addon/a.node': '' }),
    /addon holds native code.*--external addon,/,
  ],
  [
    'a native module that is found at run time',
    addon(`require(process.platform)`, { 'node_modules/addon/prebuilds/linux/a.node': '' }),
    /addon holds native code.*--external addon,/,
  ],
  [
    "the project's own addon",
    { 'src/bin.ts': `import './a.node'`, 'src/a.node': '' },
    /a\.node is native code.*--external/,
  ],
])('%s fails the build with the cause, and the last build stays whole', async (_, files, message) => {
  const { project, dist } = await builtProject()
  const last = contentsOf(dist)
  save(project, files)
  expect(await gliIn(project, 'build src/bin.ts')).toEqual({
    exitCode: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
  expect(contentsOf(dist)).toEqual(last)
})

test('without esbuild or postject, or with an old esbuild, the build says what to install', async () => {
  const { project, dist } = await builtProject()
  const last = contentsOf(dist)
  const tool = folderWith({ 'package.json': '{ "type": "module" }' })
  cpSync(join(packageFolder, 'dist'), join(tool, 'dist'), { recursive: true })
  linkPackages(tool, ['gli-ts', 'nanotar'])
  for (const part of ['package.json', 'dist'])
    cpSync(join(packageFolder, '../build', part), join(tool, 'node_modules/@gli-ts/build', part), {
      recursive: true,
    })
  const build = (...flags) =>
    runIn(project, [process.execPath, join(tool, 'dist/bin.js'), 'build', 'src/bin.ts', ...flags])
  const failure = (text) => ({ status: 1, stdout: '', stderr: expect.stringContaining(text) })

  expect(build()).toEqual(
    failure('esbuild is not installed, and this build needs it; run: npm install --save-dev esbuild'),
  )
  linkPackages(tool, ['esbuild'])
  expect(build('--exe')).toEqual(failure('npm install --save-dev postject'))
  save(project, { 'node_modules/esbuild/index.js': `exports.version = '0.9.7'` })
  expect(build()).toEqual(failure('or later, not 0.9.7'))
  expect(contentsOf(dist)).toEqual(last)
})

test('a build removes what the last one wrote, and nothing else', async () => {
  const { project, dist, run } = await builtProject({
    'src/other.ts': `console.log('other')`,
    'dist/bin.js': 'mine',
  })
  await gliIn(project, 'build src/other.ts')
  const old = `bin.parts/${readdirSync(join(dist, 'bin.parts'))[0]}`
  const mine = {
    'notes.txt': 'mine',
    'bin.parts/notes.txt': 'mine',
    [`${old}/notes.txt`]: 'mine',
    [`${old}/stacks.js`]: 'mine',
  }
  save(dist, mine)
  const manifest = JSON.parse(readFileSync(join(dist, 'bin.parts/manifest.json'), 'utf8'))
  cpSync(join(dist, old, 'main.js'), join(dist, 'copy.js'))
  manifest.files['../copy.js'] = manifest.files[`${old.slice('bin.parts/'.length)}/main.js`]
  save(project, {
    'src/bin.ts': `console.log('second')`,
    'dist/bin.parts/manifest.json': JSON.stringify(manifest),
  })

  await gliIn(project, 'build src/bin.ts')
  expect([run(), run('other')]).toEqual([printed('second\n'), printed('other\n')])
  expect(contentsOf(dist)).toMatchObject({ ...mine, 'bin.js': 'mine', 'copy.js': expect.any(String) })
  expect(readdirSync(join(dist, old)).sort()).toEqual(['notes.txt', 'stacks.js'])
})

test('the same source gives the same files, whatever was built before', async () => {
  const { project, dist } = await builtProject()
  const first = contentsOf(dist)
  for (const word of ['second', 'first']) {
    save(project, { 'src/bin.ts': `console.log('${word}')` })
    await gliIn(project, 'build src/bin.ts')
  }
  expect(contentsOf(dist)).toEqual(first)
  expect(readdirSync(join(dist, 'bin.parts'))).toHaveLength(2)
})

test.each([
  ['dist/bin.cjs', 'src/bin.ts'],
  ['dist/bin.LICENSES.txt', 'src/bin.ts'],
  ['dist/bin.parts/manifest.json', 'src/bin.ts'],
  ['dist/bin.cjs/inside', 'src/bin.ts'],
  ['dist/bin', 'src/bin.ts --exe'],
  ['src/old.cjs', 'src/old.cjs --output src'],
])('%s is not replaced by a build of %s', async (file, words) => {
  const project = projectWith({ 'src/bin.ts': '', [file]: '"mine"' })
  const before = contentsOf(project)
  expect(await gliIn(project, `build ${words}`)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('is in the way'),
  })
  expect(contentsOf(project)).toEqual(before)
})

test('a build that cannot be written leaves the last one running, and no drafts', async () => {
  const { project, dist, run } = await builtProject()
  save(project, { 'src/bin.ts': `console.log('second')` })
  const [, digest] = /bin\.parts.(\w+).main/.exec((await gliIn(project, '-n build src/bin.ts')).stdout)
  save(dist, { [`bin.parts/${digest}`]: 'a file where a folder must go' })
  const before = contentsOf(dist)
  expect(await gliIn(project, 'build src/bin.ts')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('cannot write'),
  })
  expect(contentsOf(dist)).toEqual(before)
  expect(run()).toEqual(printed('first\n'))
})

test('a manifest of a later format is refused, and a lost one is not missed', async () => {
  const { project, dist } = await builtProject()
  save(dist, { 'bin.parts/manifest.json': '{ "format": 2 }' })
  expect((await gliIn(project, 'build src/bin.ts')).stderr).toContain('comes from a later gli-ts')
  rmSync(join(dist, 'bin.parts/manifest.json'))
  expect((await gliIn(project, 'build src/bin.ts')).exitCode).toBe(0)
})

test('--dry-run lists what --verbose writes under --output', async () => {
  const project = projectWith({ 'tool.mjs': '' })
  const listed = ({ stdout }, verb) => stdout.match(new RegExp(`(?<=^${verb} out/).*`, 'gm')).sort()
  const planned = listed(await gliIn(project, '-n build tool.mjs -o out'), 'would write')
  expect(existsSync(join(project, 'out'))).toBe(false)
  expect(listed(await gliIn(project, '-v build tool.mjs -o out'), 'wrote')).toEqual(planned)
  expect(filesIn(join(project, 'out'))).toEqual(planned)
})

test.each([
  [`gli('my-app')`, {}, 'my-app'],
  [`/* gli('old') */ const NAME: string = 'named'; gli(NAME)`, {}, 'named'],
  [`import { NAME } from './name.js'; gli(NAME)`, { 'name.js': 'export const NAME = `far`' }, 'far'],
  [`gli('../git lfs')`, {}, '-.-git-lfs'],
  [`gli(process.title)`, { 'package.json': '{ "name": "@me/tool" }' }, 'tool'],
])('the executable of %s is named after the app', async (code, files, name) => {
  const project = projectWith({ 'bin.ts': `import { gli } from 'gli-ts'\n${code}.main()`, ...files })
  expect((await gliIn(project, '-n build bin.ts --exe')).stdout).toBe(`would write dist/${name}\n`)
})

test.each([
  ['gone.ts', 'there is no file gone.ts'],
  ['src', 'src is a folder'],
])('the entry %s is refused', async (entry, message) => {
  const result = await gliIn(projectWith({ 'src/bin.ts': '' }), `build ${entry}`)
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) })
})
