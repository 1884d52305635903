import { resolve, route } from '@gli-ts/tree'
import { expect, test } from 'vitest'
import { git, words } from './fixtures.js'

const aliases = new Map(
  Object.entries({
    ra: 'remote add --dry-run',
    rt: 'ra -t',
    loud: '-v',
    ls: 'exec ls -l',
    a: 'b',
    b: '-v a',
    none: '',
  }),
)
const routed = (line: string) =>
  route(git, words(line), {
    missing: async (word) =>
      word.startsWith('grow') ? [`${word}!`] : aliases.has(word) ? words(aliases.get(word)) : undefined,
  })

test.each([
  ['-v ra x -t y', '-v remote add --dry-run x -t y', ['x'], { ra: ['dry-run'] }],
  ['rt y x -v', 'remote add --dry-run -t y x -v', ['x'], { rt: ['t'], ra: ['dry-run'] }],
  ['loud loud status', '-v -v status', [], { loud: ['v'] }],
  ['ls -v', 'exec ls -l -v', ['ls', '-l', '-v'], { ls: [] }],
  ['-- ra -x', '-- remote add --dry-run -x', ['-x'], { ra: ['dry-run'] }],
])('%j is read as %j', async (line, argv, args, set) => {
  const found = await routed(line)
  expect(found).toMatchObject({ argv: words(argv), args, problem: undefined })
  const names = found.replacements.map(({ word, options }) => [word, options.map(({ names }) => names[0])])
  expect(Object.fromEntries(names)).toEqual(set)
})

test('a loop is a problem, with its words', async () => {
  expect((await routed('a --help')).problem).toMatchObject({ kind: 'unknown-command', loop: ['a', 'b', 'a'] })
  expect((await routed('grow')).problem).toHaveProperty('loop.length', 101)
})

test('no words leave the command unknown', async () => {
  expect((await routed('none')).problem).toMatchObject({ kind: 'unknown-command', word: 'none' })
})

test('known values are taken as they are', async () => {
  const { invocation } = await resolve(await routed('-v status'))
  const again = await resolve(await routed('status'), { known: invocation?.values })
  expect(again.invocation?.options[0]?.verbose).toBe(true)
})
