import { deepStrictEqual } from 'node:assert'
import { inspect } from 'node:util'
import { DefinitionError } from 'gli-ts'
import { describe, expect, test } from 'vitest'
import { accepted, app, home, record, refused, run } from './harness.js'

const anyWords = (command) => command.arg('word', { optional: true, multiple: true }).action(record)
const one = (spec, kind = 'flag') =>
  anyWords(app().config('.app.yml').envPrefix('APP')[kind](['x', 'opt'], spec).switch('v'))
const file = (text: string, env = {}) => home({ '.app.yml': text }, '', env)

describe.each([
  [
    { optional: true },
    'switch',
    [
      ['', '', undefined],
      ['--no-opt', 'opt: true', false],
      ['', 'opt: false', false],
      ['-x', '', true],
    ],
  ],
  [
    { implicit: true },
    'flag',
    [
      ['--opt a', '', true, ['a']],
      ['--opt=true', '', 'true'],
      ['', 'opt: true', true],
      ['', 'opt: a', 'a'],
    ],
  ],
  [
    { implicit: true, takesNext: true },
    'flag',
    [
      ['--opt a b', '', 'a', ['b']],
      ['-vx -5', '', '-5'],
      ['--opt help', '', 'help'],
      ['--opt -v a', '', true, ['a']],
      ['--opt -- a', '', true, ['a']],
      ['--opt', '', true],
    ],
  ],
  [
    { negatable: true, type: 'integer', default: 3 },
    'flag',
    [
      ['--no-opt 1', '', false, ['1']],
      ['--no-opt -x 0', '', 0],
      ['-x 1 --no-opt', '', false],
      ['', 'opt: false', false],
      ['', '', 3],
    ],
  ],
  [
    { negatable: true, multiple: true },
    'flag',
    [
      ['--no-opt', 'opt: [a]', []],
      ['-x a --no-opt -x b', '', ['b']],
      ['', 'opt: [false]', ['false']],
    ],
  ],
  [{ negatable: true, type: 'list' }, 'flag', [['--no-opt', 'opt: [a]', []]]],
  [{ negatable: true, type: 'map' }, 'flag', [['--no-opt', 'opt: {a: b}', {}]]],
  [{ negatable: true, required: true }, 'flag', [['--no-opt', '', false]]],
  [
    { variadic: true },
    'flag',
    [
      ['a --opt b -5 - -v c', '', ['b', '-5', '-'], ['a', 'c']],
      ['--opt=a b -x c -- d', '', ['a', 'b', 'c'], ['d']],
      ['', '', []],
    ],
  ],
  [
    { type: 'pairs', negatable: true },
    'flag',
    [
      ['-x A=1 -x HOSTS=a,b -x Q=a=b -x A= c', 'opt: {Z: 1}', { A: '', HOSTS: 'a,b', Q: 'a=b' }, ['c']],
      ['', 'opt: {A: "1,B=2"}', { A: '1,B=2' }],
      ['', 'opt: [A=1, B=2]', { A: '1', B: '2' }],
      ['--no-opt', 'opt: {A: 1}', {}],
      ['', '', {}],
    ],
  ],
  [{ type: 'pairs', variadic: true }, 'flag', [['-x A=1 B=2', '', { A: '1', B: '2' }]]],
])('%j on a %s', (spec, kind, cases) => {
  test.each(cases)('%j over the file %j gives %j', async (line, text, value, args = []) => {
    const context = await accepted(one(spec, kind), line, file(text))
    expect([context.options.opt, context.args]).toStrictEqual([value, args])
  })
})

