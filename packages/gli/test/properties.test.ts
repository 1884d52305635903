import { tmpdir } from 'node:os'
import fc from 'fast-check'
import { BadCommandLine } from 'gli-ts'
import { expect, test } from 'vitest'
import { accepted, app, record, run } from './harness.js'
import { COMMANDS, declare, OPTIONS, propertyRuns, spell, suites } from './suites.js'

const surroundings = { env: { HOME: tmpdir() } }
const holds = (property) => fc.assert(property, propertyRuns)

/** The commands on one way down a suite to a leaf, the suite itself first. */
const wayDown = (command, [pick = 0, ...picks]: number[]) =>
  command.commands.length === 0
    ? [command]
    : [command, ...wayDown(command.commands[pick % command.commands.length], picks)]
const picks = fc.array(fc.nat(), { minLength: 3, maxLength: 3 })

test('any argv ends in a run, help or a usage error', () => {
  const odd = [
    '',
    '-',
    '--',
    '---',
    '=',
    '-5',
    '1',
    'x',
    'a=b',
    'help',
    '--help',
    '-h',
    '--version',
    'every',
    '—all',
    '-a b',
    '-all:x y',
    '-name',
    '--was-all',
    '--no-name',
    '\0',
  ]
  const piece = fc.constantFrom(...odd, ...OPTIONS, '--no-', '\ud83d', '🙂', '\x1b[2J', '\n')
  const word = fc.oneof(
    { arbitrary: fc.constantFrom(...OPTIONS.map(spell)), weight: 2 },
    fc.constantFrom(...COMMANDS),
    fc.constantFrom(...odd),
    fc.string({ unit: piece, maxLength: 4 }),
    fc.string({ unit: 'binary' }),
  )
  const modes = fc.subarray([
    (cli) => cli.subcommandOptionHandling('legacy'),
    (cli) => cli.arguments('loose'),
    (cli) => cli.autocompleteCommands(true),
    (cli) => cli.optionStyle('go'),
    (cli) => cli.showInheritedOptions().version('1', { short: 'b' }),
  ])
  const lines = fc.array(fc.tuple(picks, fc.nat(3), fc.array(word, { maxLength: 5 })), {
    minLength: 3,
    maxLength: 3,
  })
  return holds(
    fc.asyncProperty(suites(true), modes, lines, async (suite, modes, lines) => {
      const cli = modes.reduce((cli, mode) => mode(cli), declare(suite))
      for (const [picks, depth, words] of lines) {
        const path = wayDown(suite, picks)
          .slice(1, depth + 1)
          .map(({ name }) => name)
        const { exitCode, stdout, stderr, ran, error } = await run(cli, [...path, ...words], surroundings)
        if (exitCode === 0) {
          expect(stderr).toMatch(/^(warning: .*(was renamed to|is taken as an argument).*\n)*$/)
          if (ran.length > 0) expect(stdout).toBe('')
          else expect(stdout).toMatch(/^NAME\n|^app version 1\n$|^(\w+\n)*$/)
        } else {
          expect(error, stderr).toBeInstanceOf(BadCommandLine)
          expect([exitCode, stdout, ran]).toEqual([64, '', []])
          expect(stderr).not.toMatch(/[^\n\P{Cc}]/u)
        }
      }
    }),
  )
})

/** Text that is an argument or a value wherever it stands after the last command. */
const plain = fc.oneof(
  fc.constantFrom('', '-', '-5', ...COMMANDS),
  fc.string().filter((text) => text[0] !== '-'),
)

const plans = fc.record({
  suite: suites(false),
  picks,
  args: fc.array(plain, { maxLength: 5 }),
  literal: fc.option(fc.array(fc.oneof(plain, fc.constantFrom('--', '--help', ...OPTIONS.map(spell))))),
  uses: fc.array(
    fc.record({ pick: fc.nat(), attached: fc.boolean(), text: plain, places: fc.tuple(fc.nat(), fc.nat()) }),
  ),
})

