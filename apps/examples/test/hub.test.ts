import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runApp } from 'gli-ts/testing'
import { expect, onTestFinished, test } from 'vitest'
import app from '../dist/hub/app.js'
import { fakeHub } from '../dist/hub/fake/hub.js'
import { serve, TOKEN } from '../dist/hub/fake/server.js'
import { userOf } from './programs.js'

const ROCKET = { HUB_REPO: 'acme/rocket' }

/** Runs lines in one home folder, with one hub in memory in place of the client. */
function user(variables = ROCKET) {
  const home = mkdtempSync(join(tmpdir(), 'hub-'))
  onTestFinished(() => rmSync(home, { recursive: true }))
  const env = { HOME: home, HUB_TOKEN: 'not-checked', ...variables }
  const provide = { hub: fakeHub() }
  return { home, hub: (line, options?) => runApp(app, line, { env, provide, ...options }) }
}

test('the definitions hold no mistake and draw no remark', async () => {
  expect(await app.check()).toEqual([])
})

test('a pipe gets the columns without colour', async () => {
  expect((await user().hub('pr list -s ALL -L 1')).stdout).toBe(
    '4\tUpdate the compiler\tmerged\tbuild-bot\tcompiler\n',
  )
})

test('a narrow terminal cuts prose and keeps ids', async () => {
  const { stdout } = await user().hub('pr checks 6 --no-color', { isTTY: true, columns: 72 })
  expect(stdout).toMatch(/^Simulated.*… +failed +612 +e45c8b72-19f0-4d3a-b6e4-5a0b1c2d3e4f$/m)
})

test.each([
  [40, 'number title state …'],
  [50, 'number title state author …'],
  [80, 'number title state author branch'],
])('at %i columns, the last ones give way to the titles', async (columns, header) => {
  const { stdout } = await user().hub('pr list -s all --no-color', { isTTY: true, columns })
  expect(stdout.split('\n')[0].replace(/ +/g, ' ')).toBe(header)
  expect(stdout).toContain('Update the comp')
})

test('the user picks a format and fields', async () => {
  const { stdout } = await user().hub('issue list -l bug,urgent -o csv --fields number,author.login')
  expect(stdout).toBe('number,author.login\n1,test-team\n')
})

test('the choices of a question come from the server', async () => {
  const { hub } = user({})
  const opened = await hub('pr create', { answers: ['Straighten the fins', 'acme/rocket', 'fix-fins'] })
  expect(opened.stdout).toBe('Opened #7, from fix-fins into main\n')
  const unasked = await hub('pr list')
  expect(unasked).toMatchObject({ exitCode: 64, stderr: expect.stringContaining('--repo') })
})

test('merge asks only if a check failed', async () => {
  const { hub } = user()
  expect((await hub('pr merge 5')).stdout).toBe('Merged #5 into main\n')
  expect((await hub('pr merge 6', { answers: [false] })).exitCode).toBe(65)
  expect((await hub('pr list --fields number')).stdout).toBe('6\n')
})

test('a profile names another repository', async () => {
  const { hub } = user({})
  await hub('config set repo=acme/rocket')
  await hub('config set --profile docs repo=acme/manual')
  expect((await hub('repo view --fields name')).stdout).toBe('name: acme/rocket\n')
  expect((await hub('repo view --fields name --profile docs')).stdout).toBe('name: acme/manual\n')
})

test("a project's file names the repository, but not the server", async () => {
  const { hub, home } = user({})
  const cwd = join(home, 'clone')
  mkdirSync(cwd)
  writeFileSync(join(cwd, '.hub.yml'), 'repo: acme/manual\nhost: http://127.0.0.1:1\n')
  expect((await hub('config get repo', { cwd })).stdout).toBe('acme/manual\n')
  expect((await hub('config get host', { cwd })).stdout).toContain('http://127.0.0.1:4780')
})

test('the topic needs no token', async () => {
  expect(await runApp(app, 'setup')).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('hub secret set token'),
  })
})

async function server() {
  const stop = new AbortController()
  onTestFinished(() => stop.abort())
  return { HUB_HOST: (await serve(0, stop.signal)).url, HUB_TOKEN: TOKEN, ...ROCKET }
}

test('every command works over HTTP', async () => {
  const env = await server()
  for (const [line, printed] of [
    ['whoami', 'demo-team'],
    ['repo create acme/probe --private -d Probe', 'Created acme/probe'],
    ['repo list', 'acme/probe\tProbe\tprivate'],
    ['repo view', 'defaultBranch: main'],
    ['repo delete acme/probe --yes', 'Deleted acme/probe'],
    ['issue create -t Wobbles -l bug', 'Opened #7'],
    ['issue comment 7 "Only in wind"', 'Commented on #7'],
    ['issue close 7', 'Closed #7'],
    ['issue view 7', '#7 Wobbles\nclosed, by demo-team\n\ndemo-team: Only in wind'],
    ['issue list -s closed', '7\tWobbles\tclosed\tdemo-team\tbug'],
    ['pr create -t Fins -H fix-fins', 'Opened #8, from fix-fins into main'],
    ['pr checks 5', 'Unit tests\tpassed\t41'],
    ['pr merge 8', 'Merged #8 into main'],
    ['pr view 8', 'merged, by demo-team'],
    ['pr close 6', 'Closed #6'],
    ['pr list -s closed', '6\tReplace the telemetry parser'],
  ]) {
    expect(await runApp(app, line, { env }), line).toEqual({
      exitCode: 0,
      stdout: expect.stringContaining(printed),
      stderr: '',
    })
  }
})

test("the program passes the server's refusals on", async () => {
  const env = await server()
  const { run } = userOf('hub/bin')
  expect(await run('pr view 99', env)).toEqual({
    code: 1,
    stdout: '',
    stderr: 'error: there is no pull request #99\n',
  })
  expect((await run('whoami', { ...env, HUB_TOKEN: 'expired' })).stderr).toBe(
    'error: the server does not know this token\n',
  )
})