test.each([
  [{ type: 'pairs' }, '-x A', '', 'INVALID_VALUE'],
  [{ type: 'pairs' }, '-x =1', '', 'INVALID_VALUE'],
  [{ variadic: true }, '-x -v', '', 'MISSING_VALUE'],
  [{ variadic: true }, '-x a --nope', '', 'UNKNOWN_GLOBAL_ARGUMENT'],
  [{ negatable: true }, '--no-opt=a', '', 'UNEXPECTED_VALUE'],
  [{ required: true, multiple: true }, '', 'opt: []', 'MISSING_OPTION'],
  [{ required: true, type: 'list' }, '', 'opt: []', 'MISSING_OPTION'],
  [{ required: true, type: 'map' }, '', 'opt: {}', 'MISSING_OPTION'],
  [{ required: true, type: 'pairs' }, '', 'opt: {}', 'MISSING_OPTION'],
  [{ required: true, multiple: true, negatable: true }, '--no-opt', 'opt: [a]', 'MISSING_OPTION'],
])('%j refuses %j over the file %j', async (spec, line, text, code) => {
  expect((await refused(64, one(spec), line, file(text))).error.code).toBe(code)
})

test.each([
  [{ negatable: true, mustMatch: ['fast'] }, '--opt false', 'write --no-opt'],
  [{ implicit: true, mustMatch: ['fast'] }, '--opt=true', 'write --opt alone'],
])('%j answers %j with the form to write', async (spec, line, advice) => {
  expect((await refused(64, one(spec), line, file(''))).error.message).toContain(advice)
})

test.each([
  [{ implicit: true }, 'true', true],
  [{ implicit: true }, 'false', undefined],
  [{ implicit: true, type: 'boolean' }, 'false', false],
  [{ implicit: true, negatable: true }, 'false', false],
  [{ type: 'pairs' }, 'A=1,B=2', { A: '1,B=2' }],
  [{}, 'false', 'false'],
])('%j takes the variable %j as %j, over a file', async (spec, APP_OPT, value) => {
  expect((await accepted(one(spec), '', file('opt: x', { APP_OPT }))).options.opt).toStrictEqual(value)
})

test.each([
  ['--port 80 nginx', '; --port takes every word up to the next option'],
  ['--pull nginx', '; --pull takes the word after it'],
  ['--port 80 --pull=always', '\n'],
])('the argument that %j lacks is explained by %j', async (line, advice) => {
  const cli = app()
    .flag('port', { variadic: true })
    .flag('pull', { implicit: true, takesNext: true })
    .arg('image')
    .action(record)
  expect((await refused(64, cli, line)).stderr).toContain(`'image' is missing${advice}`)
})

test("a variadic flag ends at a default command's digit, and takes any other number", async () => {
  const cli = app()
    .flag('size', { variadic: true })
    .command('ls', (ls) => ls.switch('1').action(record))
    .defaultCommand('ls')
  expect(await accepted(cli, '--size 3 -2 -1')).toMatchObject({
    global: { size: ['3', '-2'] },
    options: { 1: true },
  })
})

test('a negated flag conflicts with nothing', async () => {
  const cli = app()
    .flag('minify', { negatable: true })
    .switch('debug', { conflicts: 'minify' })
    .action(record)
  expect((await accepted(cli, '--no-minify --debug')).options).toEqual({ minify: false, debug: true })
})

test.each([
  ['--host build', 'build', true],
  ['--host there build', 'build', 'there'],
  ['build --host build', 'build', 'build'],
  ['--host --open', 'serve', true],
  ['root --host build', 'serve', 'build'],
])('takesNext in %j reaches %s with %j', async (line, name, host) => {
  const cli = app()
    .flag('host', { implicit: true, takesNext: true })
    .command('serve', (serve) => anyWords(serve.switch('open')))
    .command('build', anyWords)
    .defaultCommand('serve')
  expect(await accepted(cli, line)).toMatchObject({ command: { name }, global: { host } })
})

test.each([
  ['2024-03-04 10:00:00.000000000 Z', '10:00:00.000'],
  ['2024-03-04 10:00:00.123456789 +01:00', '09:00:00.123'],
  ['2024-03-04 10:00:00 -0530', '15:30:00.000'],
  ['2024-03-04 10:00:00 UTC', '10:00:00.000'],
  ['2024-03-04t10:00:00.10 -5', '15:00:00.100'],
])('%s is a date', async (text, time) => {
  const { options } = await accepted(one({ type: 'date' }), ['-x', text])
  expect(options.opt.toJSON()).toBe(`2024-03-04T${time}Z`)
})

