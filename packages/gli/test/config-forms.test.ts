// The forms that options take in a file, and slips in writing them.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { accepted, app, home, lines, printed, record, refused, run } from './harness.js'

const file = (content: string, name = '.app.yml') => home({ [name]: content })
const stored = ({ cwd }, name = '.app.yml') => readFileSync(join(cwd, name), 'utf8')
const withFlag = (spec, name = '.app.yml') =>
  app()
    .config(name)
    .completion()
    .flag('value', spec)
    .command('go', (go) => go.action(record))

test.each([
  ['toml', { type: 'integer' }, '0o755', 493],
  ['toml', { type: 'integer' }, '0xdead_beef', 0xdeadbeef],
  ['toml', { type: 'number' }, '0b101', 5],
  ['toml', { type: 'bigint' }, '0x7fffffffffffffff', 2n ** 63n - 1n],
  ['toml', { type: 'integer', multiple: true }, '[0o7, 8]', [7, 8]],
  ['toml', {}, '0o755', '0o755'],
  ['toml', { type: 'date' }, '2024-03-04t10:00:00z', new Date('2024-03-04T10:00Z')],
  ['yml', { type: 'integer' }, '0x1F', 31],
  ['yml', { type: 'date' }, '2024-03-04 10:00:00.000000000 Z', new Date('2024-03-04T10:00Z')],
  ['yml', { type: 'date' }, '2024-03-04 10:00:00.500000000 +01:00', new Date('2024-03-04T09:00:00.5Z')],
  ['yml', { type: 'date' }, '2024-3-4 9:00:00 -5', new Date('2024-03-04T14:00Z')],
  [
    'yml',
    { type: 'date' },
    '!ruby/object:DateTime 2024-03-04 10:00:00.000000000 Z',
    new Date('2024-03-04T10:00Z'),
  ],
  ['yml', { type: 'pairs' }, '{ A: 1, B: "x,y" }', { A: '1', B: 'x,y' }],
  ['yml', { type: 'map' }, '{ :a: 1, b: 2 }', { a: '1', b: '2' }],
  [
    'yml',
    { type: 'integer', multiple: true },
    '[1_000, 0b101, -0x1f, +0o17, 0xff_ff]',
    [1000, 5, -31, 15, 65535],
  ],
  ['yml', { implicit: true }, 'true', true],
  ['yml', { implicit: true }, 'false', undefined],
  ['yml', { implicit: true }, '"false"', 'false'],
  ['yml', { negatable: true, default: 'x' }, 'false', false],
])('in %s, %j reads %s', async (format, spec, text, expected) => {
  const name = `.app.${format}`
  const options = file(`value${format === 'toml' ? ' =' : ':'} ${text}`, name)
  expect((await accepted(withFlag(spec, name), 'go', options)).global.value).toEqual(expected)
})

test.each([
  [{ type: 'integer' }, '"0x1F"'],
  [{ type: 'date' }, '2024-02-30 10:00:00 Z'],
])('%j refuses %s', (spec, text) => refused(78, withFlag(spec), 'go', file(`value: ${text}`)))

test('`commands` and `:commands` both count', async () => {
  const cli = app()
    .config('.app.yml')
    .command('go', (go) => go.flag('a').flag('b').action(record))
  const options = file(lines('commands:', '  go: { a: x }', ':commands:', '  :go: { b: y }'))
  expect((await accepted(cli, 'go', options)).options).toEqual({ a: 'x', b: 'y' })
})

