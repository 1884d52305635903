// Widely used packages, built and moved, against Node's own way with them.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { build } from '@gli-ts/build'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import root from '../../../package.json' with { type: 'json' }
import { HELPERS, POPULAR, PRELUDE, WORKER } from './popular-packages.js'

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'gli-packages-')))
afterAll(() => rmSync(scratch, { recursive: true }), 120_000)

const run = (cwd, [command, ...args], env = process.env) => promisify(execFile)(command, args, { cwd, env })

function folderWith(name, files = {}) {
  const folder = mkdtempSync(join(scratch, `${name}-`))
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  return folder
}

/** What a program prints in an empty folder, with no way to Node or to a package. */
const outputOf = (...command) => run(folderWith('empty'), command, { HOME: scratch })

const projectWith = (names, fields = {}) =>
  folderWith('project', {
    'src/worker.js': WORKER,
    'package.json': JSON.stringify({
      type: 'module',
      devDependencies: { ...Object.fromEntries(names.map((name) => [name, POPULAR[name][0]])), ...HELPERS },
      ...fields,
    }),
  })

function codeFor(name, kind) {
  const [, names, use] = POPULAR[name]
  const print = `console.log(JSON.stringify(${use}))`
  return kind === 'lazy'
    ? `{ const ${names} = await import('${name}'); ${print} }`
    : `import ${names.replace(':', ' as')} from '${name}'; ${print}`
}

// Each has a build of its own, since one that is shipped whole would take others out of the bundle.
describe('installed by npm', () => {
  const cwd = projectWith(Object.keys(POPULAR))
  beforeAll(() => run(cwd, ['npm', 'install', '--no-audit', '--no-fund', '--ignore-scripts']), 600_000)

  const cases = Object.keys(POPULAR).flatMap((name) => ['static', 'lazy'].map((kind) => [name, kind]))
  test.each(cases)('%s works by a %s import', { timeout: 300_000 }, async (name, kind) => {
    const entry = join(cwd, 'src/bin.js')
    writeFileSync(entry, `${PRELUDE}\n${codeFor(name, kind)}`)
    const output = folderWith('built')
    const [source, { programs, warnings }] = await Promise.all([
      outputOf(process.execPath, entry),
      build({ cwd, entry, output }),
    ])
    expect(source.stdout).not.toBe('')
    expect(await outputOf(process.execPath, programs[0])).toEqual(source)
    expect(warnings.filter((warning) => !warning.includes('runs without its optional'))).toEqual([])
    rmSync(output, { recursive: true })
  })
})

describe('installed by pnpm', () => {
  const names = ['cosmiconfig', 'figlet', 'sql.js', 'jsdom', 'typescript', 'shelljs', 'jsonc-parser']
  const all = [...names, 'piscina', 'semver', 'boxen', 'yargs', 'pino']
  const cwd = projectWith(all, { name: 'tool', version: '1.0.0', bin: 'dist/bin.cjs', files: ['dist'] })
  const request = { cwd, entry: 'src/bin.js' }
  let source = {}

  beforeAll(async () => {
    await run(cwd, ['npx', '--yes', root.packageManager, 'install', '--ignore-scripts'])
    writeFileSync(join(cwd, request.entry), [PRELUDE, ...all.map((name) => codeFor(name, 'lazy'))].join('\n'))
    source = await outputOf(process.execPath, join(cwd, request.entry))
  }, 600_000)

  test('those that are shipped whole survive npm pack and npm install', { timeout: 600_000 }, async () => {
    const { wholePackages } = await build(request)
    expect(wholePackages.map(({ name }) => name)).toEqual(expect.arrayContaining(names))
    await run(cwd, ['npm', 'pack', '--silent'])
    const user = folderWith('user', { 'package.json': '{ "type": "module" }' })
    await run(user, ['npm', 'install', '--no-audit', '--no-fund', join(cwd, 'tool-1.0.0.tgz')])
    expect(await outputOf(process.execPath, join(user, 'node_modules/.bin/tool'))).toEqual(source)
  })

  test('and work in an executable', { timeout: 600_000 }, async () => {
    const { programs } = await build({ ...request, exe: true })
    const moved = join(folderWith('moved'), 'tool')
    renameSync(programs[0], moved)
    expect(await outputOf(moved)).toEqual(source)
  })
})