describe('former names', () => {
  const cli = app()
    .envPrefix('APP')
    .command('remote', { renamedFrom: ['rmt'] }, (remote) =>
      remote.command('remove', { renamedFrom: 'drop' }, (remove) =>
        remove.switch('dry-run', { renamedFrom: ['pretend', 'p', 'dryRun'] }).action(record),
      ),
    )

  test.each([
    ['remote remove --pretend --pretend', {}, true, '--pretend was renamed to --dry-run'],
    ['remote remove -p', {}, true, '-p was renamed to --dry-run'],
    ['remote remove --dry-run --no-pretend', {}, false, '--no-pretend was renamed to --no-dry-run'],
    ['remote drop', {}, false, "the command 'drop' was renamed to 'remove'"],
    [
      'remote remove',
      { APP_RMT_DROP_PRETEND: '1' },
      true,
      'APP_RMT_DROP_PRETEND was renamed to APP_REMOTE_REMOVE_DRY_RUN',
    ],
  ])('%j with %j works, and warns once', async (line, env, dryRun, warning) => {
    const { calls, stderr } = await run(cli, line, { env })
    expect(calls).toMatchObject([{ command: { path: ['remote', 'remove'] } }])
    expect([calls[0].options, stderr]).toStrictEqual([{ dryRun }, `warning: ${warning}\n`])
  })

  test('the present variable wins', async () => {
    const env = { APP_REMOTE_REMOVE_PRETEND: '1', APP_REMOTE_REMOVE_DRY_RUN: '0' }
    expect((await accepted(cli, 'remote remove', { env })).options).toEqual({ dryRun: false })
  })

  test.each(['remote drp', 'remote remove --pretnd'])('%j gets none as a suggestion', async (line) => {
    expect((await refused(64, cli, line)).error.suggestions).toEqual([])
  })
})

describe('words that are passed on', () => {
  const own = (command) => anyWords(command.switch('q').flag('name'))
  const cli = app()
    .command('run', (run) => own(run.rest('command')))
    .command('wrap', { passthrough: 'unknown' }, own)
    .command('both', (both) => own(both.passthrough('unknown').rest('command')))
    .command('outer', (outer) =>
      outer.command('inner', (c) => own(c.passthrough('unknown'))).defaultCommand('inner'),
    )

  test.each([
    ['run a -q -- b -q -- c', true, ['a'], ['b', '-q', '--', 'c']],
    ['run a', false, ['a'], []],
    ['-- run a -- b', false, ['a'], ['b']],
    ['wrap -q --other=1 -q -- x', true, ['--other=1', '-q', '--', 'x'], []],
    ['wrap -qz --help', false, ['-qz', '--help'], []],
    ['wrap --name --other a -q', false, ['a', '-q'], []],
    ['both -q --other a -- b', true, ['--other', 'a'], ['b']],
    ['outer --other -q', false, ['--other', '-q'], []],
  ])('%s', async (line, q, args, rest) => {
    expect(await accepted(cli, line)).toMatchObject({ options: { q }, args, rest })
  })

  test('a word for rest without its -- is pointed there', async () => {
    expect((await refused(64, app().rest('command').action(record), 'ls')).stderr).toContain("go after '--'")
  })

  test('a single-command program can pass them on', async () => {
    expect((await accepted(own(app().passthrough()), '-q ls -q')).args).toEqual(['ls', '-q'])
  })
})

test('with() applies a block in place, also after an argument and on the app', async () => {
  const paging = (command) => command.flag('limit', { default: '5' }).provide('pages', () => 2)
  const cli = app()
    .with(paging)
    .command('show', (show) => show.arg('id').with(paging).action(record))
  expect(await accepted(cli, '--limit 1 show 7')).toMatchObject({
    global: { limit: '1' },
    options: { limit: '5' },
    args: ['7'],
  })
})