/** A valid line in two arrangements, with the options that it uses. Each option stays where its own level takes it. */
function linesOf({ suite, picks, args, literal, uses }) {
  const levels = wayDown(suite, picks)
  const words = [...levels.slice(1).map(({ name }) => name), ...args]
  const declared = levels.flatMap((level, depth) => level.options.map((option) => ({ ...option, depth })))
  const used = (declared.length > 0 ? uses : []).map(({ pick, attached, text, places }) => {
    const option = declared[pick % declared.length]
    const { name, kind, spec, depth } = option
    const shadow = declared.find((other) => other.name === name && other.depth > depth)
    const end = shadow ? shadow.depth : words.length + 1
    const canAttach = text !== '' || name.length > 1
    const typed =
      kind === 'switch' || (spec.implicit && !canAttach)
        ? [spell(name)]
        : (attached || spec.implicit) && canAttach
          ? [`${spell(name)}=${text}`]
          : [spell(name), text]
    const value = spec.implicit && !canAttach ? spec.implicit : text
    return { option, typed, value, places: places.map((place) => depth + (place % (end - depth))) }
  })
  const arrange = (which: number) => {
    // The uses of one option keep their order, since that order has a meaning.
    const placesOf = new Map(declared.map((option) => [option, [] as number[]]))
    for (const { option, places } of used) placesOf.get(option).push(places[which])
    for (const places of placesOf.values()) places.sort((a, b) => a - b)
    const gaps = Array.from({ length: words.length + 1 }, () => [] as string[])
    for (const { option, typed } of used) gaps[placesOf.get(option).shift()].push(...typed)
    return [
      ...gaps.flatMap((gap, place) => [...gap, ...words.slice(place, place + 1)]),
      ...(literal ? ['--', ...literal] : []),
    ]
  }
  return { levels, declared, used, lines: [arrange(0), arrange(1)] }
}

async function outcome(suite, line: string[], style = 'gnu') {
  const cli = declare(suite).optionStyle(style)
  const { command, global, parent, options, args, rest } = await accepted(cli, line, surroundings)
  const inner = command.path.length > 0 ? [options] : []
  for (let outer = parent; outer; outer = outer.parent) inner.unshift(outer.options)
  return {
    path: command.path,
    args,
    rest,
    options: [global, ...inner].map((values) => new Map(Object.entries(values))),
  }
}

test('no word is lost or reordered', () =>
  holds(
    fc.asyncProperty(plans, async (plan) => {
      const { levels, declared, used, lines } = linesOf(plan)
      const { path, args, rest, options } = await outcome(plan.suite, lines[0])
      expect(path).toEqual(levels.slice(1).map(({ name }) => name))
      const literal = plan.literal ?? []
      expect([args, rest]).toEqual(
        levels.at(-1).hasRest ? [plan.args, literal] : [[...plan.args, ...literal], []],
      )
      for (const option of declared) {
        const { name, kind, spec, depth } = option
        const values = used.filter((use) => use.option === option).map(({ value }) => value)
        const asSwitch =
          spec.optional && values.length === 0 ? undefined : spec.count ? values.length : values.length > 0
        const asFlag = spec.multiple ? values : values.at(-1)
        const key = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
        expect(options[depth].get(key)).toEqual(kind === 'switch' ? asSwitch : asFlag)
      }
    }),
  ))

test('moving an option within its scope changes nothing', () =>
  holds(
    fc.asyncProperty(plans, async (plan) => {
      const [one, other] = linesOf(plan).lines
      expect(await outcome(plan.suite, other)).toEqual(await outcome(plan.suite, one))
    }),
  ))

test('in go style, a line without clusters means the same with one dash or two', () =>
  holds(
    fc.asyncProperty(plans, fc.constantFrom('-', '--'), async (plan, dashes) => {
      const [line] = linesOf({ ...plan, literal: null }).lines
      const respelled = line.map((word) => (word === '-5' ? word : word.replace(/^--?(?=.)/, dashes)))
      expect(await outcome(plan.suite, respelled, 'go')).toEqual(await outcome(plan.suite, line))
    }),
  ))

/** A valid line, and the place in it of one of the long options that it uses. */
const linesWithLongOption = fc
  .tuple(plans, fc.nat())
  .map(([plan, pick]) => {
    const [line] = linesOf({ ...plan, literal: null }).lines
    const places = [...line.keys()].filter((place) => line[place].startsWith('--'))
    return { suite: plan.suite, line, place: places[pick % places.length] }
  })
  .filter(({ place }) => place !== undefined)

test('a line in which an option has the wrong dashes never runs', () =>
  holds(
    fc.asyncProperty(
      linesWithLongOption,
      fc.constantFrom('-', '—', '–', '–-'),
      async ({ suite, line, place }, dash) => {
        const { exitCode, stdout, ran } = await run(
          declare(suite),
          line.with(place, dash + line[place].slice(2)),
          surroundings,
        )
        expect(ran).toEqual([])
        // The typo may hide the command that declares `-h`, which then asks for help.
        if (exitCode !== 64) expect(stdout).toMatch(/^NAME\n/)
      },
    ),
  ))

