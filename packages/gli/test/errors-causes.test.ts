import { BadCommandLine, exitNow, GliError } from 'gli-ts'
import { describe, expect, test } from 'vitest'
import { app, failWith, lines, printed, record, refused, run } from './harness.js'

const stderrOf = async (thrown, env = {}) =>
  (await refused(1, app().action(failWith(thrown)), '', { env })).stderr

test.each([
  Object.assign(new Error('timed out'), { exitCode: 0 }),
  { message: 'timed out', exitCode: 0 },
  new GliError('timed out', 'TIMEOUT', 0),
])('an error with the exit code 0 is still a failure: %#', async (thrown) => {
  expect(await stderrOf(thrown)).toBe('error: timed out\n')
})

describe('what lies behind an error', () => {
  const refusal = (address) => new Error(`connect ECONNREFUSED ${address}`)

  test('is shown a line each, as for a failed fetch', async () => {
    const cause = new AggregateError([refusal('[::1]:9'), refusal('127.0.0.1:9')])
    expect(await stderrOf(new TypeError('fetch failed', { cause }))).toBe(
      lines(
        'error: fetch failed',
        '  caused by: connect ECONNREFUSED [::1]:9',
        '  caused by: connect ECONNREFUSED 127.0.0.1:9',
      ),
    )
    expect(await stderrOf(new AggregateError([new Error('a\nmore'), 'b'], '2 jobs went wrong'))).toBe(
      lines('error: 2 jobs went wrong', '  caused by: a', '  caused by: b'),
    )
  })

  test('is not repeated, and may form a circle', async () => {
    const cause = new Error('disk full')
    cause.cause = new Error('cannot save: disk full', { cause })
    expect(await stderrOf(cause.cause)).toBe('error: cannot save: disk full\n')
  })

  test('is cut short', async () => {
    const members = Array.from({ length: 100 }, (_, index) => new Error(`job ${index}`))
    const shown = (await stderrOf(new AggregateError(members, 'failed'))).split('\n')
    expect(shown.slice(5)).toEqual(['  caused by: job 4', '  and 95 more', ''])
  })

  test('has no masked value', async () => {
    const cli = app()
      .flag('token', { mask: true })
      .action(failWith(new Error('no', { cause: new Error('bad key hunter2') })))
    expect((await refused(1, cli, '--token hunter2')).stderr).toBe(
      lines('error: no', '  caused by: bad key ********'),
    )
  })
})

test.each([TypeError, RangeError, ReferenceError])(
  'a %o mentions GLI_DEBUG, unless that is on',
  async (Bug) => {
    expect(await stderrOf(new Bug('boom'))).toMatch(/^error: boom\n.*GLI_DEBUG=true.*\n$/)
    expect(await stderrOf(new Bug('boom'), { GLI_DEBUG: 'true' })).not.toContain('GLI_DEBUG')
  },
)

test.each([
  ['ExitPromptError', 'User force closed the prompt with SIGINT'],
  ['AbortError', 'Aborted with Ctrl+C'],
])('an %s from Ctrl-C at a question is an interruption', async (name, message) => {
  const result = await run(app().action(failWith(Object.assign(new Error(message), { name }))), '')
  expect(result).toMatchObject({ exitCode: 130, stderr: '', errors: [] })
})

describe('usageExitCode', () => {
  const cli = () => app().command('go', (go) => go.action(record))

  test.each(['og', 'go --what', 'go extra'])('replaces 64 for %j, and keeps the message', async (line) => {
    const { stderr, error } = await refused(2, cli().usageExitCode(2), line)
    expect([stderr, error.exitCode]).toEqual([(await refused(64, cli(), line)).stderr, 2])
  })

  test("covers an action's BadCommandLine, but not a code that was asked for", async () => {
    await refused(
      2,
      app()
        .usageExitCode(2)
        .action(failWith(new BadCommandLine('no'))),
      '',
    )
    await refused(
      64,
      app()
        .usageExitCode(2)
        .action(() => exitNow('no', 64)),
      '',
    )
  })
})

test.each([
  [() => app().usageExitCode(0), '1 to 255'],
  [() => app().usageExitCode('2'), '1 to 255'],
  [() => app().gracePeriod(-1), 'milliseconds'],
  [() => app().gracePeriod('5s'), 'milliseconds'],
  [() => app().version('1', { short: '-v' }), 'one letter'],
  [() => app().version('1', { format: 'x' }), 'a function'],
  [() => app().version('1', { flag: 'v' }), "no key 'flag'"],
])('a bad setting is a definition error: %s', (declare, advice) => {
  expect(declare).toThrow(
    expect.objectContaining({ code: 'DEFINITION_ERROR', message: expect.stringContaining(advice) }),
  )
})

test.each(['-v', '--version'])('%s prints the version in the format of the app', async (line) => {
  expect(await printed(app().version('1.2', { short: 'v', format: (text) => `app/${text}` }), line)).toBe(
    'app/1.2\n',
  )
})
