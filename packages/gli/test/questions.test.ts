import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { accepted, app, home, lines, printed, record, refused, run } from './harness.js'

const withGo = (block) => app().command('go', (go) => block(go).action(record))
const asking = (spec) => withGo((go) => go.flag('name', { required: true, prompt: 'Who?', ...spec }))
const dropping = (question = 'Sure?') => withGo((go) => go.confirm(question))

/** The context of the one action, and what the run said on stderr. */
async function answered(suite, line, answers, options = {}) {
  const { exitCode, stdout, stderr, calls } = await run(suite, line, { answers, ...options })
  expect({ exitCode, stdout, calls: calls.length }, stderr).toEqual({ exitCode: 0, stdout: '', calls: 1 })
  return { options: calls[0].options, global: calls[0].global, args: calls[0].args, said: stderr }
}

describe('prompt', () => {
  test('asks for arguments and then flags, and converts the answers', async () => {
    const suite = withGo((go) =>
      go
        .flag('count', { type: 'integer', required: true, prompt: true, desc: 'How many' })
        .arg('from', { prompt: true })
        .arg('to', { prompt: 'Where to?' })
        .arg('via', { optional: true }),
    )
    expect(await answered(suite, 'go', ['a', '--help', 3])).toMatchObject({
      args: ['a', '--help'],
      options: { count: 3 },
      said: lines('from', 'Where to?', 'How many (--count)'),
    })
    expect(await answered(suite, 'go a --count 1', ['b'])).toMatchObject({ args: ['a', 'b'] })
  })

  test('does not ask for what any layer has', async () => {
    const suite = asking({ env: 'NAME' }).config('.app.yml')
    const answers = ['asked']
    const file = home({ '.app.yml': 'commands: { go: { name: file } }' })
    expect((await accepted(suite, 'go --name line', { answers })).options.name).toBe('line')
    expect((await accepted(suite, 'go', { answers, env: { NAME: 'env' } })).options.name).toBe('env')
    expect((await accepted(suite, 'go', { answers, ...file })).options.name).toBe('file')
  })

  test('asks again after a bad or empty answer', async () => {
    const { options, said } = await answered(asking({ type: 'integer' }), 'go', ['many', '', '2'])
    expect(options.name).toBe(2)
    expect(said).toMatch(/^Who\?\n.*'many'.*\nWho\?\n--name needs a value\nWho\?\n$/)
    const choosing = withGo((go) => go.arg('size', { mustMatch: ['s', 'm'], prompt: true }))
    expect((await answered(choosing, 'go', ['x', 'm'])).args).toEqual(['m'])
  })

  test('takes several answers for a list', async () => {
    expect((await answered(asking({ multiple: true }), 'go', [['a', 'b']])).options.name).toEqual(['a', 'b'])
    expect((await answered(asking({ type: 'list' }), 'go', ['a,b'])).options.name).toEqual(['a', 'b'])
  })

  test('an answer counts for constraints, and takes the forms of its type', async () => {
    const suite = withGo((go) =>
      go
        .flag('env', { type: 'pairs', required: true, prompt: true })
        .flag('file', { type: 'path', required: true, prompt: true })
        .switch('append', { requires: 'file' }),
    )
    const place = home()
    expect((await answered(suite, 'go --append', ['A', 'A=1,2', 'x'], place)).options).toMatchObject({
      env: { A: '1,2' },
      file: join(place.cwd, 'x'),
    })
  })

  test('keeps a masked answer out of messages', async () => {
    const suite = app()
      .flag('pin', { required: true, prompt: true, mask: true, mustMatch: /\d+/ })
      .action(({ options }) => Promise.reject(new Error(`${options.pin} is wrong`)))
    const { stderr } = await refused(1, suite, '', { answers: ['hunter2', '123456'] })
    expect(stderr).toContain('******** is wrong')
    expect(stderr).not.toMatch(/hunter2|123456/)
  })

  test('asks for the flags of the app and of a parent, whose commands get --no-input', async () => {
    const suite = app()
      .flag('user', { required: true, prompt: true })
      .command('db', (db) =>
        db.flag('url', { required: true, prompt: true }).command('go', (go) => go.action(record)),
      )
    expect((await answered(suite, 'db go', ['ann', 'x'])).global.user).toBe('ann')
    expect((await refused(64, suite, 'db go --no-input', { answers: ['a', 'b'] })).stderr).toContain('--user')
  })

  test('a mistake in the line is told before any question', async () => {
    const suite = withGo((go) =>
      go
        .flag('name', { required: true, prompt: true })
        .flag('n', { type: 'integer' })
        .flag('must', { required: true }),
    )
    for (const line of ['go --must 1 -n x', 'go', 'go --must 1 extra'])
      expect((await refused(64, suite, line, { answers: ['a'] })).stderr).toMatch(/^error: /)
  })

  test('a chain asks once for all its members', async () => {
    const suite = app()
      .command('a', (a) => a.arg('id', { prompt: true }).action(record))
      .command('b', (b) =>
        b.arg('id', { prompt: true }).flag('to', { required: true, prompt: true }).action(record),
      )
      .command('both', { chain: ['a', 'b'] })
    const { calls } = await run(suite, 'both', { answers: ['7', 'there'] })
    expect(calls.map(({ args, options }) => [args[0], options.to])).toEqual([
      ['7', undefined],
      ['7', 'there'],
    ])
  })

  test('a test that runs out of answers fails, and says at which question', async () => {
    expect((await refused(64, asking(), 'go', { answers: [] })).stderr).toContain("'Who?'")
  })
})