test('a former name means what the present one does, and warns once', () =>
  holds(
    fc.asyncProperty(linesWithLongOption, async ({ suite, line, place }) => {
      const valuesOf = ({ command, global, parent, options, args }) => ({
        command,
        global,
        parent,
        options,
        args,
      })
      const { calls, stderr } = await run(
        declare(suite),
        line.with(place, `--was-${line[place].slice(2)}`),
        surroundings,
      )
      expect(calls.map(valuesOf)).toEqual([valuesOf(await accepted(declare(suite), line, surroundings))])
      expect(stderr).toMatch(/^warning: --was-(\S+) was renamed to --\1\n$/)
    }),
  ))

test('a variadic flag and one with takesNext get the words that follow them, and no others', () => {
  const text = plain.filter((word) => word !== 'help')
  const use = fc.oneof(
    fc.array(text, { minLength: 1 }).map((words) => ['--many', ...words]),
    fc.array(text, { maxLength: 3 }).map((words) => ['--maybe', ...words]),
    fc.array(text, { maxLength: 2 }).map((words) => ['-v', ...words]),
  )
  const cli = app()
    .flag('many', { variadic: true })
    .flag('maybe', { implicit: true, takesNext: true, multiple: true })
    .switch('v')
    .arg('word', { optional: true, multiple: true })
    .action(record)
  return holds(
    fc.asyncProperty(fc.array(use), async (uses) => {
      const { options, args } = await accepted(cli, uses.flat(), surroundings)
      const after = (name: string) => uses.filter(([first]) => first === name).map((words) => words.slice(1))
      const taken = { '--many': Number.POSITIVE_INFINITY, '--maybe': 1, '-v': 0 }
      expect(options.many).toEqual(after('--many').flat())
      expect(options.maybe).toEqual(after('--maybe').map(([value = true]) => value))
      expect(args).toEqual(uses.flatMap(([name, ...words]) => words.slice(taken[name])))
    }),
  )
})

test('a tuple gets exactly its words, and a split flag exactly its items', () => {
  const spaced = fc.tuple(fc.stringMatching(/^--?[a-z]{2,6}$/), fc.string()).map((parts) => parts.join(' '))
  const word = fc.oneof(plain, spaced)
  const item = fc.string({ minLength: 1 }).filter((text) => !text.includes(','))
  const use = fc.oneof(
    fc.record({ loose: fc.tuple(word, word, word) }),
    fc.record({ attached: fc.tuple(fc.string(), fc.constantFrom('--', '-v', '--help'), fc.string()) }),
    fc.record({ items: fc.array(item) }),
    fc.record({ argument: plain }),
  )
  const cli = app()
    .flag(['t', 'three'], { tuple: ['a', 'b', 'c'], multiple: true })
    .flag(['l', 'list'], { multiple: true, split: ',' })
    .switch('v')
    .arg('word', { optional: true, multiple: true })
    .action(record)
  const typed = ({ loose, attached, items, argument }) =>
    loose
      ? ['-t', ...loose]
      : attached
        ? attached.with(0, `--three=${attached[0]}`)
        : [items ? `--list=${items.join(',')}` : argument]
  return holds(
    fc.asyncProperty(fc.array(use), async (uses) => {
      const { options, args } = await accepted(cli, uses.flatMap(typed), surroundings)
      expect(options.three).toEqual(uses.map(({ loose, attached }) => loose ?? attached).filter(Boolean))
      expect(options.list).toEqual(uses.flatMap(({ items = [] }) => items))
      expect(args).toEqual(uses.flatMap(({ argument }) => argument ?? []))
    }),
  )
})

test('each required argument gets a word, and the optional ones get the others from the left', () =>
  holds(
    fc.asyncProperty(
      fc.array(fc.boolean(), { minLength: 1, maxLength: 6 }),
      fc.nat(7),
      async (optional, count) => {
        const cli = optional
          .reduce((all, optional, place) => all.arg(`a${place}`, { optional }), app())
          .action(record)
        const words = Array.from({ length: count }, (_, index) => `w${index}`)
        const { exitCode, calls } = await run(cli, words, surroundings)
        const spare = count - optional.filter((each) => !each).length
        expect(exitCode).toBe(spare < 0 || count > optional.length ? 64 : 0)
        if (exitCode !== 0) return
        const { args } = calls[0]
        const places = [...optional.keys()]
        expect(args.filter(Boolean)).toEqual(words)
        expect(places.filter((place) => !args[place])).toEqual(
          places.filter((place) => optional[place]).slice(spare),
        )
      },
    ),
  ))