describe("an option's names", () => {
  const cli = app()
    .flag(['f', 'file'])
    .pre(({ global }) => {
      global.file = 'set'
    })
    .command('go', (go) => go.action(record))

  test('change together', async () => {
    expect((await accepted(cli, '-f a go')).global.f).toBe('set')
  })

  test('compare, copy and print as plain data', async () => {
    const { global } = await accepted(cli, 'go')
    const plain = { f: 'set', file: 'set' }
    for (const copy of [global, { ...global }, structuredClone(global)]) expect(copy).toStrictEqual(plain)
    deepStrictEqual(global, plain)
    expect([inspect({ global }), JSON.stringify(global)]).toEqual([
      inspect({ global: plain }),
      JSON.stringify(plain),
    ])
  })
})

test.each<[(cli) => unknown, string]>([
  [(c) => c.flag('a', { takesNext: true }), 'takesNext needs implicit'],
  [(c) => c.flag('a', { negatable: true }), 'negatable needs a long name'],
  [(c) => c.flag('a', { variadic: true, multiple: false }), 'always multiple'],
  [(c) => c.flag('a', { variadic: true, implicit: true }), 'needs takesNext'],
  [(c) => c.flag('a', { type: 'pairs', multiple: true }), 'cannot be multiple'],
  [(c) => c.flag('a', { type: 'pairs', default: ['A=1'] }), 'are records'],
  [(c) => c.flag('a', { type: 'pairs', implicit: true }), 'are records'],
  [(c) => c.flag('a', { prompt: true }), 'prompt is for a required'],
  [(c) => c.flag('a', { prompt: 1, required: true }), 'true or a question'],
  [(c) => c.arg('a', { prompt: true, default: 'x' }), 'prompt is for a required'],
  [(c) => c.switch('a', { optional: true, default: false }), 'cannot be optional'],
  [(c) => c.flag('a', { renamedFrom: ['a'] }), 'both a name and in renamedFrom'],
  [(c) => c.flag('a', { renamedFrom: ['--b'] }), 'renamedFrom takes a list of names'],
  [(c) => c.flag('a', { renamedFrom: ['b'] }).switch('b'), 'already taken'],
  [(c) => c.command('a', { renamedFrom: ['b'] }).command('b'), 'belongs to another command'],
  [(c) => c.command('b').command('a', { renamedFrom: ['b'] }), 'belongs to another command'],
  [(c) => c.command('a', { passthrough: 'known' }), "true, false or 'unknown'"],
  [(c) => c.rest('a').rest('b'), "are 'a' already"],
  [(c) => c.with(async () => {}), 'cannot be async'],
  [(c) => c.with({}), 'expected a function'],
  [(c) => c.defaultCommand('a', { show: true }), 'showOptions'],
  [(c) => c.flag('a', { type: 'int' }), "write 'integer'"],
  [(c) => c.flag('a', { type: 'array' }), 'multiple: true'],
  [(c) => c.flag('a', { type: 'count' }), 'use switch()'],
  [(c) => c.flag('a', { choices: ['x'] }), "write 'mustMatch'"],
  [(c) => c.flag('a', { alias: 'b' }), 'as a list'],
  [(c) => c.flag('a', { demandOption: true }), "write 'required'"],
  [(c) => c.flag('a', { boolean: true }), 'use switch()'],
  [(c) => c.switch('a', { description: 'x' }), "write 'desc'"],
  [(c) => c.switch('a', { type: 'string' }), 'needs flag()'],
  [(c) => c.arg('a', { variadic: true }), "write 'multiple'"],
  [(c) => c.arg('a', { required: true }), "unless it is 'optional'"],
  [(c) => c.command('a', { handler() {} }), "the command's block"],
  [(c) => c.flag('a', { type: ['x', 'y'] }), "'mustMatch'"],
  [(c) => c.flag('a', { nargs: 2 }), "write 'variadic'"],
  [(c) => c.flag('a', { optional: true }), "write 'implicit'"],
  [(c) => c.command('a', { isDefault: true }), 'defaultCommand()'],
  [(c) => c.command('add <name>'), 'see flag() and arg()'],
])('%s is a definition error', (declare, text) => {
  expect(() => declare(app())).toThrow(DefinitionError)
  expect(() => declare(app())).toThrow(text)
})
