import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { accepted, app, failWith, home, lines, record, refused, run } from './harness.js'
import { connect, REVISIONS } from './mcp-client.js'

const asking = (spec?, question = 'What?') =>
  app().action(async ({ ask, command }) => record({ command, answer: await ask(question, spec) }))
const withGo = (block) => app().command('go', (go) => block(go).action(record))

async function answer(spec, answers, options = {}) {
  const { exitCode, stderr, calls } = await run(
    asking(spec).accept('upper', (text) => text.toUpperCase()),
    '',
    { answers, ...options },
  )
  expect(exitCode, stderr).toBe(0)
  return calls[0].answer
}

describe('ask', () => {
  test.each([
    [undefined, ['a b'], 'a b'],
    [{ type: 'integer' }, ['x', '', '12'], 12],
    [{ type: 'boolean' }, ['maybe', 'YES'], true],
    [{ type: 'boolean' }, [''], false],
    [{ type: 'boolean', default: true }, [''], true],
    [{ type: 'boolean', default: true }, [false], false],
    [{ mustMatch: [1, 2] }, ['3', 2], 2],
    [{ mustMatch: /v\d/ }, ['v12', 'v1'], 'v1'],
    [{ mustMatch: ['a', 'b'], multiple: true }, [['b', 'a']], ['b', 'a']],
    [{ mustMatch: ['a', 'b'], multiple: true, default: ['a'] }, [[]], []],
    [{ type: 'integer', multiple: true }, ['1, 2'], [1, 2]],
    [{ multiple: true }, [['a,b']], ['a,b']],
    [{ type: 'list' }, ['a,b'], ['a', 'b']],
    [{ default: '' }, [''], ''],
    [{ type: 'url', default: 'a:b' }, [''], new URL('a:b')],
    [{ type: 'upper' }, ['a'], 'A'],
    [{ type: z.email() }, ['no', 'a@example.com'], 'a@example.com'],
  ])('with %o takes %j', async (spec, answers, value) => {
    expect(await answer(spec, answers)).toEqual(value)
  })

  test('says why an answer is refused, and makes a path absolute', async () => {
    const { stderr } = await run(asking({ type: 'integer' }), '', { answers: ['x', 1] })
    expect(stderr).toMatch(/^What\?\n.*'x'.*integer\nWhat\?\n$/)
    const place = home()
    expect(await answer({ type: 'path' }, ['x'], place)).toBe(join(place.cwd, 'x'))
  })

  test('gives the default where nobody can answer, and else exits 64 with the reason', async () => {
    expect(await answer({ type: 'integer', default: 3 }, undefined)).toBe(3)
    expect(await answer({ type: 'boolean', default: false }, ['y'], { env: { CI: '1' } })).toBe(false)
    const { error } = await refused(64, asking({ type: 'boolean' }), '', { stdin: 'y\n' })
    expect([error.code, error.message]).toEqual([
      'NO_ANSWER',
      "the question 'What?' cannot be asked because stdin is not a terminal",
    ])
    const quiet = asking().switch('no-input')
    expect((await refused(64, quiet, '--no-input', { answers: ['a'] })).stderr).toContain('--no-input is on')
  })

  test('shares the answers with prompts and confirmations, also from a hook', async () => {
    const suite = withGo((go) => go.arg('a', { prompt: true }).confirm('B?')).pre(({ ask }) =>
      ask('C?', { type: 'boolean' }),
    )
    expect(await run(suite, 'go', { answers: ['1', true, true] })).toMatchObject({
      exitCode: 0,
      stderr: lines('a', 'B?', 'C?'),
    })
    await refused(65, suite, 'go', { answers: ['1', true, false] })
  })

  test('keeps a masked answer out of messages, also one that was refused', async () => {
    const type = (text) =>
      text.startsWith('good') ? text.toUpperCase() : failWith(new Error(`${text} is bad`))()
    const suite = app().action(async ({ ask }) => {
      throw new Error(`${await ask('Token?', { mask: true, type })} and good-secret were rejected`)
    })
    const { stderr } = await refused(1, suite, '', { answers: ['bad-secret', 'good-secret'] })
    expect(stderr).toContain('******** and ******** were rejected')
    expect(stderr).not.toMatch(/-secret/i)
  })

  test.each([
    [{ choices: ['a'] }, "no key 'choices'"],
    [{ mustMatch: 'a' }, 'list of choices'],
    [{ type: 'int' }, "no type 'int'"],
    [{ type: 'boolean', default: 'y' }, 'true or false'],
    [{ type: 'boolean', multiple: true }, 'yes or no'],
  ])('the spec %o is a definition error', async (spec, message) => {
    expect((await refused(70, asking(spec), '')).stderr).toMatch(
      new RegExp(`ask\\('What\\?'\\): .*${message}`),
    )
  })
})

