import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder } from './harness.js'
import { connect, REVISIONS, UNRULY } from './mcp-client.js'

const YES = { action: 'accept', content: { confirm: true } }

describe.each(REVISIONS)('on revision %s', { timeout: 120_000 }, (revision) => {
  test('the tools are the commands that are neither hidden, built in nor refused by only', async () => {
    const { tools, client, call } = await connect(revision)
    const names = tools.map(({ name }) => name)
    expect(names).toEqual(expect.arrayContaining(['words', 'words_sub', 'remote_add', 'both', 'drop']))
    for (const name of ['private', 'secret', 'remote', 'help', 'mcp', 'mcp_config', 'config_set']) {
      expect(names).not.toContain(name)
      await expect(call(name)).rejects.toThrow(`there is no tool '${name}'`)
    }
    const drop = tools.find(({ name }) => name === 'drop')
    expect(drop.annotations).toEqual({ readOnlyHint: false, destructiveHint: true })
    // An effect is not inherited.
    expect(tools.find(({ name }) => name === 'words_sub').annotations).toBeUndefined()
    expect(Object.keys(drop.inputSchema.properties)).toEqual(['name'])
    expect(client.getServerVersion()).toMatchObject({ name: 'unruly', version: '1.2.3' })
  })

  test('--read-only keeps the commands that read', async () => {
    const { tools, call, value } = await connect(revision, { args: [UNRULY, 'mcp', '--read-only'] })
    expect(tools.filter(({ annotations }) => !annotations?.readOnlyHint)).toEqual([])
    await expect(call('slow-write')).rejects.toThrow('no tool')
    await expect(call('slow-unknown')).rejects.toThrow('no tool')
    expect(await value('people', { count: 1 })).toEqual([{ id: 0 }])
  })

  test('a value is never read as an option, a command or help', async () => {
    const { value } = await connect(revision)
    const words = ['--force', 'help', '--', '', 'sub', '-h', '--stage=live', 'a "b"\n$(c) 水']
    const results = await Promise.all(words.map((word) => value('words', { first: word, note: word })))
    expect(results).toMatchObject(
      words.map((word) => ({
        args: [word],
        options: { note: word, force: false },
        global: { stage: 'test' },
      })),
    )
    expect(await value('words', { first: 'a', more: words, also: words, extra: words })).toMatchObject({
      args: ['a', ...words],
      options: { also: words },
      rest: words,
    })
  })

  test('items and entries keep their commas', async () => {
    const { value } = await connect(revision)
    const options = { tags: ['a,b', '', 'c'], labels: { 'k,1': 'x,y=z' }, env: { HOSTS: 'a,b', B: 'c=d' } }
    expect((await value('words', { first: 'a', ...options })).options).toMatchObject(options)
    expect((await value('typed', { via: 'b', to: ['c,d'] })).args).toEqual(['here', 'b', ['c,d']])
    expect((await value('typed', { to: ['c'] })).args).toEqual(['here', null, ['c']])
  })

  test('a name that two levels share reaches each, and never the global option', async () => {
    const { value } = await connect(revision)
    expect(
      await value('remote_add', { name: 'inner', remote_name: 'outer', quiet: true, stage: 'own' }),
    ).toMatchObject({
      options: { name: 'inner', stage: 'own' },
      parent: { options: { name: 'outer', quiet: true } },
      global: { stage: 'test' },
    })
  })

  test('a call gets the conversions, variables, config and hooks of a command line', async () => {
    const cwd = folder({ '.unruly.json': '{ "commands": { "typed": { "color": "red", "count": 7 } } }' })
    const { value, log } = await connect(revision, {
      cwd,
      env: { UNRULY_TYPED_SHOUT: 'hey' },
      args: [UNRULY, '--stage', 'live', 'mcp'],
    })
    const input = {
      count: 2,
      big: '9007199254740993',
      when: '2026-01-02',
      file: 'a.txt',
      cache: false,
      verbose: 3,
      host: true,
      color: null,
    }
    expect(await value('typed', input)).toMatchObject({
      global: { stage: 'live' },
      options: {
        ...input,
        when: '2026-01-02T00:00:00.000Z',
        file: join(cwd, 'a.txt'),
        color: 'red',
        shout: 'HEY',
      },
    })
    expect(log()).toEqual(['pre typed'])
    expect((await value('typed', { host: false })).options).toMatchObject({
      count: 7,
      cache: true,
      host: false,
    })
  })

  test('a bad input is a failure, and nothing runs', async () => {
    const { failure, log } = await connect(revision)
    const cases = [
      ...['stage', 'token', 'pin', 'old', 'json', 'n', 'help', 'constructor'].map((key) => [
        'typed',
        { [key]: 'x' },
        `unknown input '${key}'`,
      ]),
      ['drop', { name: 'a', yes: true }, "unknown input 'yes'"],
      ['words', { more: ['a'] }, "'first' is required"],
      ['words', { first: { a: 1 } }, "'first' takes text"],
      ['words', { first: 'a\0b' }, 'no NUL'],
      ['words', { first: 'a', note: true }, "'note' takes text"],
      ['words', { first: 'a', tags: 'a,b' }, "'tags' takes an array"],
      ['words', { first: 'a', env: { 'A=B': 'c' } }, "hold no '='"],
      ['words', { first: 'a', force: 'yes' }, 'true or false'],
      ['typed', { big: 2 ** 60 }, "'big' takes text"],
      ['typed', { count: 1.5 }, "invalid value '1.5'"],
      ['typed', { color: 'green' }, 'red or blue'],
      ['typed', { color: 'red', plain: true }, '--plain'],
      ['greet', {}, '--name'],
    ]
    for (const [name, input, message] of cases) expect(await failure(name, input)).toContain(message)
    expect(log()).toEqual([])
  })

  test('a result is structured content and its JSON, beside anything that was printed', async () => {
    const { call, value, tools } = await connect(revision)
    const people = await call('people', { count: 2 })
    const list = [{ id: 0 }, { id: 1 }]
    const { outputSchema } = tools.find(({ name }) => name === 'people')
    expect(people.texts).toEqual([JSON.stringify(list)])
    // The older revision has only objects.
    expect(people.structuredContent).toEqual(revision < '2026' ? { result: list } : list)
    expect(outputSchema.properties?.result ?? outputSchema).toMatchObject({
      type: 'array',
      items: { required: ['id'] },
    })
    expect(await call('chatty')).toMatchObject({
      structuredContent: { done: true },
      texts: ['{"done":true}', 'working\n'],
    })
    expect(await value('both')).toEqual([{ done: true }, { done: true }])
    expect(await value('empty')).toEqual([])
  })

  test('a result can be a scalar or nothing, and dates and bigints are strings', async () => {
    const { value, tools } = await connect(revision)
    for (const json of ['0', 'false', '"text"'])
      expect(await value('scalar', { json })).toBe(JSON.parse(json))
    expect(await value('scalar')).toBeNull()
    expect(await value('dated')).toEqual({ at: '1970-01-01T00:00:00.000Z', size: '1180591620717411303424' })
    expect(tools.find(({ name }) => name === 'dated').outputSchema.properties).toEqual({
      at: { type: 'string' },
      size: { type: 'string' },
    })
  })

  test('a tool with a schema fails in a way that the client accepts', async () => {
    const { failure } = await connect(revision)
    expect(await failure('people', { count: 13 })).toMatch(/error: unlucky\n.*exit code 3/s)
    expect(await failure('people', { count: -1 })).toContain('does not fit its output schema')
    expect(await failure('people', { count: 0 })).toContain('no whole result')
  })

  test('a key that the schema does not name fails only a strict one', async () => {
    const { value, failure } = await connect(revision)
    expect(await value('roomy')).toEqual({ owner: { id: 1, name: 'root' }, more: true })
    expect(await failure('strict')).toContain('does not fit its output schema')
  })

  test('confirm asks the user, and only a yes lets anything run', async () => {
    const answers = [
      { action: 'decline' },
      { action: 'cancel' },
      { action: 'accept', content: { confirm: false } },
      YES,
    ]
    const asked = []
    const answer = (question) => answers[asked.push(question) - 1]
    const { call, failure, log } = await connect(revision, { answer })
    for (const name of ['a', 'b', 'c']) expect(await failure('drop', { name })).toContain('exit code 65')
    expect(log()).toEqual([])
    expect((await call('drop', { name: 'd' })).isError).toBeFalsy()
    expect(asked).toEqual(['Drop a?', 'Drop b?', 'Drop c?', 'Drop d?'])
    expect(log()).toEqual(['pre drop', 'dropped d'])
  })

  test('a question in mid-run repeats no work, and holds up no other call', async () => {
    const server = await connect(revision, { answer: () => server.call('slow-write').then(() => YES) })
    expect((await server.call('tidy')).isError).toBeFalsy()
    expect(server.log()).toEqual([
      'pre tidy',
      'tidying',
      'pre slow-write',
      'in write',
      'out write',
      'dropped junk',
    ])
  })

  test('if the client cannot ask, the call fails and nothing runs', async () => {
    const { failure, log } = await connect(revision, { env: { UNRULY_DROP_YES: 'true' } })
    expect(await failure('drop', { name: 'a' })).toContain('the client cannot ask')
    expect(log()).toEqual([])
  })

  test('progress becomes notifications, thinned if there are very many', async () => {
    const { call } = await connect(revision)
    const notes = []
    await call('work', { steps: 3 }, { onprogress: (note) => notes.push(note) })
    expect(notes).toEqual([1, 2, 3].map((done) => ({ progress: done, total: 3, message: `step ${done}` })))
    await call('work', { steps: 100_000 }, { onprogress: (note) => notes.push(note) })
    expect(notes.length).toBeLessThan(1000)
    expect(notes.at(-1).progress).toBe(100_000)
    expect((await call('work', { steps: 3 })).texts).toEqual([])
  })

  const token = 'hunter"2&+x'
  const file = { '.unruly.json': JSON.stringify({ token }) }
  test.each([
    ['the line', { args: [UNRULY, `--token=${token}`, 'mcp'] }, {}],
    ['a variable', { env: { UNRULY_TOKEN: token } }, {}],
    ['a file that is written while it serves', {}, file],
  ])('a masked value from %s is in no reply', async (_, options, files) => {
    const heard = []
    const answer = (question) => heard.push(question) && YES
    const env = { ...options.env, UNRULY_TYPED_PIN: 'hunter3', UNRULY_LEAK_KEY: 'keyfile' }
    const { call, tools, cwd } = await connect(revision, {
      ...options,
      env,
      answer,
      cwd: folder({ keyfile: 'hunter4' }),
    })
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
    // On the newer revision, the client reports its own second round as progress.
    const onprogress = ({ message }) => message.startsWith('Fulfilling') || heard.push(message)
    const replies = [
      await call('leak', {}, { onprogress }),
      await call('leak', { fail: true }),
      await call('pad'),
    ]
    expect(replies[0].structuredContent).toEqual({ tokens: ['********'], key: '********', argv: ['mcp'] })
    expect(replies[0].texts.slice(1)).toEqual([
      'out ******** "********" ******** ********\n',
      'stderr:\nerr ********\n',
      expect.stringContaining('A secret was masked'),
    ])
    expect(replies[1].text).toContain('error: bad ********')
    expect(heard).toEqual(['Use ********?', 'using ********', 'Use ********?'])
    expect(JSON.stringify([replies, tools])).not.toContain('hunt')
  })
})

test('an answer counts only for the call that asked', async () => {
  const { client, log } = await connect('2026-07-28', { answer: () => YES })
  const drop = (name, more) =>
    client.callTool({ name: 'drop', arguments: { name }, ...more }, { allowInputRequired: true })
  const { requestState } = await drop('a')
  const inputResponses = { confirm: YES }
  expect(await drop('b', { inputResponses })).toHaveProperty('inputRequests')
  expect(await drop('b', { inputResponses, requestState })).toHaveProperty('inputRequests')
  expect(await drop('a', { inputResponses, requestState })).toHaveProperty('content')
  expect(await drop('a', { inputResponses, requestState })).toHaveProperty('inputRequests')
  expect(log()).toEqual(['pre drop', 'dropped a'])
})
