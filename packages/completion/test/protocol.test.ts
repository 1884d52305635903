import { spawnSync } from 'node:child_process'
import { answerShell, completionScript, type Shell } from '@gli-ts/completion'
import type { Program } from '@gli-ts/tree'
import { describe, expect, test } from 'vitest'
import { demo } from './demo-program.js'
import { lacks } from './fixtures.js'

const ask = (request: string[], line: string | undefined, program: Program = demo) =>
  answerShell(program, request, { env: { GLI_COMPLETE_LINE: line, DIR: '/a b' }, cwd: '/nowhere' })

// Installed scripts depend on these replies. A change here needs a new version beside this one.
describe('version 1', () => {
  test.each([
    ['bash', 'demo rem', 'word\tote \tremote\tManage remotes'],
    ['bash', 'demo run --task=m', 'word\ty\\ file \tmy file\t'],
    ['bash', 'demo run "m', 'word\ty file\tmy file\t'],
    ['bash', 'demo run my\\', 'word\t file \tmy file\t'],
    ['bash', 'demo run --tags red,g', 'part\treen\tgreen\t'],
    ['zsh', 'demo run --task=m', 'word\ty file\tmy file\t'],
    ['fish', 'demo run --task=m', 'word\t--task=my file\tmy file\t'],
    ['powershell', 'demo run --task=s', 'word\t--task=seed\tseed\t'],
    ['powershell', 'demo run m', "word\t'my file'\tmy file\t"],
    ['powershell', "demo run --odd 'b''", "word\t'b''c'\tb'c\t"],
    ['powershell', 'demo run --odd d', "word\t'd$(touch x)`touch x`'\td$(touch x)`touch x`\t"],
    ['powershell', 'demo run --tags red,g', 'part\tgreen\tgreen\t'],
    ['nushell', 'demo run --task=s', 'word\t--task=seed \tseed\t'],
    ['nushell', 'demo run `my f', 'word\t"my file" \tmy file\t'],
    ['nushell', 'demo run --tags red,g', 'part\tred,green\tgreen\t'],
  ])('%s: %j', async (shell, line, reply) => {
    expect(await ask(['1', shell], line)).toBe(`\n${reply}\n`)
  })
})

test.each([
  ['demo run --tags red,g', "replace\t5\npart\t'red,green'\tgreen\t"],
  ['demo run 🙂', 'replace\t2'],
])('version 2: powershell: %j', async (line, reply) => {
  expect(await ask(['2', 'powershell'], line)).toBe(`\n${reply}\n`)
})

test.each(["demo run --tags 'red',g", 'demo run -tdb:', 'demo run "my "f'])(
  'version 1 offers nothing for %j, of which PowerShell would replace only the end',
  async (line) => {
    expect(await ask(['1', 'powershell'], line)).toBe('\n')
    expect(await ask(['2', 'powershell'], line)).toMatch(/\n(word|part)\t'/)
  },
)

test.each([
  [['3', 'powershell'], 'demo '],
  [['2', 'bash'], 'demo '],
  [['1', 'constructor'], 'demo '],
  [[], 'demo '],
  [['1', 'bash'], 'dem'],
  [['1', 'bash'], undefined],
])('%j about %j gets no reply', async (request, line) => {
  expect(await ask(request, line)).toBe('')
})

test('a command that fails to load gives no candidates', async () => {
  const commands = [{ names: ['bad'], expand: () => Promise.reject(new Error('no')) }]
  expect(await ask(['1', 'bash'], 'app bad ', { names: ['app'], commands })).toBe('\n')
})

test.each([
  ['bash', `a\\ b 'c\\' "d\\"\\e" '' f\\\ng \\\n h`, ['a b', 'c\\', 'd"\\e', '', 'fg', 'h']],
  [
    'bash',
    `$DIR/x "\${DIR}" '$DIR' \\$DIR $UNSET $constructor`,
    ['/a b/x', '/a b', '$DIR', '$DIR', '$UNSET', '$constructor'],
  ],
  ['bash', '$(a ")" (b)) `c d` <(e f) "$(g "h i")"', ['$(a ")" (b))', '`c d`', '<(e f)', '$(g "h i")']],
  ['bash', 'a>out b 2>&1 <in &>> log c ">"', ['a', 'b', 'c', '>']],
  ['fish', "'a\\'b' (c d) $DIR", ["a'b", '(c d)', '/a b']],
  ['powershell', `'a''b' "c\`"d" C:\\e f\` g $env:DIR`, ["a'b", 'c"d', 'C:\\e', 'f g', '/a b']],
  ['nushell', `'a\\' "b\\"c" \`d e\` C:\\f ( g h ) $DIR`, ['a\\', 'b"c', 'd e', 'C:\\f', '( g h )', '$DIR']],
])('%s splits %j', async (shell, words, args) => {
  let seen: unknown
  const record = (context: { args: string[] }) => {
    seen = context.args
    return []
  }
  const program = {
    names: ['app'],
    runnable: true,
    args: [{ name: 'any', multiple: true, complete: record }],
  }
  await ask(['1', shell], `app ${words} `, program)
  expect(seen).toEqual(args)
})

describe('scripts', () => {
  test.each(["it's", 'a b', 'a\nb', '$(x)', '-a', ''])('%j is refused as a name', (name) => {
    expect(() => completionScript('bash', name, ['ask'])).toThrow(/cannot name a command/)
  })

  test('an unknown shell is refused', () => {
    expect(() => completionScript('csh' as Shell, 'app', ['ask'])).toThrow(/shell 'csh'/)
  })

  test('programs with like names get functions of their own', () => {
    const functions = ['a-b', 'a_b', 'a.b'].map(
      (name) => /-F (\w+) /.exec(completionScript('bash', name, []))?.[1],
    )
    expect(new Set(functions).size).toBe(3)
  })

  test.skipIf(lacks('shellcheck'))('shellcheck has no remark on the one for bash', () => {
    const input = completionScript('bash', 'my-app', ['completion', '__complete'])
    const result = spawnSync('shellcheck', ['--shell=bash', '-'], { input, encoding: 'utf8' })
    expect(result).toMatchObject({ stdout: '', status: 0 })
  })
})
