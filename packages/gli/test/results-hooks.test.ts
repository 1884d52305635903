import { Readable } from 'node:stream'
import { exitNow } from 'gli-ts'
import { describe, expect, test } from 'vitest'
import { app, failWith, lines, printed, refused, run } from './harness.js'

const hooked = (hook, action = () => [{ id: 1, name: 'a' }], spec?) =>
  app()
    .onResult(hook)
    .command('get', (get) => get.result(action, spec))

test('hooks run from the outside in, each with the options of its level, and not for invoke', async () => {
  const suite = app()
    .onResult((value, _context, next) => next(`${value} app`))
    .command('a', (a) =>
      a
        .flag('tag', { default: 'a' })
        .onResult((value, { options }, next) => next(`${value} ${options.tag}`))
        .command('b', (b) => b.result(() => 'b')),
    )
    .command('call', (call) => call.result(({ invoke }) => invoke(['a', 'b'])))
  expect([await printed(suite, 'a b'), await printed(suite, 'call')]).toEqual(['b app a\n', 'b app\n'])
})

test('next prints as usual, or as its options say', async () => {
  const spec = { print: ([{ name }]) => `Name ${name}` }
  const printing = (options, line = 'get') =>
    printed(
      hooked((value, _context, next) => next(value, options), undefined, spec),
      line,
    )
  expect(await printing()).toBe('Name a\n')
  expect(await printing({ json: false }, 'get --json')).toBe('Name a\n')
  expect(await printing({ columns: { name: true, id: true } })).toBe('a\t1\n')
  expect(JSON.parse(await printing({ json: true }))).toEqual([{ id: 1, name: 'a' }])
})

test('a hook gets promises awaited, and print what the action returned', async () => {
  const seen = []
  const suite = hooked(
    (value, _context, next) => seen.push(value) && next(value),
    () => [Promise.resolve(1)],
    { print: ([first]) => first.then(String) },
  )
  expect([await printed(suite, 'get'), seen]).toEqual(['1\n', [[1]]])
})

test('under --json, what a hook writes is the result only if it does not call next', async () => {
  const own = hooked((_value, { stdout }) => stdout.write('own\n'))
  expect(await printed(own, 'get --json')).toBe('own\n')
  const logging = hooked(
    async (value, { stdout }, next) => {
      stdout.write('before\n')
      await next(value)
      stdout.write('after\n')
    },
    () => 1,
  )
  expect(await run(logging, 'get --json')).toMatchObject({ stdout: '1\n', stderr: lines('before', 'after') })
  expect(await printed(logging, 'get')).toBe(lines('before', '1', 'after'))
})

test('a promise that rejects fails the run before any hook', async () => {
  const suite = hooked(
    () => exitNow('hook'),
    () => [Promise.reject(new Error('no'))],
  )
  expect((await refused(1, suite, 'get')).stderr).toBe('error: no\n')
})

describe('a stream', () => {
  const counting = (events, last = Number.POSITIVE_INFINITY) =>
    async function* () {
      try {
        for (let n = 1; n <= last; n++) yield events.push(n)
        throw new Error('ran out')
      } finally {
        events.push('closed')
      }
    }

  test('gives no more than a hook takes, and is closed after it', async () => {
    const events = []
    const first = async (items, { stdout }) =>
      stdout.write(`${(await items[Symbol.asyncIterator]().next()).value}\n`)
    expect([await printed(hooked(first, counting(events)), 'get --json'), events]).toEqual([
      '1\n',
      [1, 'closed'],
    ])
    const unread = Readable.from([1])
    await printed(
      hooked(
        () => {},
        () => unread,
      ),
      'get',
    )
    expect(unread.destroyed).toBe(true)
  })

  test('can be mapped, and its failure is its own', async () => {
    const doubling = (items, _context, next) => next(Readable.from(items).map((n) => 2 * n))
    const { exitCode, stdout, stderr } = await run(
      hooked(doubling, async function* () {
        yield* [1, 2]
      }),
      'get',
    )
    expect([exitCode, stdout, stderr]).toEqual([0, lines('2', '4'), ''])
    expect(
      await run(
        hooked((items, _context, next) => next(items), counting([], 2)),
        'get',
      ),
    ).toMatchObject({ stdout: lines('1', '2'), stderr: 'error: ran out\n' })
  })

  test('ends for a hook when the run is interrupted', async () => {
    const events = []
    const stop = new AbortController()
    const reading = async (items) => {
      for await (const n of items) if (n === 2) stop.abort()
    }
    await refused(130, hooked(reading, counting(events)), 'get', { signal: stop.signal })
    expect(events).toEqual([1, 2, 'closed'])
  })
})

test.each([
  [
    function yaml() {
      throw new Error('broke')
    },
    1,
    "the onResult hook yaml() of 'app' failed: broke\n",
  ],
  [() => exitNow('no', 3), 3, 'error: no\n'],
  [(value) => value, 70, "hook of 'app' returned a value, which is not printed; pass it to next()"],
  [(value, _context, next) => next(value, { format: 'json' }), 70, 'json and columns'],
  [(value, _context, next) => next(value, { columns: ['id'] }), 70, 'columns takes'],
  [(_value, _context, next) => void next([() => {}]), 1, 'error: the result cannot be written'],
  [(_value, _context, next) => next([() => {}]), 1, 'error: the result cannot be written'],
])('the hook %s fails clearly', async (hook, code, message) => {
  expect((await refused(code, hooked(hook), 'get')).stderr).toContain(message)
})

test('a hook can catch a failure of next, and one that is no function is a mistake', async () => {
  expect(
    await printed(
      hooked((_value, _context, next) => next([() => {}]).catch(() => next('other'))),
      'get',
    ),
  ).toBe('other\n')
  expect(() => app().onResult('x')).toThrow('expected a function')
  expect(
    (
      await refused(
        1,
        hooked(() => {}, failWith(new Error('no'))),
        'get',
      )
    ).stderr,
  ).toBe('error: no\n')
})
