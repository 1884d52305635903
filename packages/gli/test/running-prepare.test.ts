import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { accepted, app, home, printed, record, refused, run } from './harness.js'

const suite = (hook) =>
  app()
    .envPrefix('APP')
    .flag(['C', 'dir'], { type: 'path' })
    .flag('profile')
    .flag('jobs', { type: 'integer' })
    .config('.app.yml')
    .prepare(hook)
    .command('go', (go) => go.flag('name').flag('out', { type: 'path' }).action(record))

const byDir = ({ global }) => ({ cwd: global.dir })
const files = {
  '.app.yml': 'profile: home',
  'sub/.app.yml': 'commands: {go: {name: sub}}',
  'sub/ci.yml': 'commands: {go: {name: ci}}',
}

describe('prepare', () => {
  test('runs once, with the globals of the line and variables but not of a file', async () => {
    const hook = vi.fn(
      ({ global, cwd, env }) => void seen.push({ global: { ...global }, cwd, note: env.APP_JOBS }),
    )
    const seen = []
    const options = home(files, '', { APP_JOBS: '2' })
    const { exitCode, stderr } = await run(suite(hook), 'go -C sub', options)
    expect(exitCode).toBe(0)
    expect(stderr).toBe(
      `warning: profile in ${join(options.cwd, '.app.yml')}:1 has no effect on what happens before config files are read; use --profile or set APP_PROFILE\n`,
    )
    const dir = join(options.cwd, 'sub')
    expect(seen).toEqual([
      { global: { C: dir, dir, jobs: 2, profile: undefined }, cwd: options.cwd, note: '2' },
    ])
  })

  test.each([
    ['-C sub go --out sub', {}],
    ['go --out sub', { APP_DIR: 'sub' }],
  ])('moves the search, paths and the context, but not the path that moved them: %s', async (line, env) => {
    const before = process.cwd()
    const options = home(files, '', env)
    const sub = join(options.cwd, 'sub')
    expect(await accepted(suite(byDir), line, options)).toMatchObject({
      cwd: sub,
      global: { C: sub, dir: sub },
      options: { name: 'sub', out: join(sub, 'sub') },
    })
    expect(process.cwd()).toBe(before)
  })

  test('adds variables, which beat the file and lose to the line', async () => {
    const cli = suite(async () => ({ env: { APP_PROFILE: 'added', APP_GO_NAME: 'added', KEPT: undefined } }))
    const context = await accepted(cli, 'go --name line', home(files, '', { KEPT: 'yes' }))
    expect(context).toMatchObject({
      global: { profile: 'added' },
      options: { name: 'line' },
      env: { APP_PROFILE: 'added', KEPT: 'yes' },
    })
    expect(process.env.APP_PROFILE).toBeUndefined()
  })

  test('names the config file, from the new folder, also for the config command', async () => {
    const cli = suite(({ global }) => ({
      cwd: global.dir,
      configFile: global.profile && `${global.profile}.yml`,
    }))
    const options = home(files)
    expect((await accepted(cli, '-C sub --profile ci go', options)).options.name).toBe('ci')
    expect(await printed(cli, '-C sub --profile ci config', options)).toBe(
      `${join(options.cwd, 'sub/ci.yml')}\n`,
    )
    expect(await printed(cli, '-C sub config get go name', options)).toBe('sub\n')
  })

  test('is not run again by invoke, nor at all for help', async () => {
    const hook = vi.fn(byDir)
    const cli = suite(hook).command('outer', (outer) => outer.action(({ invoke }) => invoke(['go'])))
    const options = home(files)
    await printed(cli, 'help go', options)
    expect(await accepted(cli, '-C sub outer', options)).toMatchObject({
      global: { dir: join(options.cwd, 'sub') },
      options: { name: 'sub' },
    })
    expect(hook).toHaveBeenCalledOnce()
  })

  test('keeps the folder for an invoked line that sets another global', async () => {
    const cli = suite(byDir).command('outer', (outer) =>
      outer.action(({ invoke }) => invoke(['--jobs=2', 'go'])),
    )
    const options = home(files)
    expect((await accepted(cli, '-C sub outer', options)).global).toMatchObject({
      dir: join(options.cwd, 'sub'),
      jobs: 2,
    })
  })

  test('warns of an invoked line that sets an option which it has read', async () => {
    const cli = suite(byDir).command('outer', (outer) =>
      outer.action(({ invoke }) => invoke(['-C', 'sub', 'go'])),
    )
    expect((await run(cli, 'outer', home(files))).stderr).toMatch(/^warning: .*--dir does not reach prepare/)
  })

  test('holds for an option after a word that commandMissing replaces', async () => {
    const cli = suite(byDir).commandMissing(() => ['go'])
    expect((await accepted(cli, 'run -C sub', home(files))).options.name).toBe('sub')
  })

  test.skipIf(process.platform === 'win32')('holds for an external command', async () => {
    const options = home({ ...files, 'bin/app-where': '#!/bin/sh\npwd' })
    const env = { ...options.env, PATH: join(options.cwd, 'bin') }
    expect(await printed(suite(byDir).externalCommands(), '-C sub where', { ...options, env })).toBe(
      `${options.cwd}/sub\n`,
    )
  })

  test.each([
    ['nowhere', 'no such folder'],
    ['.app.yml', 'it is no folder'],
  ])('refuses %s as a folder', async (path, why) => {
    expect((await refused(64, suite(byDir), `-C ${path} go`, home(files))).stderr).toContain(why)
  })

  test('never sees a bad value as an unset one', async () => {
    const acted = vi.fn()
    const { error } = await refused(
      64,
      suite(({ global }) => acted(global.jobs)),
      '--jobs many go',
    )
    expect([error.code, acted.mock.calls]).toEqual(['INVALID_VALUE', []])
  })

  test.each([['sub'], [{ dir: 'sub' }], [{ cwd: 1 }], [{ env: 'A=1' }]])(
    'refuses the answer %j',
    async (answer) => {
      expect(
        await run(
          suite(() => answer),
          'go',
        ),
      ).toMatchObject({ exitCode: 70, stderr: expect.stringContaining('prepare()') })
    },
  )
})
