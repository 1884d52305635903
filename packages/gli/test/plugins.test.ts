import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test, vi } from 'vitest'
import { accepted, app, failWith, folder, home, printed, record, refused, run } from './harness.js'

const plugin = (name: string) =>
  `export default (app) => app.command('${name}', (c) => c.action(({ stdout }) => stdout.write('${name} ran')))`

describe('load', () => {
  test('imports a module only when its command is needed', async () => {
    const load = vi.fn(async () => ({
      default: (c) => c.flag('target', { desc: 'Where to' }).action(record),
    }))
    const cli = app().version('1').command('deploy', { desc: 'Ship it', load })
    cli.command('other', (c) => c.action(record))
    for (const line of ['', '--help', '--version', 'help -c', 'other', 'help other']) await printed(cli, line)
    expect(await printed(cli, 'help')).toContain('deploy - Ship it')
    expect((await refused(64, cli, 'deplyo')).error.suggestions).toEqual(['deploy'])
    expect(load).not.toHaveBeenCalled()
    expect((await accepted(cli, 'deploy --target x')).options).toEqual({ target: 'x' })
    expect(await printed(cli, 'help deploy')).toContain('Where to')
  })

  test.each(['--help', '-h', 'help', '--version'])('%s does not import the default command', async (line) => {
    const load = vi.fn()
    await printed(app().version('1').command('deploy', { load }).defaultCommand('deploy'), line)
    expect(load).not.toHaveBeenCalled()
  })

  test.each([
    [() => Promise.reject(new Error('no such module')), 'no such module'],
    [async () => ({ block: record }), 'default'],
  ])('names the command whose module is broken (%#)', async (load, reason) => {
    const { stderr } = await refused(70, app().command('deploy', { load }), 'deploy')
    expect(stderr).toContain('deploy')
    expect(stderr).toContain(reason)
  })
})

describe('commandsFrom', () => {
  test.each([
    ['an absolute path', (root) => join(root, 'plugins')],
    ['a URL', (root) => pathToFileURL(join(root, 'plugins'))],
    ['a path under home', () => '~/plugins'],
  ])('takes %s, and loads modules in name order', async (_title, place) => {
    const options = home({
      'plugins/2.mjs': plugin('alpha'),
      'plugins/1.mjs': plugin('zulu'),
      'plugins/notes.txt': 'no module',
      'plugins/types.d.ts': 'no module',
    })
    const cli = app().sortHelp('manually').commandsFrom(place(options.cwd))
    expect(await printed(cli, 'alpha', options)).toBe('alpha ran')
    expect(await printed(cli, 'help', options)).toMatch(/zulu.*\n.*alpha/)
  })

  test('does not look in the working directory', async () => {
    const options = home({ 'plugins/a.mjs': plugin('a') })
    expect((await refused(64, app().commandsFrom('plugins'), 'a', options)).error.code).toBe(
      'UNKNOWN_COMMAND',
    )
  })

  test('keeps the plugins of one run from the next, where the folder is missing', async () => {
    const cli = app().commandsFrom('~/plugins')
    expect(await printed(cli, 'a', home({ 'plugins/a.mjs': plugin('a') }))).toBe('a ran')
    expect(await printed(cli, 'help -c')).toBe('help\n')
  })

  test.each(['throw new Error("boom")', 'export const x = 1', 'export default (app) => app.flag("-x")'])(
    'names a broken module: %s',
    async (source) => {
      const root = folder({ 'broken.mjs': source })
      expect((await refused(70, app().commandsFrom(root), 'x')).stderr).toContain(join(root, 'broken.mjs'))
    },
  )
})

describe('commandMissing', () => {
  const suite = (find) =>
    app()
      .flag('level', { type: 'integer', env: 'LEVEL' })
      .command('known', (c) => c.action(record))
      .commandMissing(find)

  test('gets the name and global options, and gives a block', async () => {
    const find = vi.fn(async () => (c) => c.switch('f').arg('word').action(record))
    const context = await accepted(suite(find), '--level 2 new -f x')
    expect(context).toMatchObject({ command: { name: 'new' }, options: { f: true }, args: ['x'] })
    await accepted(suite(find), 'other x', { env: { LEVEL: '3' } })
    await accepted(suite(find), 'known')
    expect(find.mock.calls).toEqual([
      ['new', { global: { level: 2 } }],
      ['other', { global: { level: 3 } }],
    ])
  })

  test('that gives nothing leaves the usual error', async () => {
    expect(
      (
        await refused(
          64,
          suite(() => {}),
          'knwon',
        )
      ).error.suggestions,
    ).toEqual(['known'])
  })

  test('that throws fails the run', async () => {
    expect((await refused(1, suite(failWith(new Error('boom'))), 'new')).stderr).toBe('error: boom\n')
  })

  test('adds no lasting command', async () => {
    const cli = suite(vi.fn().mockReturnValueOnce((c) => c.action(record)))
    await accepted(cli, 'new')
    await refused(64, cli, 'new')
  })
})

describe.skipIf(process.platform === 'win32')('externalCommands', () => {
  const cli = app()
    .externalCommands()
    .switch('v')
    .command('own', (c) => c.action(record))
  const onPath = () =>
    folder({
      'app-words': '#!/bin/sh\nprintf "<%s>" "$@"',
      'app-fail': '#!/bin/sh\nread line; echo "$line $NOTE $PWD" >&2; exit 7',
      'app-killed': '#!/bin/sh\nkill -TERM $$',
      'app-own': '#!/bin/sh\nexit 9',
      'app-text': 'not executable',
      'app-sub/x': '#!/bin/sh\nexit 9',
    })

  test('passes the remaining words on as they are, without a shell', async () => {
    const words = ['-v', '--help', 'a b', '', '$HOME', '*', '--', ';']
    const stdout = await printed(cli, ['-v', 'words', ...words], { env: { PATH: onPath() } })
    expect(stdout).toBe(words.map((word) => `<${word}>`).join(''))
  })

  test('passes on the surroundings, and the exit status', async () => {
    const PATH = onPath()
    const result = await run(cli, 'fail', { env: { PATH, NOTE: 'env' }, cwd: PATH, stdin: 'input\n' })
    expect(result).toMatchObject({ exitCode: 7, stderr: `input env ${PATH}\n` })
    expect((await run(cli, 'killed', { env: { PATH } })).exitCode).toBe(143)
  })

  test('prefers a declared command', async () => {
    expect((await accepted(cli, 'own', { env: { PATH: onPath() } })).command.name).toBe('own')
  })

  test.each(['nope', 'text', 'sub', 'sub/x'])('%j is an unknown command', async (word) => {
    expect((await refused(64, cli, word, { env: { PATH: onPath() } })).error.code).toBe('UNKNOWN_COMMAND')
  })

  test('runs nothing unless asked to, and nothing from a relative folder', async () => {
    const root = onPath()
    await refused(64, app(), 'words', { env: { PATH: root } })
    await refused(64, cli, 'words', { env: { PATH: `:.:${relative(process.cwd(), root)}` }, cwd: root })
  })
})
