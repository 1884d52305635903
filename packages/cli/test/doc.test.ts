import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { micromark } from 'micromark'
import { describe, expect, test } from 'vitest'
import { gliIn, projectOf } from './fixtures.js'

const TRICKY = '.SH C:\\new | <b>bold</b>'
const SUITE = `
  .programDesc('Manage remotes').version('2.0.0').config('.app.yml').completion()
  .command('secret', { hidden: true }, (secret) => secret.action(() => {}))
  .command('remote', (remote) => remote.command('add', { desc: ${JSON.stringify(TRICKY)} }, (add) =>
    add.flag('url', { desc: 'Address', longDesc: ${JSON.stringify(TRICKY)} }).action(() => {})))`
const env = { SOURCE_DATE_EPOCH: '1700000000' }
const mandoc = (input, ...args) => spawnSync('mandoc', args, { input, encoding: 'utf8' })
const hasMandoc = mandoc('', '-T', 'lint').error === undefined

test('Markdown has a chapter for each listed command, and descriptions stay text', async () => {
  const html = micromark((await gliIn(projectOf(SUITE), 'doc app.js')).stdout, { allowDangerousHtml: true })
  expect(html).toMatch(/^<h1>app<\/h1>.*<h2>app remote<\/h2>.*<h2>app remote add<\/h2>/s)
  expect(html).toContain('<p>.SH C:\\new | &lt;b&gt;bold&lt;/b&gt;</p>')
  expect(html).not.toMatch(/<b>|secret/)
})

test('JSON is versioned, and includes hidden commands', async () => {
  const json = JSON.parse((await gliIn(projectOf(SUITE), 'doc app.js -f json')).stdout)
  expect(json).toMatchObject({ format: 1, version: '2.0.0', names: ['app'] })
  expect(json.commands).toContainEqual(expect.objectContaining({ names: ['secret'], hidden: true }))
})

test.each([
  ['markdown', 'docs/app.md'],
  ['man', 'app.1'],
])('--output gets the same %s as stdout', async (format, file) => {
  const folder = projectOf(SUITE)
  const { stdout } = await gliIn(folder, `doc app.js -f ${format}`, env)
  expect(await gliIn(folder, `doc app.js -f ${format} -o ${file}`, env)).toEqual({
    exitCode: 0,
    stdout: '',
    stderr: '',
  })
  expect(readFileSync(join(folder, file), 'utf8')).toBe(stdout)
})

test('--dry-run writes nothing', async () => {
  const folder = projectOf(SUITE)
  expect((await gliIn(folder, 'doc app.js -n -o app.md')).stdout).toBe('would write app.md\n')
  expect(existsSync(join(folder, 'app.md'))).toBe(false)
})

test('a man page is dated by SOURCE_DATE_EPOCH, which must be a number', async () => {
  const folder = projectOf(SUITE)
  expect((await gliIn(folder, 'doc app.js -f man', env)).stdout).toMatch(
    /^\.TH "APP" 1 "2023-11-14" "app 2.0.0"\n/,
  )
  expect(await gliIn(folder, 'doc app.js -f man', { SOURCE_DATE_EPOCH: 'today' })).toMatchObject({
    exitCode: 78,
    stderr: expect.stringContaining('SOURCE_DATE_EPOCH'),
  })
})

test('two commands never overwrite one page', async () => {
  const folder = projectOf(`${SUITE}.command('remote-add', (add) => add.action(() => {}))`)
  expect((await gliIn(folder, 'doc app.js -f man -o man')).stderr).toContain(
    'share the page app-remote-add.1',
  )
  expect(existsSync(join(folder, 'man'))).toBe(false)
})

describe.runIf(hasMandoc || process.env.REQUIRE_TOOLS)('under mandoc', () => {
  const shown = (roff) => mandoc(roff, '-T', 'html').stdout
  const TRICKY_HTML = '.SH C:\\new | &lt;b&gt;bold&lt;/b&gt;'

  test.each([SUITE, '.action(() => {})'])('the single page is clean (%#)', async (calls) => {
    const { stdout } = await gliIn(projectOf(calls), 'doc app.js -f man')
    expect(mandoc(stdout, '-T', 'lint')).toMatchObject({ status: 0, stdout: '' })
    expect(stdout.match(/^\.TH /gm)).toHaveLength(1)
    if (calls !== SUITE) return
    expect(stdout).toMatch(/^\.SH "APP REMOTE ADD"\n.*\n\.SS "SYNOPSIS"$/m)
    expect(shown(stdout)).toContain(TRICKY_HTML)
  })

  test('a folder gets a clean page for each command', async () => {
    const folder = projectOf(SUITE)
    await gliIn(folder, 'doc app.js -f man -o man')
    const page = (name) => readFileSync(join(folder, 'man', name), 'utf8')
    const names = readdirSync(join(folder, 'man'))
    expect(names).toEqual(
      expect.arrayContaining(['app.1', 'app-remote.1', 'app-remote-add.1', 'app-config-set.1']),
    )
    for (const name of names)
      expect(mandoc(page(name), '-T', 'lint')).toMatchObject({ status: 0, stdout: '' })
    expect(shown(page('app-remote-add.1'))).toContain(TRICKY_HTML)
    expect(shown(page('app-remote.1'))).toContain('app(1), app-remote-add(1)')
  })
})