test.each([
  [{ type: 'pairs' }, 'value=A=1 value=B=x,y', expect.stringMatching(/^value:\s+\{?A: /), 'A=1\nB=x,y\n'],
  [{ implicit: true }, 'value=true', 'value: true\n', 'true\n'],
  [{ implicit: true, type: 'path' }, 'value=true', 'value: true\n', 'true\n'],
  [{ implicit: true }, 'value=x', 'value: x\n', 'x\n'],
  [{ negatable: true, mustMatch: ['a'] }, 'value=false', 'value: false\n', 'false\n'],
  [{ negatable: true, type: 'integer' }, 'value=false', 'value: false\n', 'false\n'],
  [{ negatable: true, multiple: true, default: ['a'] }, 'value=false', 'value: []\n', ''],
])('%j: config set %s', async (spec, pairs, content, got) => {
  const options = home()
  await printed(withFlag(spec), `config set ${pairs}`, options)
  expect(stored(options)).toEqual(content)
  expect(await printed(withFlag(spec), 'config get value', options)).toBe(got)
})

test('pairs that the file has as a list stay one, with their comments', async () => {
  const options = file('value:\n  - A=1 # one\n  # - B=2\n  - C=3 # three\n')
  await printed(withFlag({ type: 'pairs' }), 'config set value=A=1 value=C=3 value=D=4', options)
  expect(stored(options)).toBe('value:\n  - A=1 # one\n  # - B=2\n  - C=3 # three\n  - D=4\n')
})

test('the schema allows those forms', async () => {
  const schemaOf = async (spec) => JSON.parse(await printed(withFlag(spec), 'config schema')).properties.value
  expect((await schemaOf({ implicit: true, negatable: true })).anyOf).toEqual([
    { type: 'string' },
    { const: true },
    { const: false },
  ])
  expect((await schemaOf({ type: 'pairs' })).type).toContain('object')
})

test('false leaves out a flag that has a bare form', async () => {
  const options = file('value: true')
  await printed(withFlag({ implicit: true }), 'config set value=false', options)
  expect(stored(options)).toBe('value: false')
})

test('an empty list does not satisfy a required flag', async () => {
  const { error } = await refused(64, withFlag({ multiple: true, required: true }), 'go', file('value: []'))
  expect(error.code).toBe('MISSING_OPTION')
})

test('an optional switch has no value until it is set', async () => {
  const [cli, options] = [withFlag({}).switch('minify', { optional: true }), home()]
  await refused(1, cli, 'config get minify', options)
  expect(await printed(cli, 'config list', options)).toBe('')
  await printed(cli, 'config set minify=no', options)
  expect(await printed(cli, 'config list', options)).toMatch(/^minify=false/)
})

test.each([
  [{ type: 'path' }, '~/do', ['value=~/docs/', 'value=~/done.txt']],
  [{ type: 'path' }, 'docs/', ['value=docs/a.txt']],
  [{ complete: () => ['abc', 'xyz'] }, 'a', ['value=abc']],
  [{ mustMatch: ['a'], negatable: true }, '', ['value=a', 'value=false']],
])('Tab completes the value of %j', async (spec, text, offers) => {
  const options = home({ 'docs/a.txt': '', 'done.txt': '', other: '' }, '', {
    GLI_COMPLETE_LINE: `app config set value=${text}`,
  })
  const reply = await printed(withFlag(spec), 'completion __complete 1 fish', options)
  expect(
    reply
      .split('\n')
      .flatMap((line) => line.split('\t')[1] ?? [])
      .sort(),
  ).toEqual(offers)
})

describe('former names', () => {
  const cli = app()
    .config('.app.yml')
    .command('list', { renamedFrom: ['show'] }, (list) =>
      list
        .flag('max-count', { renamedFrom: ['row-limit'] })
        .flag('other')
        .action(record),
    )

  test.each([
    ['commands: { list: { row-limit: 3 } }', /'commands\.list\.row-limit' has been renamed to 'max-count'/],
    ['commands: { list: { rowLimit: 3 } }', /'max-count'/],
    ['commands: { show: { max-count: 3, other: x } }', /'commands\.show' has been renamed to 'list'/],
  ])('%s works, and warns once', async (content, warning) => {
    const { calls, stderr } = await run(cli, 'list', file(content))
    expect([calls[0].options.maxCount, stderr.split('\n')]).toEqual([
      '3',
      [expect.stringMatching(warning), ''],
    ])
  })

  test('set changes the key that is there, and delete removes it', async () => {
    const options = file('commands: { show: { row-limit: 3 } } # mine')
    await printed(cli, 'config set list max-count=4', options)
    expect(stored(options)).toBe('commands: { show: { row-limit: "4" } } # mine')
    await printed(cli, 'config delete list max-count', options)
    expect(stored(options)).not.toContain('row-limit')
  })

  test('a new key gets the present names, whichever were typed', async () => {
    const options = home()
    expect((await run(cli, 'config set show row-limit=4', options)).stderr).toContain(
      "renamed to 'max-count'",
    )
    expect(stored(options)).toMatch(/list:\n +max-count:/)
  })

  test('the schema leaves them out', async () => {
    expect(await printed(cli, 'config schema')).not.toMatch(/row|show/)
  })
})

describe('a slip near a masked option repeats no secret', () => {
  const suite = (name = '.app.yml') =>
    app()
      .config(name)
      .flag(['t', 'token'], { mask: true })
      .flag('port', { type: 'integer' })
      .command('login', (login) => login.flag('password', { mask: true }).action(record))
      .command('go', (go) => go.action(record))

  test.each(
    [
      ...[
        'token hunter2',
        'token:hunter2',
        'token=hunter2',
        'port: 1\ntoken hunter2',
        'token hunter2:',
        'token:hunter2: x',
      ],
      ...[
        '{token:hunter2}',
        '{token hunter2}',
        '{token, hunter2}',
        '{token: a,hunter2}',
        'token:\nhunter2:',
        'token-hunter2:',
      ],
      ...[
        '{password:hunter2}',
        'token: "hunter2',
        'token: *hunter2',
        'token: !hunter2',
        'token: [hunter2]',
        'token: {hunter2}',
      ],
      ...[
        'token: hunter2: x',
        'port: 1\n  token:hunter2',
        'token: a\nt: hunter2',
        'token: a\n:token: hunter2',
        'token: |hunter2',
      ],
      ...[
        'commands: { login: { password=hunter2 } }',
        'commands: { token:hunter2 }',
        '{token=hunter2, token=hunter2}',
      ],
    ]
      .map((content) => ['yml', content])
      .concat(
        [
          'token hunter2',
          'token = hunter2',
          'token: "hunter2"',
          '"token hunter2" = 1',
          'token.hunter2 = 1',
        ].map((it) => ['toml', it]),
        [
          '{"token" "hunter2"}',
          '{"token": hunter2}',
          '{"token: hunter2": ""}',
          '{"token": "a", "hunter2"}',
        ].map((it) => ['json', it]),
      ),
  )('in %s: %j', async (format, content) => {
    const name = `.app.${format}`
    for (const line of ['login', 'config list']) {
      const { stdout, stderr } = await run(suite(name), line, file(content, name))
      expect(stderr).toContain(name)
      expect(stdout + stderr).not.toContain('hunter2')
    }
  })

  test.each([
    ...[
      'set token= hunter2',
      'set token= hunter2==',
      'set token hunter2=',
      'set token:hunter2=',
      'set hunter2 token=',
    ],
    ...[
      'set t= hunter2=',
      'set token=a hunter2=b',
      'set login password= hunter2=',
      'set password= hunter2=',
      'init token= hunter2=',
    ],
    ...[
      'set --token= hunter2=',
      'set token= --hunter2',
      'set tokn:hunter2=',
      'set port=token=hunter2',
      'set tokenhunter2=',
    ],
    ...[
      'get token=hunter2',
      'get token hunter2',
      'delete token= hunter2',
      'delete token:hunter2',
      'token=hunter2',
      'list token=hunter2',
    ],
  ])('config %s', async (words) => {
    const { error, stderr } = await refused(64, suite(), `config ${words}`)
    expect(stderr + JSON.stringify(error)).not.toContain('hunter2')
  })

  test('a misspelt key beside it is still named', async () => {
    expect((await refused(64, suite(), 'config set token=a prot=1')).stderr).toMatch(/'prot'.*'port'/s)
  })
})
