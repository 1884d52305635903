import type { Program } from '@gli-ts/tree'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith, offered } from './fixtures.js'

const cwd = folderWith({ 'Notes.txt': '', 'Docs/Plan.md': '' })
const program: Program = {
  names: ['box'],
  version: '1',
  versionShort: 'v',
  options: [
    { kind: 'flag', names: ['host'], implicit: true, takesNext: true, mustMatch: ['ready', 'local'] },
  ],
  commands: [
    {
      names: ['run'],
      renamedFrom: ['launch'],
      runnable: true,
      rest: { name: 'command' },
      args: [{ name: 'image', mustMatch: ['alpine'] }],
      options: [
        { kind: 'flag', names: ['cap'], multiple: true, variadic: true, mustMatch: ['net', 'sys'] },
        { kind: 'flag', names: ['minify'], negatable: true, renamedFrom: ['mangle'], mustMatch: ['fast'] },
        { kind: 'flag', names: ['env'], type: 'pairs', complete: () => ['A=1,2'] },
        { kind: 'flag', names: ['file'], type: 'path' },
      ],
    },
    {
      names: ['wrap'],
      runnable: true,
      passthrough: 'unknown',
      options: [{ kind: 'switch', names: ['quiet'] }],
    },
  ],
}
const aliases = [
  { name: 'ra', words: ['run', '--cap', 'net'] },
  { name: 'wrap', words: ['run'] },
  { name: 'loop', words: ['loop'] },
]

test.each([
  ['-v', ['-v']],
  ['--host r', ['ready', 'run']],
  ['--host --ve', ['--version']],
  ['--host --host=', ['--host=ready', '--host=local']],
  ['run --host r', ['ready']],
  ['run --cap net ', ['net', 'sys']],
  ['run --cap net --m', ['--minify']],
  ['run --no-', ['--no-minify']],
  ['run --no-minify ', ['alpine']],
  ['run --env A=1,', ['A=1,2']],
  ['la', []],
  ['launch --mangle ', ['fast']],
  ['run -- N', ['Notes.txt']],
  ['run -- a', []],
  ['wrap --q', ['--quiet']],
  ['wrap --other --q', []],
  ['r', ['run', 'ra']],
  ['ra s', ['sys']],
  ['wrap --c', []],
  ['run r', []],
  ['loop --c', []],
])('%j offers %j', async (line, values) => {
  expect(await offered(program, line, { cwd, aliases })).toEqual(values)
})

test.each([
  ['linux', [], ['~/Notes.txt']],
  ['win32', ['Docs/Plan.md'], ['~/Plan.md']],
])('on %s, a path in another case offers %j, and the home folder %j', async (value, inOtherCase, atHome) => {
  const { platform } = process
  Object.defineProperty(process, 'platform', { value })
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }))
  const env = { HOME: cwd, USERPROFILE: `${cwd}/Docs` }
  expect(await offered(program, 'run --file Docs/pl', { cwd })).toEqual(inOtherCase)
  expect((await offered(program, 'run --file ~/', { env })).slice(-1)).toEqual(atHome)
})
