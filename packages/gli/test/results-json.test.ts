// What a script gets from `--json`.
import { exitNow, helpNow } from 'gli-ts'
import { describe, expect, test } from 'vitest'
import { app, failWith, lines, printed, refused, run } from './harness.js'
import { shell } from './processes.js'

const giving = (value) => app().result(() => value)
const json = async (value) => JSON.parse(await printed(giving(value), '--json'))
const later = (value) => new Promise((resolve) => setImmediate(resolve, value))
const say =
  (word) =>
  ({ stdout }) =>
    void stdout.write(`${word}\n`)

describe('stdout is kept for the JSON', () => {
  test('in a run that overlaps with another', async () => {
    const suite = app()
      .pre(say('pre'))
      .post(say('post'))
      .result(async (context) => say('action')(await later(context)) ?? 1)
    expect(await Promise.all([run(suite, '--json'), run(suite, '')])).toMatchObject([
      { stdout: '1\n', stderr: lines('pre', 'action', 'post') },
      { stdout: lines('pre', 'action', '1', 'post'), stderr: '' },
    ])
  })

  test('from onError and exitNow too, but not from help', async () => {
    const failing = app()
      .onError((_error, context) => say('seen')(context))
      .result(failWith(new Error('no')))
    expect((await refused(1, failing, '--json')).stderr).toMatch(/^seen\n\{"error"/)
    expect(
      await run(
        app().result(() => exitNow('Nothing to do', 0)),
        '--json',
      ),
    ).toMatchObject({ exitCode: 0, stdout: '', stderr: 'Nothing to do\n' })
    expect(await printed(giving(1), '--json --help')).toContain('json')
  })

  describe.skipIf(process.platform === 'win32')('of a process', () => {
    test.for([
      ['get --json', '{\n  "ok": true\n}\n', lines('prepare', 'log', 'write', 'dispose', 'late')],
      ['own --json', lines('1', '2'), lines('prepare', 'log', 'log')],
    ])('%s', async ([line, stdout, stderr], context) => {
      const ended = await shell(context, 'noisy', `app ${line}`).ended
      expect([ended.status, ended.stdout, ended.stderr.split('\n').sort()]).toEqual([
        0,
        stdout,
        stderr.split('\n').sort(),
      ])
    })

    test('when a variable asks for it', async (context) => {
      const { stdout } = await shell(context, 'noisy', 'NOISY_GET_JSON=1 app get').ended
      expect(JSON.parse(stdout)).toEqual({ ok: true })
    })

    test('whose runs overlap, without touching what the others print', async (context) => {
      const { stdout, stderr } = await shell(context, 'noisy', 'app overlap').ended
      expect(stdout.split('\n').sort()).toEqual([
        '',
        '"a"',
        '"c"',
        'b',
        'host',
        'log b',
        'restored',
        'write b',
      ])
      expect(stderr.split('\n').sort()).toEqual(['', 'log a', 'log c', 'write a', 'write c'])
    })
  })
})

describe('options.json', () => {
  test.each([
    ['its own', (suite) => suite],
    ['a global one', (suite) => suite.switch('json')],
  ])('is %s, and a hook can assign it', async (_title, declare) => {
    const suite = (json) =>
      declare(app())
        .pre(({ options }) => void Object.assign(options, json === undefined ? {} : { json }))
        .command('get', (get) => get.result(({ options }) => [`${options.json}`]))
    expect(await printed(suite(), 'get')).toBe('false\n')
    expect(JSON.parse(await printed(suite(), 'get --json'))).toEqual(['true'])
    expect(JSON.parse(await printed(suite(true), 'get'))).toEqual(['true'])
    expect(await printed(suite(false), 'get --json')).toBe('false\n')
  })

  test('that a hook of a middle level assigns also makes a failure JSON', async () => {
    const suite = app().command('a', (a) =>
      a
        .pre(({ options }) => void Object.assign(options, { json: true }))
        .command('b', (b) => b.result(failWith(new Error('no')))),
    )
    expect(JSON.parse((await refused(1, suite, 'a b')).stderr).error.message).toBe('no')
  })

  test('that is a flag of the app is left to onResult', async () => {
    const suite = app()
      .flag('json', { type: 'list' })
      .onResult((value, { global }, next) =>
        next(
          global.json.map((key) => value[key]),
          { json: true },
        ),
      )
      .command('get', (get) => get.result(() => ({ a: 1, b: 2 })))
    expect(JSON.parse(await printed(suite, 'get --json b,a'))).toEqual([2, 1])
    expect((await refused(64, suite, 'get --json a --bogus')).stderr).toMatch(/^error: /)
  })
})

describe('a promise inside a result', () => {
  test('is awaited at any depth, and the value stays as it was', async () => {
    const value = Object.freeze({
      list: [later({ deep: later(1) })],
      set: new Set([later(2)]),
      map: new Map([['k', later(3)]]),
      iterator: [later(4)].values(),
    })
    expect(await json(value)).toEqual({ list: [{ deep: 1 }], set: [2], map: { k: 3 }, iterator: [4] })
    expect(value.list[0]).toBeInstanceOf(Promise)
    expect(await printed(giving([later({ id: 1 }), later({ id: 2 })]), '')).toBe(lines('1', '2'))
  })

  test('is awaited in the items of a stream', async () => {
    const suite = app().result(async function* () {
      yield { id: later(1) }
    })
    expect(await printed(suite, '--json')).toBe('{"id":1}\n')
  })

  test('fails the run if it rejects', async () => {
    const suite = app().result(() => [
      later(1),
      Promise.reject(new Error('first')),
      { a: later().then(failWith(new Error('second'))) },
    ])
    for (const line of ['', '--json']) expect((await refused(1, suite, line)).error.message).toBe('first')
  })
})

test('what has no form in JSON is null, or a failure that says where it is', async () => {
  expect(await json([Number.NaN, -1 / 0, new Date('never')])).toEqual([null, null, null])
  expect(await json([{ id: 1, handle: new WeakMap() }])).toEqual([{ id: 1, handle: {} }])
  for (const line of ['', '--json'])
    expect((await refused(1, giving([new WeakMap()]), line)).stderr).toMatch(/\[0\] is of the class WeakMap/)
})

test('exitNow without a message adds no line, and no other failure has an empty one', async () => {
  expect(
    (
      await refused(
        3,
        app().result(() => exitNow('', 3)),
        '--json',
      )
    ).stderr,
  ).toBe('')
  for (const [code, fail] of [
    [64, () => helpNow()],
    [1, failWith(new Error(''))],
  ])
    expect(JSON.parse((await refused(code, app().result(fail), '--json')).stderr).error.message).not.toBe('')
})

test.skipIf(process.platform === 'win32').for([
  ['hook', "the onResult hook stuck() of 'noisy hook'"],
  ['print', "the print function of 'noisy print'"],
  ['promise', "the result of 'noisy promise'"],
  ['confirm', "the function of confirm() in 'noisy confirm'"],
])('a %s that hangs is named', async ([command, subject], context) => {
  expect(await shell(context, 'noisy', `app ${command}`).ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${subject} never finished`),
  })
})

test("an error's code is not shown if it holds a secret", async () => {
  const suite = app()
    .flag('token', { mask: true })
    .result(failWith(Object.assign(new Error('no'), { code: 'BAD_hunter2' })))
  const { stderr } = await refused(1, suite, '--json --token hunter2')
  expect(JSON.parse(stderr).error.code).toBe('ERROR')
})