describe('confirm', () => {
  test.each([true, 'y', 'Yes'])('%j goes ahead', async (answer) => {
    expect((await answered(dropping(), 'go', [answer])).said).toBe('Sure?\n')
  })

  test.each([false, 'n', ''])('%j exits 65 before any hook', async (answer) => {
    const suite = dropping().pre(record).around(record).post(record)
    expect((await refused(65, suite, 'go', { answers: [answer] })).error.code).toBe('NOT_CONFIRMED')
  })

  test('its function sees the answers to prompts', async () => {
    const suite = withGo((go) =>
      go.arg('name', { prompt: 'Which?' }).confirm(async ({ args }) => `Drop ${args[0]}?`),
    )
    expect((await answered(suite, 'go', ['db', true])).said).toBe(lines('Which?', 'Drop db?'))
  })

  test.each(['go --yes', 'go -y', 'go --yes --no-input'])('%s does not ask', async (line) => {
    await accepted(dropping(), line)
  })

  test('-y stays with an option that has it', async () => {
    const suite = withGo((go) => go.confirm('Sure?').flag('y'))
    expect((await accepted(suite, 'go -y 2020 --yes')).options.y).toBe('2020')
    await refused(64, suite, 'go -y 2020')
  })

  test("no file or variable says yes, not even to the app's own switch", async () => {
    const options = home({ '.app.yml': 'yes: true\ncommands: { go: { yes: true } }' }, '', {
      APP_YES: '1',
      APP_GO_YES: '1',
    })
    for (const suite of [dropping(), dropping().switch('yes')]) {
      suite.envPrefix('APP').config('.app.yml')
      expect((await refused(64, suite, 'go', options)).error.code).toBe('CONFIRMATION_REQUIRED')
      expect((await run(suite, 'go --yes', options)).ran).toEqual(['go'])
    }
  })

  test('a chain asks before its first member runs', async () => {
    const suite = dropping()
      .command('first', (first) => first.action(record))
      .command('both', { chain: ['first', 'go'] })
    await refused(65, suite, 'both', { answers: [false] })
    expect((await run(suite, 'both --yes')).ran).toEqual(['first', 'go'])
  })

  test('an invoked command asks too, unless a line says --yes', async () => {
    const calling = (argv) =>
      dropping().command('outer', (outer) => outer.action(({ invoke }) => invoke(argv)))
    await refused(65, calling(['go']), 'outer', { answers: [false] })
    expect((await refused(64, calling(['go']), 'outer')).stderr).toContain('invoke()')
    await accepted(calling(['go', '--yes']), 'outer')
  })

  test.each([
    [(c) => c.confirm(5), 'expected a function'],
    [(c) => c.confirm(''), 'needs a question'],
    [(c) => c.confirm('A?').confirm('B?'), 'already'],
    [(c) => c.confirm('A?').flag('yes'), '--yes'],
    [(c) => c.confirm(() => false), 'must return the question'],
  ])('the mistake %s is a definition error', async (block, message) => {
    expect((await refused(70, withGo(block), 'go', { answers: [true] })).stderr).toContain(message)
  })

  test('on a command that only holds others, it is a mistake and no silent gap', async () => {
    const suite = app().command('db', (db) =>
      db.confirm('Sure?').command('drop', (drop) => drop.action(record)),
    )
    await refused(70, suite, 'db drop')
  })
})

describe.each([
  ['without a terminal', '', { stdin: 'y\n' }],
  ['when only the outputs are terminals', '', { isTTY: true, stdin: 'y\n' }],
  ['with CI', '', { answers: ['y'], env: { CI: 'true' } }],
  ['on a dumb terminal', '', { answers: ['y'], env: { TERM: 'dumb' } }],
  ['with --no-input', ' --no-input', { answers: ['y'] }],
])('%s', (_title, words, options) => {
  test.each([
    ['--name', asking],
    ['which', () => withGo((go) => go.arg('which', { prompt: true }))],
    ['--yes', dropping],
  ])('the run exits 64 and names %s', async (name, suite) => {
    expect((await refused(64, suite(), `go${words}`, options)).error.message).toContain(name)
  })
})

test('only a command that can ask has the switches', async () => {
  const suite = dropping().command('plain', (plain) => plain.action(record))
  expect(await printed(suite, 'go --help')).toMatch(/(?=.*-y, --yes)(?=.*--no-input)/s)
  for (const word of ['--yes', '--no-input']) await refused(64, suite, `plain ${word}`)
})

test("an app's own --input or --no-input keeps its meaning", async () => {
  const suite = withGo((go) => go.confirm('Sure?').flag('input'))
  expect((await accepted(suite, 'go --input a.txt --yes')).options.input).toBe('a.txt')
  await refused(64, suite, 'go --no-input', { answers: [true] })
  for (const name of ['input', 'no-input']) {
    await refused(64, dropping().switch(name), 'go --no-input', { answers: [true] })
    await answered(dropping().switch(name), 'go', [true])
  }
})
