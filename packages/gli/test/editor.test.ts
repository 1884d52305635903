import { describe, expect, test } from 'vitest'
import { errorsIn, hoverIn, offersIn } from './editor.js'

const TYPES = 'string, integer, number, bigint, boolean, list, map, pairs, path, url or date'

describe('a guess from another library gives an error that points the way', () => {
  test.each([
    ["flag('port', { type: 'int' })", TYPES],
    ["flag('port', { type: 'float', default: 1 })", TYPES],
    ["arg('port', { type: 'int' })", TYPES],
    ["flag('port', { type: 'integr' })", `Did you mean '"integer"'?`],
    ["flag('tag', { type: 'array' })", 'arrays multiple'],
    ["flag('env', { type: ['a', 'b'] })", 'choices are mustMatch'],
    ["flag('env', { choices: ['a', 'b'] })", 'write mustMatch'],
    ["flag('env', { desc: 'Where', choices: ['a', 'b'], default: 'a' })", 'write mustMatch'],
    ["arg('env', { choices: ['a', 'b'] })", 'write mustMatch'],
    ["flag('port', { description: 'Where' })", 'write desc'],
    ["flag('port', { alias: 'p' })", 'give all names as a list'],
    ["flag('port', { demandOption: true })", 'write required: true'],
    ["flag('port', { coerce: Number })", 'give the function as type'],
    ["flag('port', { requiresArg: true })", 'leave it out'],
    ["flag('port', { default: 80 })", 'needs a type'],
    ["flag('force', { default: false })", 'switch()'],
    ["flag('port', 'The port')", '{ desc }'],
    ["flag('--port')", 'write bare names'],
    ["flag(['-p', '--port'])", 'write bare names'],
    ["flag('-p, --port <n>', 'The port')", 'write bare names'],
    ["switch('force', { type: 'boolean' })", 'a switch is a boolean already'],
    ["switch('force', 'Do it')", '{ desc }'],
    ["arg('[file]')", '{ optional }'],
    ["arg('<files...>')", '{ multiple }'],
    ["arg('file', { required: false })", 'optional: true'],
    ["command('add <file>', (add) => add)", 'arg()'],
    ["command('add', 'Add a file', (add) => add)", '{ desc }'],
    ["command('add', { handler() {} })", 'c.action(...)'],
    ["command('remove', { aliases: ['rm'] })", 'give all names as a list'],
    ["option('-p, --port <n>')", 'call flag() for a value, or switch()'],
    ["requiredOption('--port <n>')", 'required: true'],
    ["description('A tool')", 'programDesc()'],
    ["flag('port').default('80')", 'it goes in the spec'],
    ["command('add', (add) => add.positional('file'))", 'call arg(name)'],
    ['fail(() => {})', 'onError()'],
    ['demandCommand()', 'leave it out'],
    ['parse()', 'call main()'],
    ['argv', "Property 'argv' does not exist"],
  ])('%s', (call, advice) => {
    const errors = errorsIn(`gli('app').${call}`)
    expect(errors).toContainEqual(expect.stringContaining(advice))
    expect(errors.join().length).toBeLessThan(600)
  })

  test('also when the app has many types of its own', () => {
    const accepted = Array.from({ length: 20 }, (_, index) => `.accept('long-name-${index}', Number)`)
    expect(errorsIn(`gli('app')${accepted.join('')}.flag('port', { type: 'int' })`)).toEqual([
      expect.stringContaining(TYPES),
    ])
  })

  test('a name that the app has accepted is no guess', () => {
    expect(errorsIn("gli('app').accept('int', Number).flag('port', { type: 'int' })")).toEqual([])
  })
})

test('a block that does not fit says what it lacks', () => {
  const code = `const root = gli('app').switch('verbose')
    const block = (c: CommandOf<typeof root>) => c.switch('all')
    gli('other').command('a', (a) => a.with(block))`
  expect(errorsIn(code)).toEqual([expect.stringMatching(/needs these global options.*verbose/)])
})

test('a name that every object has is a name like any other', () => {
  expect(errorsIn("gli('app').flag('valueOf').command('constructor', (c) => c.arg('toString'))")).toEqual([])
})

test('a misspelt column is named', () => {
  expect(errorsIn("gli('app').result(() => [{ title: 'a' }], { columns: { titel: true } })")).toEqual([
    expect.stringContaining("the rows have no key 'titel'"),
  ])
})

describe('the editor offers', () => {
  test('the types that the hint names, and those of the app', () => {
    expect(offersIn("gli('app').accept('when', Number).flag('a', { type: '‸' })")).toEqual(
      [...TYPES.split(/, | or /), 'when'].sort(),
    )
  })

  test('the keys of a spec, and no guess', () => {
    const keys = offersIn("gli('app').flag('a', { ‸ })")
    expect(keys).toEqual(expect.arrayContaining(['mustMatch', 'complete', 'takesNext', 'renamedFrom']))
    expect(keys).not.toContain('choices')
  })

  test('the calls of a builder, and no guess', () => {
    const calls = offersIn("gli('app').‸")
    expect(calls).toEqual(expect.arrayContaining(['flag', 'with', 'setting']))
    expect(calls).not.toContain('option')
  })
})

describe('a hover', () => {
  const inList = (calls) => `gli('todo')
    .flag(['f', 'file'], { type: 'path', default: 'todo.txt' })
    .switch('verbose')
    .command('list', (list) => list.switch('all')${calls})`

  test('on flag starts with the call, and shows the options of the app only once', () => {
    const hover = hoverIn(
      inList(".‸flag(['n', 'limit'], { desc: 'How many', type: 'integer', default: 10 })"),
    )
    expect(hover).toMatch(/^\(method\) flag<.*Record<"n" \| "limit", number>/)
    expect(hover.match(/verbose/g)).toHaveLength(1)
    expect(hover.length).toBeLessThan(450)
  })

  test('on options shows them and nothing else', () => {
    const shared = ".with((c: Command) => c.flag('limit', { type: 'integer' }))"
    expect(hoverIn(inList(`${shared}.action((context) => context.‸options)`))).toBe(
      '(property) options: { all: boolean; limit: number | undefined; }',
    )
  })
})
