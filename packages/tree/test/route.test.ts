import { route } from '@gli-ts/tree'
import { expect, test, vi } from 'vitest'
import { git, leaf, words } from './fixtures.js'

test.each([
  ['', '', [], {}],
  ['r add origin', 'remote add', ['origin'], {}],
  ['-v remote add a -t x b -ty --no-verbose', 'remote add', ['a', 'b'], { v: [true, false], t: ['x', 'y'] }],
  ['remote add a --timeout=5', 'remote add', ['a'], { timeout: ['5'] }],
  ['stash -m note', 'stash push', [], { m: ['note'] }],
  ['stash -vm note', 'stash push', [], { v: [true], m: ['note'] }],
  ['-- remote add -v', 'remote add', ['-v'], {}],
  ['exec -v ls -v --help', 'exec', ['ls', '-v', '--help'], { v: [true] }],
])('%j reaches %j', async (line, path, args, given) => {
  const found = await route(git, words(line))
  expect(found).toMatchObject({ args, problem: undefined, request: undefined })
  expect(found.levels.at(-1)?.path).toEqual(words(path))
  expect(Object.fromEntries([...found.given].map(([{ names }, uses]) => [names[0], uses]))).toEqual(given)
})

test.each([
  ['nope', { kind: 'unknown-command', word: 'nope', level: { path: [] } }],
  ['remote nope', { kind: 'unknown-command', word: 'nope', level: { path: ['remote'] } }],
  ['help nope', { kind: 'unknown-command', word: 'nope' }],
  ['--timeout=5 remote add a', { kind: 'unknown-option', spelling: '--timeout', level: { path: [] } }],
  ['status -x -y', { kind: 'unknown-option', spelling: '-x', level: { path: ['status'] } }],
  ['stash -m note pop', { kind: 'unknown-option', spelling: '-m' }],
  ['--dir --verbose', { kind: 'missing-value', option: { names: ['C', 'dir'] }, next: '--verbose' }],
  ['--no-verbose=1', { kind: 'unexpected-value', spelling: '--no-verbose' }],
])('%j has a problem', async (line, problem) => {
  expect((await route(git, words(line))).problem).toMatchObject(problem)
})

test.each([
  ['help remote add', 'help', 3],
  ['remote help', 'help', 2],
  ['remote --nope add -h', 'help', 3],
  ['stash --help', 'help', 2],
  ['help -c remote', 'commands', 2],
  ['--version', 'version', 1],
  ['stash', undefined, 2],
])('%j asks for %s, with %i levels typed', async (line, request, typed) => {
  expect(await route(git, words(line))).toMatchObject({ request, typed, problem: undefined })
})

test('a half-typed line says what it waits for', async () => {
  expect((await route(git, words('stash push -m'))).pending?.names).toEqual(['m', 'message'])
  expect((await route(git, words('remote ad'))).branch?.path).toEqual(['remote'])
  expect((await route(git, words('status --'))).literal).toBe(true)
})

test.each([
  ['stat', 'status'],
  ['sta', undefined],
  ['sec', undefined],
  ['secret', 'secret'],
])('with prefixes, %j names %s', async (word, name) => {
  expect((await route({ ...git, prefixes: true }, [word])).levels[1]?.path[0]).toBe(name)
})

test('only the command that is reached is expanded', async () => {
  const [a, b] = ['a', 'b'].map((name) => ({ names: [name], expand: vi.fn(async () => leaf(name)) }))
  const found = await route({ names: ['app'], commands: [a, b] }, ['b'])
  expect(found.levels[1]?.command.runnable).toBe(true)
  expect([a.expand.mock.calls.length, b.expand.mock.calls.length]).toEqual([0, 1])
})

test('`missing` is asked for unknown top-level commands alone', async () => {
  const missing = vi.fn(async (word: string) => leaf(word))
  expect((await route(git, words('-v extra x'), { missing })).levels[1]?.path).toEqual(['extra'])
  expect((await route(git, words('remote extra'), { missing })).problem?.kind).toBe('unknown-command')
  expect(missing).toHaveBeenCalledOnce()
})

test("a flag with takesNext leaves a default command's option alone, though a later default hides it", async () => {
  const add = { names: ['add'], runnable: true, options: [{ kind: 'flag', names: ['bare'] }] }
  const bare = { kind: 'switch', names: ['bare'], negatable: true }
  const host = { kind: 'flag', names: ['host'], implicit: true, takesNext: true }
  const list = { names: ['list'], options: [bare], commands: [add], defaultCommand: 'add' }
  const app = { names: ['app'], options: [host], commands: [list], defaultCommand: 'list' }
  const { given } = await route(app, ['--host', '--no-bare'])
  expect([given.get(host), given.get(bare)]).toEqual([[true], [false]])
})
