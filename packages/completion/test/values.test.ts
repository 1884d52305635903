import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { complete } from '@gli-ts/completion'
import type { Argument, Program } from '@gli-ts/tree'
import { describe, expect, test } from 'vitest'
import { demo } from './demo-program.js'
import { folderWith, offered } from './fixtures.js'

const taking = (...args: Argument[]): Program => ({ names: ['app'], runnable: true, args })
const nowhere = { env: {}, cwd: '/nowhere' }

describe('values of options', () => {
  test.each([
    ['run --task ', ['db:up', 'my file', 'seed']],
    ['run --task=d', ['--task=db:up']],
    ['run -t d', ['db:up']],
    ['run -td', ['-tdb:up']],
    ['run -vt=d', ['-vt=db:up']],
    ['run -t=', ['-t=db:up', '-t=my file', '-t=seed']],
    ['--verbose=', ['--verbose=true', '--verbose=false']],
    ['--no-verbose=', []],
    ['run --color=', ['--color=always', '--color=never']],
    ['run --color s', ['seed']],
    ['run --tags ', ['red', 'green', 'blue']],
    ['run --tags=green,', ['--tags=green,red', '--tags=green,blue']],
    ['run --tags=pink,', []],
    ['remote --port ', []],
    ['run -- --task=d', []],
  ])('%j', async (line, values) => {
    expect(await offered(demo, line)).toEqual(values)
  })

  test('a value that reads as an option is offered only attached', async () => {
    const program = {
      ...taking(),
      options: [{ kind: 'flag', names: ['pass'], mustMatch: ['--help', '--other', -1] }],
    }
    expect(await offered(program as Program, '--pass ')).toEqual(['--other', '-1'])
    expect(await offered(program as Program, '--pass=--h')).toEqual(['--pass=--help'])
  })
})

describe('arguments', () => {
  const copy = taking(
    { name: 'mode', type: 'boolean' },
    { name: 'source', multiple: true, mustMatch: ['from'] },
    { name: 'target', mustMatch: ['to'] },
  )

  test.each([
    ['', ['true', 'false']],
    ['true ', ['from']],
    ['true from ', ['from', 'to']],
    ['true from from from ', ['from', 'to']],
  ])('each place has its own: %j', async (line, values) => {
    expect(await offered(copy, line)).toEqual(values)
  })

  test('nothing follows the last', async () => {
    expect(await offered(taking({ name: 'only', mustMatch: ['a'] }), 'a ')).toEqual([])
  })

  test('one that reads as an option is offered only after --', async () => {
    const program = taking({ name: 'odd', mustMatch: ['-x', -12, 'plain'] })
    expect(await offered(program, '')).toEqual(['-12', 'plain'])
    expect(await offered(program, '-1')).toEqual(['-12'])
    expect(await offered(program, '-- ')).toEqual(['-x', '-12', 'plain'])
  })
})

describe('callbacks', () => {
  test('get the word, the earlier arguments, the surroundings and what the caller adds', async () => {
    const seen: unknown[] = []
    const record = (context: unknown) => {
      seen.push(context)
      return []
    }
    const program = taking({ name: 'first' }, { name: 'second', type: 'list', complete: record })
    await offered(program, 'one a,b', {
      env: { A: '1' },
      context: async ({ args }) => ({ count: args.length }),
    })
    expect(seen).toEqual([{ word: 'b', args: ['one'], env: { A: '1' }, cwd: '/nowhere', count: 1 }])
  })

  test.each([
    ['rejects', () => Promise.reject(new Error('no'))],
    ['returns nothing', () => undefined],
    ['returns null items', () => [null]],
  ])('one that %s gives nothing', async (_, callback) => {
    expect(await offered(taking({ name: 'a', complete: callback as never }), '')).toEqual([])
  })

  test('what they give is made fit to show', async () => {
    const given = new Set([
      { value: 'a', desc: ' \x1b[31mtwo\x1b[0m\n\tlines\x07' },
      'a',
      '',
      'b\nc',
      'key=',
      7,
    ])
    expect(await complete(taking({ name: 'a', complete: () => given as never }), [''], nowhere)).toEqual([
      { value: 'a', label: 'a', desc: 'two lines', partial: false },
      { value: 'key=', label: 'key=', desc: '', partial: true },
      { value: '7', label: '7', desc: '', partial: false },
    ])
  })
})

describe('paths', () => {
  const cwd = folderWith({ 'a.txt': '', '.hidden': '', '-dash': '', 'dir/inner': '' })
  symlinkSync(join(cwd, 'dir'), join(cwd, 'link'))
  symlinkSync(join(cwd, 'gone'), join(cwd, 'lost'))
  const options = { cwd, env: { HOME: join(cwd, 'dir') } }

  test.each([
    ['', ['a.txt', 'dir/', 'link/', 'lost']],
    ['.', ['.hidden']],
    ['..', ['../']],
    ['./-', ['./-dash']],
    ['link/', ['link/inner']],
    ['~', ['~/']],
    ['~/', ['~/inner']],
    [`${cwd}/a`, [`${cwd}/a.txt`]],
    ['missing/', []],
    ['a.txt/', []],
  ])('%j', async (line, values) => {
    expect((await offered(taking({ name: 'file', type: 'path' }), line, options)).sort()).toEqual(values)
  })

  test('unchecked arguments get files where no command fits', async () => {
    const program = {
      ...taking(),
      argName: { text: 'anything' },
      commands: [{ names: ['do'], runnable: true }],
    }
    expect(await offered(program, 'd', options)).toEqual(['do'])
    expect(await offered(program, 'di', options)).toEqual(['dir/'])
  })
})
