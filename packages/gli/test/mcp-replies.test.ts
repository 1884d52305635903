import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { connect, REVISIONS } from './mcp-client.js'

const PROGRAM = fileURLToPath(new URL('programs/agent-facing.mjs', import.meta.url))
const [OLD, NEW] = REVISIONS
const MASKED = expect.stringContaining('A secret was masked')

const start = (options = {}, revision = NEW) => connect(revision, { args: [PROGRAM, 'mcp'], ...options })
const accept = (answer) => ({ action: 'accept', content: answer === undefined ? {} : { answer } })

describe('a reply', { timeout: 120_000 }, () => {
  test('keeps its numbers and keys, and says when a secret was masked', async () => {
    const { call } = await start({ env: { PASSWORD: '1234' } })
    const plain = { id: 91234, port: 1234, 1234: 'x', key1234: '91234' }
    const kept = await call('echo', { json: JSON.stringify(plain), out: 'total 91234' })
    expect(kept.structuredContent).toEqual(plain)
    expect(kept.texts.slice(1)).toEqual(['total 91234'])
    expect((await call('echo', { json: '{"pin":"1234"}' })).texts).toEqual(['{"pin":"********"}', MASKED])
    expect((await call('fail', { message: 'bad 1234' })).texts).toEqual([
      'error: bad ********\n',
      'The command failed with exit code 1.',
      MASKED,
    ])
  })

  test('holds no secret that is encoded, coloured or a key', async () => {
    const password = 'open sesame!7'
    const { call, failure } = await start({ env: { PASSWORD: password } })
    const query = `?${new URLSearchParams({ password })}`
    const reply = await call('echo', { json: JSON.stringify([query]), out: 'open \x1b[1msesame\x1b[22m!7' })
    expect(reply.texts).toEqual(['["?password=********"]', '********', MASKED])
    const refusal = await failure('echo', { json: JSON.stringify([{ [password]: 1 }]) })
    expect(refusal).toBe(
      'The command ran to its end, but its result is left out, since a key in it holds a secret.',
    )
  })

  test('holds no terminal codes', async () => {
    const { call, failure } = await start({ env: { FORCE_COLOR: '1' } })
    const red = '\x1b[38;5;1mred\x1b[0m'
    const link = '\x1b]8;;https://example.com\x1b\\link\x1b]8;;\x07\x1b[2K\x1b[?25h'
    const reply = await call('echo', { json: JSON.stringify({ red }), out: link, err: red })
    expect(reply.texts).toEqual(['{"red":"red"}', 'link', 'stderr:\nred'])
    expect(await failure('fail', { message: red })).toMatch(/^error: red\n/)
  })

  test('is below 50,000 characters as a whole, and has structured content only if that is whole', async () => {
    const { client } = await start({}, OLD)
    const call = async (name, input) => {
      const reply = await client.callTool({ name, arguments: input })
      expect(JSON.stringify(reply).length).toBeLessThan(50_000)
      return { ...reply, rows: reply.structuredContent?.result, texts: reply.content.map(({ text }) => text) }
    }
    expect((await call('rows', { count: 100 })).rows).toHaveLength(100)
    const once = await call('rows', { count: 200 })
    expect([JSON.parse(once.texts[0]).length, once.texts.length, once.rows]).toEqual([200, 1, undefined])
    const cut = await call('rows', { count: 400 })
    expect([cut.isError, cut.rows]).toEqual([undefined, undefined])
    expect(cut.texts[1]).toContain(`the first ${JSON.parse(cut.texts[0]).length} of 400 items`)

    expect((await call('typed-rows', { count: 300 })).rows).toHaveLength(300)
    const failed = await call('typed-rows', { count: 400 })
    expect([failed.isError, failed.rows]).toEqual([true, undefined])
    expect(failed.texts.at(-1)).toContain('The command ran')
    await call('echo', {
      json: JSON.stringify(['x'.repeat(14_000)]),
      out: '\x01'.repeat(50_000),
      err: '"'.repeat(50_000),
    })
  })
})

