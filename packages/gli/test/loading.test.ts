// Start-up grows with every file that a run loads, so this pins which those are.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { app, folder, run } from './harness.js'

const dist = new URL('../dist/index.js', import.meta.url)

// V8's coverage report names every script that a process compiled, whether it was imported or required.
function loadedBy(declarations, line, files = {}) {
  const program = `
    import { gli } from '${dist}'
    await gli('app').version('1').completion()${declarations}
      .command('go', { desc: 'Go' }, (go) => go.flag('to', { type: 'path' }).action(() => {})).main()`
  const home = folder({ ...files, 'app.mjs': program })
  const env = { HOME: home, NODE_V8_COVERAGE: join(home, 'coverage') }
  spawnSync(process.execPath, ['app.mjs', ...line.split(' ')], { cwd: home, env })
  const [report] = readdirSync(env.NODE_V8_COVERAGE)
  const scripts = JSON.parse(readFileSync(join(env.NODE_V8_COVERAGE, report), 'utf8')).result
  const names = scripts
    .filter(({ url }) => url.startsWith('file:') && !fileURLToPath(url).startsWith(home))
    .map(
      ({ url }) =>
        /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(url)?.[1] ??
        url.replace(/.*packages\/|dist\/|\.js$/g, ''),
    )
  return [...new Set(names)]
}

const CONFIG = ".config('.app.yml', { flag: true })"
const OTHERS = ".mcp().externalCommands().command('ask', (ask) => ask.confirm('Sure?').result(() => 1))"
const READING = ['gli/index', 'gli/config-layer']
const SIMPLE_YAML = 'gli/config-readers-simple-yaml'

test.each([
  ['a plain run', '', 'go --to here', {}, ['gli/index']],
  ['--version', CONFIG, '--version', {}, ['gli/index']],
  ['ASCII help', CONFIG, '--help', { '.app.yml': 'a: 1' }, ['gli/index', 'gli/help']],
  ['a usage error', '', 'og', {}, ['gli/index', 'gli/failure']],
  ['a plain run beside the other features', OTHERS, 'go', {}, ['gli/index']],
  ['a confirmed result', OTHERS, 'ask -y', {}, ['gli/index', 'gli/output', 'gli/prompt']],
  [
    'a chain',
    `${OTHERS}.command('both', { chain: ['go', 'go'] })`,
    'both',
    {},
    ['gli/index', 'gli/tree-chains'],
  ],
  ['a run that finds no config', CONFIG, 'go', {}, READING],
  ['a run with simple YAML', CONFIG, 'go', { '.app.yml': '' }, [...READING, SIMPLE_YAML]],
  [
    'a run with any YAML',
    CONFIG,
    'go',
    { '.app.yml': '{}' },
    [...READING, SIMPLE_YAML, 'gli/config-readers-yaml'],
  ],
  [
    'a run with TOML',
    CONFIG,
    'go --config a.toml',
    { 'a.toml': '' },
    [...READING, 'gli/config-readers-toml'],
  ],
])('%s loads just what it needs', (_title, declarations, line, files, expected) => {
  expect(loadedBy(declarations, line, files).sort()).toEqual(expected.toSorted())
})

const TYPICAL = `.envPrefix('APP').config('.app.yml').aliases().provide('db', () => 1).pre(() => {})
  .command('show', (show) => show.flag('name').result(async ({ use, options }) => ({ db: await use('db'), ...options })))`

// The limits leave about 2% of room. Raise one only for something that every such run needs.
test.each([
  ['a bare run', '', 'go', ['gli/index'], 80_500],
  ['root help', '', '--help', ['gli/index', 'gli/help'], 102_500],
  ['modern root help', ".helpStyle('modern')", '--help', ['gli/index', 'gli/help-modern'], 104_000],
  ['a typical run', TYPICAL, 'show', [...READING, SIMPLE_YAML, 'gli/output'], 137_500],
])('%s stays within its files and bytes', (_title, declarations, line, expected, limit) => {
  const loaded = loadedBy(declarations, line, { '.app.yml': 'commands:\n  show:\n    name: fern\n' })
  expect(loaded.sort()).toEqual(expected.toSorted())
  const sizes = loaded.map((name) => statSync(new URL(`${name.replace('gli/', '')}.js`, dist)).size)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(limit)
})

test('a stack through gli-ts names its functions', async () => {
  const { error } = await run(
    app()
      .pre(() => {})
      .action(() => {
        throw new Error('failed')
      }),
    '',
  )
  const frames = error.stack.split('\n').filter((frame) => frame.includes('dist/index.js'))
  expect(frames.join('\n')).toMatch(/at act .*at (async )?withHooks /s)
})

test('only help that is not ASCII loads string-width', () => {
  expect(loadedBy(".programDesc('日本語')", '--help')).toContain('string-width')
})

test('the main file imports nothing, not even from Node', () => {
  expect(readFileSync(dist, 'utf8')).not.toMatch(/\bimport\s*[{*"'\w]/)
})
