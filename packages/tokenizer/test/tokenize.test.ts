import { type OptionKind, type OptionLookup, type OptionToken, type Token, tokenize } from '@gli-ts/tokenizer'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const kinds = new Map<string, OptionKind>([
  ['-a', 'switch'],
  ['-b', 'switch'],
  ['-1', 'switch'],
  ['-🙂', 'switch'],
  ['-m', 'flag'],
  ['-c', 'implicit'],
  ['--force', 'switch'],
  ['--name', 'flag'],
  ['--color', 'implicit'],
])
const spell = (name: string, long: boolean) => (long ? '--' : '-') + name
const lookup: OptionLookup = (name, long) => kinds.get(spell(name, long))

/** Options as `-m(value)`, words as `<word>`, and words after the terminator as `[word]`. */
function sketch(token: Token) {
  if (token.kind === 'terminator') return '|'
  if (token.kind === 'word') return token.literal ? `[${token.text}]` : `<${token.text}>`
  return spell(token.name, token.long) + (token.value === undefined ? '' : `(${token.value})`)
}

describe.each<[string, [string[], string][]]>([
  [
    'spellings',
    [
      [[], ''],
      [['--name', 'x'], '--name(x)'],
      [['--name=x=y'], '--name(x=y)'],
      [['--name=', 'x'], '--name() <x>'],
      [['-m', 'x'], '-m(x)'],
      [['-mx'], '-m(x)'],
      [['-m=x'], '-m(x)'],
      [['-m='], '-m(=)'],
      [['-abm', 'x'], '-a -b -m(x)'],
      [['-amb'], '-a -m(b)'],
      [['-a🙂b'], '-a -🙂 -b'],
    ],
  ],
  [
    'switches',
    [
      [['--force', 'false'], '--force <false>'],
      [['--force=false'], '--force(false)'],
      [['-ab=no', 'x'], '-a -b(no) <x>'],
    ],
  ],
  [
    'implicit flags',
    [
      [['--color', 'never'], '--color <never>'],
      [['--color=never'], '--color(never)'],
      [['-cnever'], '-c(never)'],
      [['-ac', 'never'], '-a -c <never>'],
    ],
  ],
  [
    'the word after a flag',
    [
      [['--name', ''], '--name()'],
      [['--name', '-'], '--name(-)'],
      [['--name', '-5'], '--name(-5)'],
      [['--name', '--other'], '--name(--other)'],
      [['--name'], '--name'],
      [['--name', '--', 'x'], '--name | [x]'],
      [['--name', '--force'], '--name --force'],
      [['--name', '--color=x'], '--name --color(x)'],
      [['--name', '-ab'], '--name -a -b'],
      [['--name', '-1'], '--name -1'],
    ],
  ],
  [
    'words',
    [
      [['', '-', 'a b'], '<> <-> <a b>'],
      [['-5', '-2.5', '-.5', '-2e3'], '<-5> <-2.5> <-.5> <-2e3>'],
      [['-1'], '-1'],
      [['x', '--', '-a', '--', '--name=y'], '<x> | [-a] [--] [--name=y]'],
    ],
  ],
  [
    'unknown options',
    [
      [['--nam', 'x'], '--nam <x>'],
      [['--nope=x'], '--nope(x)'],
      [['-azb'], '-a -z(b)'],
    ],
  ],
])('%s', (_title, cases) => {
  test.each(cases)('%j gives %s', (argv, expected) => {
    expect(Array.from(tokenize(argv, lookup), sketch).join(' ')).toBe(expected)
  })
})

test('each token knows its place', () => {
  expect([...tokenize(['-am', 'text', '--force', 'x', '--', 'y'], lookup)]).toEqual([
    { kind: 'option', index: 0, offset: 1, name: 'a', long: false, value: undefined },
    { kind: 'option', index: 0, offset: 2, name: 'm', long: false, value: 'text' },
    { kind: 'option', index: 2, offset: 2, name: 'force', long: true, value: undefined },
    { kind: 'word', index: 3, text: 'x', literal: false },
    { kind: 'terminator', index: 4 },
    { kind: 'word', index: 5, text: 'y', literal: true },
  ])
})

test('the caller may change what an option is between tokens', () => {
  let kind: OptionKind = 'switch'
  const seen: string[] = []
  for (const token of tokenize(['-x', 'commit', '-x', 'text'], () => kind)) {
    seen.push(sketch(token))
    if (token.kind === 'word') kind = 'flag'
  }
  expect(seen).toEqual(['-x', '<commit>', '-x(text)'])
})

test('reading can start again in the middle of a cluster', () => {
  const argv = ['x', '-az', 'y']
  const unknown = [...tokenize(argv, lookup)][2] as OptionToken
  expect(
    Array.from(
      tokenize(argv, () => 'flag', unknown),
      sketch,
    ),
  ).toEqual(['-z(y)'])
})

test('every word is read once, in order, and is found where its token says', () => {
  const piece = fc.constantFrom(
    '-',
    '--',
    '=',
    'a',
    'b',
    'm',
    'c',
    'z',
    '1',
    '5',
    '🙂',
    'name',
    'force',
    'color',
  )
  const word = fc.oneof(fc.constantFrom(...kinds.keys()), fc.string({ unit: piece, maxLength: 5 }))
  const property = fc.property(fc.array(word), (argv) => {
    const rebuilt: string[] = []
    for (const token of tokenize(Object.freeze(argv), lookup)) {
      if (token.kind !== 'option') {
        expect(token.index).toBe(rebuilt.length)
        rebuilt.push(token.kind === 'word' ? token.text : '--')
        continue
      }
      const { index, offset, name, long, value } = token
      if (index === rebuilt.length) rebuilt.push(spell('', long))
      expect([index, offset]).toEqual([rebuilt.length - 1, rebuilt[index].length])
      rebuilt[index] += name
      if (value === undefined) continue
      if (rebuilt[index] === argv[index]) rebuilt.push(value)
      else rebuilt[index] += rebuilt[index] + value === argv[index] ? value : `=${value}`
    }
    expect(rebuilt).toEqual([...argv])
  })
  fc.assert(property, {
    numRuns: Number(process.env.PROPERTY_RUNS ?? 500),
    seed: Number(process.env.PROPERTY_SEED ?? 1),
  })
})

test('in go style a word is one option, with one dash or two', () => {
  const lookup = (name: string) => (name === 'tags' || name === 'v' ? 'flag' : undefined)
  expect([...tokenize(['-tags', 'a', '--v=6', '-vx'], lookup, undefined, 'go')]).toEqual([
    { kind: 'option', index: 0, offset: 1, name: 'tags', long: true, value: 'a' },
    { kind: 'option', index: 2, offset: 2, name: 'v', long: false, value: '6' },
    { kind: 'option', index: 3, offset: 1, name: 'vx', long: true, value: undefined },
  ])
})
