import { envLayer, type Layer, type Program, type ResolveOptions, resolve, route } from '@gli-ts/tree'
import { expect, test } from 'vitest'
import { flag, git, leaf, toggle, words } from './fixtures.js'

const resolved = async (line: string, settings?: ResolveOptions, program = git) =>
  resolve(await route(program, words(line)), settings)

const source = { kind: 'config', file: '/etc/gitrc', line: 1, key: 'key' } as const
const fileLayer =
  (values): Layer =>
  ({ names }) =>
    names.at(-1) in values ? { value: values[names.at(-1)], source } : undefined

test('each level has its own options, under every camel-cased name', async () => {
  const { invocation } = await resolved('remote add -v --dry-run -t a origin')
  expect(invocation?.options).toStrictEqual([
    { v: true, verbose: true, C: undefined, dir: undefined },
    { timeout: 30 },
    { dryRun: true, t: ['a'], track: ['a'] },
  ])
  expect(invocation?.args).toEqual(['origin'])
})

test.each([
  ['--timeout 1', '2', { timeout: '3' }, 1, { kind: 'argv' }],
  ['', '2', { timeout: '3' }, 2, { kind: 'env', variable: 'GIT_REMOTE_TIMEOUT' }],
  ['', '', { timeout: '0' }, 0, source],
  ['', undefined, {}, 30, { kind: 'default' }],
])('argv %j, variable %j and file %j give %i', async (line, variable, file, value, origin) => {
  const layers = [envLayer(git, { GIT_REMOTE_TIMEOUT: variable }), fileLayer(file)]
  const { invocation } = await resolved(`remote add a ${line}`, { layers })
  const option = invocation?.levels[1]?.options[0]
  expect(invocation?.values.get(option)).toMatchObject({ value, source: origin })
})

test('the caller makes paths absolute, and is told where each came from', async () => {
  const resolvePath = (path, { kind }) => `/${kind}/${path}`
  const { invocation } = await resolved('status', { layers: [fileLayer({ dir: 'src' })], resolvePath })
  expect(invocation?.options[0]?.dir).toBe('/config/src')
})

test.each([
  ['nope', {}, { kind: 'unknown-command', word: 'nope' }],
  ['stash nope', {}, { kind: 'unknown-command', word: 'nope', level: { path: ['stash'] } }],
  ['remote', {}, { kind: 'missing-command', level: { path: ['remote'] } }],
  ['remote add', {}, { kind: 'missing-argument', argument: { name: 'name' } }],
  ['remote add a b c', {}, { kind: 'extra-argument', word: 'c', place: 2 }],
  [
    'remote add a --timeout=x',
    {},
    { kind: 'invalid-value', check: 'type', text: 'x', source: { kind: 'argv' } },
  ],
  ['remote add a', { timeout: ['1'] }, { kind: 'invalid-value', check: 'shape', text: undefined, source }],
  ['status --long --short', {}, { kind: 'conflict' }],
  ['status', { long: 'yes', short: 'on' }, { kind: 'conflict', first: { source }, second: { source } }],
])('%j with the file %j has a problem', async (line, file, problem) => {
  const resolution = await resolved(line, { layers: [fileLayer(file)] })
  expect(resolution).toMatchObject({ problem })
  expect(resolution.invocation).toBeUndefined()
})

test.each<[Partial<Program>, string, object]>([
  [{ options: [flag('a', { required: true })] }, '', { kind: 'missing-option', options: [{ names: ['a'] }] }],
  [{ options: [toggle('a', { requires: ['b'] }), flag('b')] }, '-a', { kind: 'requirement' }],
  [{ options: [flag('a'), flag('b')], oneOf: [['a', 'b']] }, '', { kind: 'one-of' }],
  [{ options: [flag('a', { mustMatch: ['x'] })] }, '-ay', { kind: 'invalid-value', check: 'mustMatch' }],
  [{ options: [flag('a', { type: () => Promise.reject('why') })] }, '-ax', { check: 'custom', cause: 'why' }],
  [
    { options: [flag('a', { conflicts: ['z'] })] },
    '',
    { kind: 'bad-reference', key: 'conflicts', name: 'z' },
  ],
  [{ defaultCommand: 'z' }, '', { kind: 'bad-reference', key: 'defaultCommand', name: 'z' }],
  [{ commands: [leaf('a', { chain: ['a'] })] }, 'a', { kind: 'bad-reference', key: 'chain', name: 'a' }],
])('%j gives a problem, and does not throw', async (spec, line, problem) => {
  expect(await resolved(line, {}, leaf('app', spec))).toMatchObject({ problem })
})

test('a chain resolves each member with its own layers', async () => {
  const { invocation } = await resolved('sync', {
    layers: [envLayer(git, { GIT_STASH_PUSH_MESSAGE: 'note' })],
  })
  expect(invocation?.chain?.map(({ levels, options }) => [levels.at(-1)?.path, options.at(-1)])).toEqual([
    [['stash', 'push'], { m: 'note', message: 'note' }],
    [['status'], { long: false, short: false }],
  ])
})

test('a layer that throws is no usage problem', async () => {
  const broken: Layer = () => {
    throw new Error('unreadable')
  }
  await expect(resolved('status', { layers: [broken] })).rejects.toThrow('unreadable')
})

test('200,000 arguments do not overflow the stack', async () => {
  const argv = Array.from({ length: 200_000 }, (_, index) => `${index}`)
  const program = leaf('sum', { args: [{ name: 'n', type: 'integer', multiple: true }] })
  const { invocation } = await resolve(await route(program, argv))
  expect([invocation?.args.length, invocation?.args.at(-1)]).toEqual([200_000, 199_999])
})
