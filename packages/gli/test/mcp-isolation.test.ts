import { describe, expect, onTestFinished, test } from 'vitest'
import { allEnd, connect, eventually, isRunning, REVISIONS } from './mcp-client.js'

describe.each(REVISIONS)('on revision %s', { timeout: 120_000 }, (revision) => {
  test('the reply is what the command printed, however it did, and nothing from before', async () => {
    const { call } = await connect(revision)
    const expected = {
      print: ['{"jsonrpc":"2.0","id":1,"result":{}}\nno newline'],
      raw: ['raw'],
      inherit: ['from a child'],
      stdin: ['read 0\n'],
      late: ['late\n'],
      warn: ['stderr:\ncareful\n'],
      leave: [],
      again: ['0 undefined\n'],
    }
    for (const [deed, texts] of Object.entries(expected)) {
      const reply = await call('do', { deed })
      expect({ deed, texts: reply.texts, isError: reply.isError }).toEqual({ deed, texts })
    }
  })

  test('an exit or a crash fails that call alone', async () => {
    const { failure, value } = await connect(revision)
    expect(await failure('do', { deed: 'exit' })).toBe('The command failed with exit code 3.')
    expect(await failure('do', { deed: 'throw' })).toContain('error: it broke')
    expect(await failure('do', { deed: 'crash' })).toContain('JSON')
    expect(await failure('do', { deed: 'kill' })).toContain('SIGKILL')
    expect(await value('greet', { name: 'Ann' })).toBe('Ann')
  })

  test('20 MB of output are cut, and the reply says so', async () => {
    const { call, failure } = await connect(revision)
    const flood = await call('do', { deed: 'flood' })
    expect(flood.isError).toBeFalsy()
    expect(flood.text).toMatch(/^😀{20000}\n\[The output was cut/u)
    const rant = await failure('do', { deed: 'rant' })
    expect(rant).toMatch(/^\[The start was cut.*\nx+\nerror: the reason\n/)
    const blob = await call('blob')
    expect(blob.texts).toEqual([expect.stringMatching(/^{"text":"x+$/), expect.stringContaining('was cut')])
    for (const text of [flood.text, rant, blob.text]) expect(text.length).toBeLessThan(50_000)
  })

  test('a long list keeps its first items, and only a stream that reads is stopped', async () => {
    const { call, log } = await connect(revision)
    const people = await call('people', { count: 100_000 })
    const kept = JSON.parse(people.texts[0])
    expect(people.structuredContent).toBeUndefined()
    expect(people.texts[1]).toContain(`the first ${kept.length} of 100000 items`)
    expect((await call('endless')).texts[1]).toMatch(/the first \d+ of at least \d+ items/)
    expect((await call('import')).texts[1]).toContain('was cut')
    expect(log()).toContain('imported')
  })

  test('only calls that read overlap', async () => {
    const { call, log } = await connect(revision)
    // Each of these waits for the other two.
    await Promise.all([1, 2, 3].map(() => call('meet', { count: 3 })))
    const effects = ['read', 'write', 'write', 'unknown', 'unknown', 'read']
    await Promise.all(effects.map((effect) => call(`slow-${effect}`)))
    expect(log().filter((line) => !line.startsWith('pre'))).toEqual(
      effects.flatMap((effect) => [`in ${effect}`, `out ${effect}`]),
    )
  })

  test.each([
    ['a call after its clean-up', false, ['pre hang', 'released', 'pre greet']],
    ['a busy loop', true, ['pre hang', 'pre greet']],
  ])('cancelling ends %s, with its children, and drops a call that waits', async (_, busy, lines) => {
    const { client, call, value, pids, log } = await connect(revision, {
      env: { GRACE: busy ? '100' : '5000' },
    })
    const cancel = new AbortController()
    const calls = [call('hang', { busy }, cancel), call('slow-write', {}, cancel)].map((reply) =>
      reply.catch(() => {}),
    )
    const started = await pids()
    expect(started.filter(isRunning)).toHaveLength(2)
    expect((await client.request({ method: 'tools/list' })).tools).not.toEqual([])
    cancel.abort()
    await Promise.all(calls)
    expect(await value('greet', { name: 'Ann' })).toBe('Ann')
    expect(started.filter(isRunning)).toEqual([])
    expect(log().filter((line) => !line.startsWith('pids'))).toEqual(lines)
  })

  const ways = {
    'the client leaves': ({ client }) => client.close(),
    'the server is told to end': ({ transport }) => process.kill(transport.pid, 'SIGTERM'),
    'the server is killed': ({ transport }) => process.kill(transport.pid, 'SIGKILL'),
  }
  test.each(
    Object.keys(ways).flatMap((way) => [
      [way, false],
      [way, true],
    ]),
  )('when %s in mid-call (busy: %s), no process is left', async (way, busy) => {
    const server = await connect(revision)
    server.call('hang', { busy }).catch(() => {})
    const started = [server.transport.pid, ...(await server.pids())]
    await ways[way](server)
    await allEnd(started)
    expect(server.log().includes('released')).toBe(!busy)
  })

  test('a call that waits for an answer ends with the server, and does not run', async () => {
    let asked = false
    const answer = () =>
      new Promise(() => {
        asked = true
      })
    const { client, call, log, transport } = await connect(revision, { answer })
    const { pid } = transport
    call('drop', { name: 'a' }).catch(() => {})
    await eventually(() => expect(asked).toBe(true))
    await client.close()
    await allEnd([pid])
    expect(log()).toEqual([])
  })

  test('a timer that is left running holds up no reply, and ends with the server', async () => {
    const { client, call, pids } = await connect(revision)
    expect((await call('do', { deed: 'timer' })).texts).toEqual([expect.stringContaining('still running')])
    await client.close()
    await allEnd(await pids())
  })

  test('a process that a command leaves behind on purpose holds up no reply, and stays', async () => {
    const { call, pids } = await connect(revision)
    expect((await call('do', { deed: 'daemon' })).texts).toEqual([])
    const [daemon] = await pids()
    onTestFinished(() => void process.kill(daemon))
    expect(isRunning(daemon)).toBe(true)
  })
})