describe.each(REVISIONS)('ask under MCP %s', (revision) => {
  const args = [fileURLToPath(new URL('programs/asking.mjs', import.meta.url)), 'mcp']

  test('is an elicitation, which comes again after a bad answer, and never for a secret', async () => {
    const replies = [8080, 'nobody', 'ann@home', ['b'], true]
    const asked = []
    const server = await connect(revision, { args, answer: () => {} })
    server.client.setRequestHandler('elicitation/create', ({ params }) => {
      asked.push(params.message)
      const [field] = Object.keys(params.requestedSchema.properties)
      return replies.length > 0
        ? { action: 'accept', content: { [field]: replies.shift() } }
        : { action: 'decline' }
    })
    expect(await server.value('setup')).toEqual([8080, 'ann@home', ['b'], true])
    expect(asked).toEqual(['Port?', 'Mail?', expect.stringMatching(/'nobody'.*\nMail\?$/), 'Parts?', 'Sure?'])
    expect(await server.failure('login')).toContain('a secret must not pass through an agent')
    expect(asked).toHaveLength(5)
    await server.failure('setup')
  })

  test('gives the default, or fails, where the client cannot ask', async () => {
    expect(await (await connect(revision, { args })).failure('setup')).toContain("'Mail?' cannot be asked")
  })
})

describe('confirm', () => {
  test('asks nothing, and needs no terminal, if its function gives undefined', async () => {
    const suite = withGo((go) =>
      go.arg('name').confirm(({ args }) => (args[0] === 'prod' ? 'Sure?' : undefined)),
    )
    await accepted(suite, 'go test')
    expect((await refused(64, suite, 'go prod')).error.code).toBe('CONFIRMATION_REQUIRED')
  })

  test.each([
    [{ CI: 'true' }, '', 'the variable CI is set'],
    [{ TERM: 'dumb' }, '', 'TERM'],
    [{}, '--no-input', '--no-input is on'],
  ])('and prompt name the cause of a refusal: %o %s', async (env, words, cause) => {
    for (const block of [(go) => go.confirm('Sure?'), (go) => go.arg('name', { prompt: true })])
      expect(
        (await refused(64, withGo(block), `go ${words}`, { env, answers: ['y'] })).error.message,
      ).toContain(cause)
  })

  test.each([
    [{ yes: 'ja', no: 'nein' }, ['ja', 'J', 'y', 'yes'], ['nein', 'n', 'no'], ['jein']],
    [{ yes: 'sí', no: 'no' }, ['sí', 'SI', 's', 'y'], ['n'], ['sin']],
    [{ yes: 'はい', no: 'いいえ' }, ['はい', 'ｙ'], ['いいえ', 'n'], ['は']],
    [{ yes: 'ha', no: "yo'q" }, ['ha', 'yes'], ["yo'q", 'no'], ['y']],
  ])('takes the words of %o, and the English ones', async (words, yeses, nos, others) => {
    const suite = withGo((go) => go.confirm('Sure?')).translations({
      eo: () => ({ ...words, 'Sure?': 'Certe?' }),
    })
    const after = (...answers) => run(suite, 'go', { answers, env: { LANG: 'eo' } })
    for (const word of yeses)
      expect(await after(word), word).toMatchObject({ exitCode: 0, stderr: 'Certe?\n' })
    for (const word of nos) expect((await after(word, 'yes')).exitCode, word).toBe(65)
    for (const word of others)
      expect((await after(word, 'no')).stderr, word).toContain(`${words.yes} or ${words.no}`)
  })
})

describe('prompt', () => {
  const prompted = async (spec, answers) => {
    const suite = withGo((go) => go.flag('it', { required: true, prompt: 'It?', ...spec }))
    const { exitCode, stderr, calls } = await run(suite, 'go', { answers })
    expect(exitCode, stderr).toBe(0)
    return { value: calls[0].options.it, stderr }
  }

  test.each([
    [{ tuple: ['x', 'y'], type: 'integer' }, [1, 'no', 2], [1, 2]],
    [{ tuple: ['name', 'value'], multiple: true }, ['a', 'b c'], [['a', 'b c']]],
    [{ split: ',', multiple: true, type: 'integer' }, ['1,x', '1,2'], [1, 2]],
    [{ mustMatch: ['Red'], ignoreCase: true }, ['rED'], 'Red'],
    [{ complete: () => ['a'] }, ['other'], 'other'],
  ])('with %o takes %j', async (spec, answers, value) => {
    expect((await prompted(spec, answers)).value).toEqual(value)
  })

  test('names each word of a tuple', async () => {
    expect((await prompted({ tuple: ['x', 'y'] }, [1, 2])).stderr).toBe(lines('It? <x>', 'It? <y>'))
  })

  test('complete sees the earlier answers, and its failure is only a warning', async () => {
    const seen = []
    const complete = ({ word, args, options, global }) => {
      seen.push({ word, args, options, global })
      throw new Error('offline')
    }
    const suite = withGo((go) =>
      go
        .arg('repo', { prompt: true })
        .flag('n', { type: 'integer', required: true, prompt: true })
        .flag('to', { required: true, prompt: true, complete }),
    ).switch('v')
    const { exitCode, stderr } = await run(suite, '-v go', { answers: ['site', 2, 'main'] })
    expect([exitCode, seen]).toEqual([
      0,
      [{ word: '', args: ['site'], options: { n: 2 }, global: { v: true } }],
    ])
    expect(stderr).toContain('warning: the values for --to cannot be listed: offline')
  })
})
