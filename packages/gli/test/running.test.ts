import { existsSync } from 'node:fs'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { exitNow } from 'gli-ts'
import { runApp } from 'gli-ts/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { accepted, app, folder, home, record, run } from './harness.js'

describe('run', () => {
  test('writes to anything with `write`, and leaves argv and the process alone', async () => {
    const [stdout, stderr] = [{ write: vi.fn() }, { write: vi.fn() }]
    const cli = app().switch('v').argName('word')
    cli.action(({ stdout, args }) => {
      stdout.write(args.shift())
      exitNow('no', 3)
    })
    const listeners = () => process.eventNames().map((name) => [name, process.listenerCount(name)])
    const before = [process.exitCode, listeners()]
    expect(await cli.run(Object.freeze(['-v', 'x']), { stdout, stderr, env: Object.freeze({}) })).toBe(3)
    expect([stdout.write.mock.calls, stderr.write.mock.calls]).toEqual([[['x']], [['error: no\n']]])
    expect([process.exitCode, listeners()]).toEqual(before)
  })

  test('takes from the process what `io` lacks', async () => {
    const action = vi.fn()
    await app().action(action).run([])
    const { stdout, env, cwd } = action.mock.calls[0][0]
    expect([stdout === process.stdout, env === process.env, cwd]).toEqual([true, true, process.cwd()])
  })

  test.each([
    [{ multiple: true }, (value) => value.push('x')],
    [{ multiple: true, default: ['a'] }, (value) => value.push('x')],
    [{ type: 'list', default: ['a'] }, (value) => value.pop()],
    [{ type: 'map', default: { a: '1' } }, (value) => Object.assign(value, { b: '2' })],
    [{ type: 'date', default: new Date(0) }, (value) => value.setFullYear(2000)],
    [{ type: 'url', default: new URL('https://example.com') }, (value) => value.searchParams.set('a', '1')],
    [{ type: JSON.parse, default: { tags: [] } }, (value) => value.tags.push('x')],
  ])('keeps a changed default from the next run: %j', async (spec, change) => {
    const cli = app().flag('value', spec).action(record)
    const { value } = (await accepted(cli, '')).options
    const before = JSON.stringify(value)
    change(value)
    expect(JSON.stringify((await accepted(cli, '')).options.value)).toBe(before)
  })

  test('shares nothing between runs that overlap', async () => {
    const ids = [...'01234567']
    const waiting: (() => void)[] = []
    const allInside = () =>
      new Promise<void>((resolve) => {
        if (waiting.push(resolve) === ids.length) for (const release of waiting.reverse()) release()
      })
    const block = (go) =>
      go
        .flag('tag', { multiple: true })
        .arg('id')
        .action(async ({ global, options, args, use, stdout }) => {
          stdout.write(`${global.env} ${global.file} ${options.tag} ${await use('own')}`)
          exitNow(args[0], Number(args[0]) + 1)
        })
    const cli = app()
      .config('.app.yml')
      .flag('env', { env: 'ID' })
      .flag('file')
      .provide('own', ({ args }) => args[0])
      .pre(allInside)
      .command('go', { load: async () => ({ default: block }) })
    const results = ids.map((id) =>
      runApp(cli, `go ${id} --tag ${id}`, home({ '.app.yml': `file: ${id}` }, '', { ID: id })),
    )
    expect(await Promise.all(results)).toEqual(
      ids.map((id) => ({
        exitCode: Number(id) + 1,
        stdout: `${id} ${id} ${id} ${id}`,
        stderr: `error: ${id}\n`,
      })),
    )
  })
})

describe('runApp', () => {
  const cli = app().argName('word').action(record)

  test.each([
    ['', []],
    ['  a \t b  ', ['a', 'b']],
    [`'a  b' "c 'd'" '' e"f g"h`, ['a  b', "c 'd'", '', 'ef gh']],
    [String.raw`a\ b "\"\\\n" '\'`, ['a b', '"\\\\n', '\\']],
    ['$HOME * ~ a#b', ['$HOME', '*', '~', 'a#b']],
    ['a \\\n b', ['a', 'b']],
    ['a\\ ', ['a ']],
    [
      ['a b', "'"],
      ['a b', "'"],
    ],
  ])('splits %j as a shell would, and expands nothing', async (line, words) => {
    expect((await accepted(cli, line)).args).toEqual(words)
  })

  test.each(["'open", 'a | b', 'a > b', 'a\\'])('refuses the line %j', async (line) => {
    await expect(runApp(cli, line)).rejects.toThrow(SyntaxError)
  })

  test('hides the real environment, in a home that it removes', async () => {
    vi.stubEnv('OUTSIDE', '1')
    onTestFinished(() => void vi.unstubAllEnvs())
    const { env, cwd } = await accepted(cli, '', { env: { GIVEN: '1' } })
    expect(env).toEqual({ GIVEN: '1', HOME: cwd })
    expect(existsSync(cwd)).toBe(false)
  })

  test('keeps a home that it was given', async () => {
    const HOME = folder()
    expect((await accepted(cli, '', { env: { HOME } })).cwd).toBe(HOME)
    expect(existsSync(HOME)).toBe(true)
  })

  test.each([
    [undefined, ''],
    ['é\n', 'é\n'],
    [Buffer.from('é'), 'é'],
  ])('gives the action streams, with the input %j', async (stdin, stdout) => {
    const piping = app().action((context) => pipeline(context.stdin, context.stdout))
    const reading = app().action(async (context) => context.stdout.write(await text(context.stdin)))
    for (const each of [piping, reading]) {
      expect(await runApp(each, '', { stdin })).toEqual({ exitCode: 0, stdout, stderr: '' })
    }
  })

  test('can look like a terminal', async () => {
    const terminal = { isTTY: true, columns: 40 }
    expect((await run(cli, '', terminal)).calls).toMatchObject([{ stdout: terminal, stderr: terminal }])
  })
})
