import type { Command, Option, Program } from '@gli-ts/tree'
import { describe, expect, test } from 'vitest'
import { demo } from './demo-program.js'
import { offered } from './fixtures.js'

const toggle = (name: string, rest: Partial<Option> = {}): Option => ({
  kind: 'switch',
  names: [name],
  ...rest,
})
const leaf = (name: string, rest: Partial<Command> = {}): Command => ({
  names: [name],
  runnable: true,
  ...rest,
})

describe('commands', () => {
  test.each([
    ['', ['remote', 'run', 'exec', 'help']],
    ['r', ['remote', 'run']],
    ['rt', ['rt']],
    ['rt ', ['add', 'prune']],
    ['-v remote --port 1 a', ['add']],
    ['help ', ['remote', 'run', 'exec', 'help']],
    ['help remote ', ['add', 'prune']],
    ['remote help ', ['add', 'prune']],
    ['help run ', []],
    ['-- remote a', ['add']],
    ['bogus ', []],
    ['--bogus rem', ['remote']],
    ['sec', []],
    ['constructor ', []],
  ])('%j', async (line, values) => {
    expect(await offered(demo, line)).toEqual(values)
  })

  test('a unique prefix leads on where the program allows it', async () => {
    expect(await offered({ ...demo, prefixes: true }, 'rem ')).toEqual(['add', 'prune'])
    expect(await offered(demo, 'rem ')).toEqual([])
  })

  test('only the commands on the line are expanded', async () => {
    const expanded = new Set<string>()
    const lazy = (name: string): Command => ({
      names: [name],
      expand: () => {
        expanded.add(name)
        return leaf(name, { options: [toggle('all')] })
      },
    })
    const program = { names: ['app'], commands: [lazy('one'), lazy('two')] }
    expect(await offered(program, 'one')).toEqual(['one'])
    expect([...expanded]).toEqual([])
    expect(await offered(program, 'two --a')).toEqual(['--all'])
    expect([...expanded]).toEqual(['two'])
  })
})

describe('options', () => {
  test.each([
    ['-', ['-v', '--verbose', '--no-verbose', '-f', '--file', '--help', '--version']],
    ['remote add --f', ['--fetch', '--file']],
    ['remote --f', ['--file']],
    ['run seed --ta', ['--task', '--tags']],
    ['--no', ['--no-verbose']],
    ['-v', ['-v']],
    ['-vf', ['-vf']],
    ['--deb', []],
    ['run -- --', []],
    ['exec --verb', ['--verbose']],
    ['exec ls --verb', []],
  ])('%j', async (line, values) => {
    expect(await offered(demo, line)).toEqual(values)
  })

  test('a name that a hidden inner option has taken is not offered for the outer one', async () => {
    const inner = leaf('sub', { options: [toggle('all', { hidden: true })] })
    expect(await offered({ names: ['app'], options: [toggle('all')], commands: [inner] }, 'sub --a')).toEqual(
      [],
    )
  })

  test('legacy handling shares the options of a family', async () => {
    expect(await offered({ ...demo, legacy: true }, 'remote prune --fe')).toEqual(['--fetch'])
  })

  test.each([
    ['--x', ['--x-json', '--x-csv', '--x-quiet', '--x-loud']],
    ['--x-json --x', ['--x-json', '--x-quiet', '--x-loud']],
    ['--x-quiet --x', ['--x-json', '--x-csv', '--x-quiet']],
    ['--x-loud --x', ['--x-json', '--x-csv', '--x-loud']],
    ['--no-x-loud --x', ['--x-json', '--x-csv', '--x-quiet', '--x-loud']],
  ])('what would conflict is left out: %j', async (line, values) => {
    const options = [
      toggle('x-json'),
      toggle('x-csv'),
      toggle('x-quiet', { conflicts: ['xLoud'] }),
      toggle('x-loud', { negatable: true }),
    ]
    expect(await offered(leaf('app', { options, oneOf: [['x-json', 'x-csv']] }), line)).toEqual(values)
  })
})

describe('default commands', () => {
  const tasks = leaf('tasks', {
    options: [{ kind: 'flag', names: ['limit'], mustMatch: [5, 10] }],
    args: [{ name: 'state', optional: true, mustMatch: ['open'] }],
  })
  const list = {
    names: ['list'],
    options: [toggle('long')],
    commands: [tasks, leaf('tags')],
    defaultCommand: 'tasks',
  }
  const program: Program = { names: ['app'], commands: [list, leaf('add')], defaultCommand: 'list' }

  test.each([
    ['', ['list', 'add', 'help', 'open']],
    ['--l', ['--limit', '--long']],
    ['--limit ', ['5', '10']],
    ['list --limit=1', ['--limit=10']],
    ['--long ', ['tasks', 'tags', 'open']],
    ['--limit 5 ', ['open']],
    ['add --l', []],
    ['list -- ', ['open']],
  ])('%j', async (line, values) => {
    expect(await offered(program, line)).toEqual(values)
  })
})