describe('an input', { timeout: 120_000 }, () => {
  test('may be JSON in a string', async () => {
    const { value } = await start()
    const { options } = await value('request', {
      url: 'false',
      'reset-cache': 'false',
      verbose: '2',
      tag: '["a"]',
    })
    expect(options).toMatchObject({ resetCache: false, verbose: 2, tag: ['a'] })
  })

  test('takes tuples, whole items, any case, and a required argument after an optional one', async () => {
    const { value, failure, tools } = await start({ args: [PROGRAM, '--labels', 'a,b', 'mcp'] })
    const { properties, required } = tools.find(({ name }) => name === 'request').inputSchema
    expect(Object.keys(properties)).toEqual(['method', 'url', 'size', 'arg', 'tag', 'reset-cache', 'verbose'])
    expect(required).toEqual(['url'])
    expect(properties.size).toEqual({
      type: 'array',
      items: { type: 'integer' },
      minItems: 2,
      maxItems: 2,
      description: 'In this order: width, height',
    })
    const options = {
      size: [3, 4],
      arg: [
        ['a', '--tag'],
        ['b', ''],
      ],
      tag: ['x,y', 'z'],
    }
    expect(await value('request', { url: 'GET', ...options })).toMatchObject({
      labels: ['a', 'b'],
      args: [null, 'GET'],
      options,
    })
    expect((await value('request', { method: 'put', url: 'u' })).args).toEqual(['PUT', 'u'])
    expect(await failure('request', { method: 'POST', url: 'u' })).toContain('expected GET or PUT')
    expect(await failure('request', { url: 'u', arg: [['a'], ['b']] })).toContain('2 items: name, value')
    expect(await failure('request', { url: 'u', arg: ['a', 'b'] })).toContain('an array of arrays')
  })

  test('that a layer may supply is not demanded, and its secret is masked even if the process is killed', async () => {
    const { call, failure, tools } = await start()
    expect(tools.find(({ name }) => name === 'vault').inputSchema.required).toBeUndefined()
    expect((await call('vault')).texts).toEqual(['******** eu\n', MASKED])
    expect(await failure('vault', { die: true })).toMatch(/^\*{8} eu\n/)
    expect(await failure('serve')).toContain("the layer 'vault': invalid value 'high' for --port")
  })

  test.each(REVISIONS)('over 10 MB is refused, and the server goes on (%s)', async (revision) => {
    const { call, value } = await start({}, revision)
    await expect(call('echo', { json: 'x'.repeat(11 * 2 ** 20) })).rejects.toThrow('the limit is 10 MB')
    expect(await value('echo', { json: '1' })).toBe(1)
  })
})

describe.each(REVISIONS)('ask on revision %s', { timeout: 120_000 }, (revision) => {
  const specs = (...given) => ({ specs: JSON.stringify(given) })

  test('is an elicitation with a field of the right type', async () => {
    const fields = []
    const answers = ['Ann', 7, false, 'b', ['a', 'b'], 'x, y', undefined]
    const answer = (_, { requestedSchema }) =>
      accept(answers[fields.push(requestedSchema.properties.answer) - 1])
    const { value } = await start({ answer }, revision)
    const mustMatch = ['a', 'b']
    const asked = specs(
      {},
      { type: 'integer' },
      { type: 'boolean' },
      { mustMatch },
      { mustMatch, multiple: true },
      { multiple: true },
      { default: 'usual' },
    )
    expect(await value('ask', asked)).toEqual(['Ann', 7, false, 'b', ['a', 'b'], ['x', 'y'], 'usual'])
    expect(fields).toMatchObject([
      { type: 'string' },
      { type: 'integer' },
      { type: 'boolean' },
      { type: 'string', enum: mustMatch },
      { type: 'array', items: { enum: mustMatch } },
      { type: 'string' },
      { type: 'string', default: 'usual' },
    ])
  })

  test('fails if the user declines, even with a default, and never asks for a secret', async () => {
    let asked = 0
    const { failure } = await start({ answer: () => ++asked && { action: 'decline' } }, revision)
    expect(await failure('ask', specs({ default: 'usual' }))).toContain('exit code 65')
    expect(await failure('ask', specs({ mask: true }))).toContain('exit code 64')
    expect(asked).toBe(1)
  })

  test('gives the default, or fails, if the client cannot ask', async () => {
    const { value, failure } = await start({}, revision)
    expect(await value('ask', specs({ default: 'usual' }))).toEqual(['usual'])
    expect(await failure('ask', specs({}))).toContain('exit code 64')
  })
})

test('a choice that holds a secret is shown masked, and answered whole', async () => {
  let shown: string[]
  const answer = (_, { requestedSchema }) => {
    shown = requestedSchema.properties.answer.enum
    return accept(shown[1])
  }
  const { value } = await start({ answer, env: { PASSWORD: 'hunter2' } })
  const specs = JSON.stringify([{ mustMatch: ['a hunter2', 'b hunter2'] }])
  expect(await value('ask', { specs })).toEqual(['b ********'])
  expect(shown).toEqual(['a ********', 'b ********'])
})
