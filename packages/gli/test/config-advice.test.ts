import { describe, expect, test } from 'vitest'
import { accepted, app, home, printed, record, refused, run } from './harness.js'

const cli = app()
  .config('.app.yml')
  .completion()
  .flag('region', { mustMatch: ['eu', 'us'] })
  .switch('force', { config: false })
  .command('server', (server) =>
    server.command('list', (list) => list.flag('limit').action(record)).defaultCommand('list'),
  )

describe('config: false', () => {
  test('keeps a file from setting the option', async () => {
    const { calls, stderr } = await run(cli, 'server', home({ '.app.yml': 'force: true' }))
    expect(calls[0].global.force).toBe(false)
    expect(stderr).toContain('a file cannot set that option')
    expect((await accepted(cli, 'server --force')).global.force).toBe(true)
  })

  test('keeps it out of the config commands, and shows in the interface', async () => {
    expect((await refused(64, cli, 'config set force=true')).stderr).toContain("cannot set 'force'")
    expect((await printed(cli, 'config list')) + (await printed(cli, 'config schema'))).not.toContain('force')
    expect((await cli.describe()).options).toContainEqual(
      expect.objectContaining({ names: ['force'], noConfig: true }),
    )
  })
})

test.each(['set limit=1', 'set server limit=1', 'get commands.server.commands.list.limit'])(
  'config %s points to where the key is',
  async (words) => {
    expect((await refused(64, cli, `config ${words}`)).error.suggestions).toEqual(['server list limit'])
  },
)

test.each([
  ['server', { '.app.yml': 'server:\n  limit: 1' }, "belongs under 'commands'"],
  ['config init --region us', {}, 'write region=VALUE'],
  ['config set --at cwd region=us', { '.app.yml': 'region: eu' }, 'is now read here in place of'],
])('%s warns', async (line, files, warning) => {
  expect(await run(cli, line, home(files, 'project'))).toMatchObject({
    exitCode: 0,
    stderr: expect.stringContaining(warning),
  })
})

test('unset is another name for delete', async () => {
  const options = home({ '.app.yml': 'region: eu' })
  await printed(cli, 'config unset region', options)
  expect((await accepted(cli, 'server', options)).global.region).toBeUndefined()
})

test.each([
  ['get ', ['server', 'region']],
  ['delete server list ', ['limit']],
  ['set r', ['region=']],
  ['set region=', ['region=eu', 'region=us']],
  ['set server list l', ['limit=']],
])('Tab after config %j', async (words, offers) => {
  const reply = await printed(cli, 'completion __complete 1 fish', {
    env: { GLI_COMPLETE_LINE: `app config ${words}` },
  })
  expect(reply.split('\n').flatMap((line) => line.split('\t')[1] ?? [])).toEqual(offers)
})
