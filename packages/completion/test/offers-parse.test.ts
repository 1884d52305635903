import { answerShell, complete } from '@gli-ts/completion'
import { type Command, type Option, type Program, resolve, route } from '@gli-ts/tree'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { demo } from './demo-program.js'
import { propertyRuns } from './fixtures.js'

const HIDDEN = 'hidden'
const rarely = fc.constantFrom(false, false, false, true)
const choices = fc.subarray(['one', 'o ne', 'a=b:c', '-7', '-a', '--all', '--', '-'], { minLength: 1 })
const renamedFrom = fc.constantFrom(undefined, ['former'])

// Few names, so that levels often share one.
const options = fc
  .uniqueArray(fc.constantFrom('a', 'b', 'h', '7', 'all', 'no-all', 'bare', 'help'), { maxLength: 3 })
  .chain((names) =>
    fc.tuple(
      ...names.map((name) =>
        fc
          .tuple(
            fc.oneof(
              fc.record({ kind: fc.constant('switch'), negatable: fc.boolean(), renamedFrom }),
              fc.record({
                kind: fc.constant('flag'),
                mustMatch: choices,
                type: fc.constantFrom(undefined, 'list'),
                implicit: fc.constantFrom(undefined, undefined, 'one'),
                negatable: rarely,
                renamedFrom,
              }),
              fc.record({
                kind: fc.constant('flag'),
                mustMatch: choices,
                implicit: fc.constant(true),
                takesNext: fc.constant(true),
              }),
              fc.record({
                kind: fc.constant('flag'),
                mustMatch: choices,
                multiple: fc.constant(true),
                variadic: fc.constant(true),
              }),
              fc.record({
                kind: fc.constant('flag'),
                mustMatch: choices,
                multiple: fc.constant(true),
                split: fc.constant(','),
                ignoreCase: fc.boolean(),
              }),
              fc.record({
                kind: fc.constant('flag'),
                mustMatch: choices,
                multiple: fc.boolean(),
                tuple: fc.constant(['first', 'second']),
              }),
            ),
            rarely,
          )
          .map(([spec, hidden]): Option => ({ ...spec, names: [name], hidden, desc: hidden ? HIDDEN : '' })),
      ),
    ),
  )

const passthroughs = fc.constantFrom(false, false, false, false, true, 'unknown')

function command(name: string, depth: number): fc.Arbitrary<Command> {
  const children = fc
    .subarray(depth > 0 ? ['add', 'adapt', 'list'] : [])
    .chain((names) => fc.tuple(...names.map((child) => command(child, depth - 1))))
  return fc
    .tuple(options, children, choices, fc.boolean(), fc.boolean(), rarely, passthroughs, rarely)
    .map(([options, commands, mustMatch, runs, hasDefault, hidden, passthrough, hasRest]) => ({
      names: [name],
      desc: hidden ? HIDDEN : '',
      hidden,
      options,
      commands,
      runnable: runs || commands.length === 0,
      args: runs ? [{ name: 'word', optional: true, multiple: true, mustMatch }] : [],
      defaultCommand: hasDefault ? commands[0]?.names[0] : undefined,
      passthrough: runs && passthrough,
      rest: hasRest ? { name: 'rest' } : undefined,
      renamedFrom: [`former-${name}`],
    }))
}

const programs = fc.tuple(command('app', 2), rarely, rarely, rarely).map(
  ([root, legacy, prefixes, isGo]): Program => ({
    ...root,
    legacy,
    prefixes,
    optionStyle: isGo ? 'go' : 'gnu',
  }),
)

const starts = fc.constantFrom(
  '',
  '',
  '',
  'a',
  '-',
  '--',
  '--all=',
  '--bare=',
  '-a',
  '-b=',
  '--bare=one,',
  '--all=O',
)

/** What is wrong with a line, other than that it is not finished. */
async function fault(program: Program, words: string[]) {
  const found = await route(program, words)
  const { problem } = found.request ? found : await resolve(found)
  return found.pending || problem?.kind === 'missing-command' ? undefined : problem?.kind
}

test('whatever is offered parses, continues the word, and is not hidden', async () => {
  let checked = 0
  const steps = fc.array(fc.tuple(starts, fc.nat()), { minLength: 3, maxLength: 8 })
  const property = fc.asyncProperty(programs, steps, async (program, steps) => {
    const words: string[] = []
    for (const [start, pick] of steps) {
      const { problem } = await route(program, [...words, '--'])
      const word = problem?.kind === 'missing-value' ? '' : start
      const completions = await complete(program, [...words, word], { env: {}, cwd: '/nowhere' })
      for (const { value, desc } of completions) {
        const line = [...words, value]
        expect({ line, fault: await fault(program, line) }).toEqual({ line, fault: undefined })
        expect(value.startsWith(word)).toBe(true)
        expect(desc).not.toBe(HIDDEN)
        expect(value).not.toContain('former')
        checked++
      }
      const chosen = completions[pick % completions.length]
      if (chosen) words.push(chosen.value)
    }
  })
  await fc.assert(property, propertyRuns)
  expect(checked).toBeGreaterThan(propertyRuns.numRuns)
})

test('any line gets a well-formed reply', async () => {
  const unit = fc.constantFrom(...' \t\n\'"\\`$(){}<>&=,-~/d', 'run ', '--task', '$A')
  const shells = fc.constantFrom('bash', 'zsh', 'fish', 'powershell', 'nushell')
  const property = fc.asyncProperty(shells, fc.string({ unit, maxLength: 20 }), async (shell, typed) => {
    const env = { GLI_COMPLETE_LINE: `demo ${typed}`, A: 'a\tb' }
    const reply = await answerShell(demo, ['1', shell], { env, cwd: '/nowhere' })
    expect(reply).toMatch(/^\n((word|part)(\t[^\t\n]*){3}\n)*$/)
  })
  await fc.assert(property, propertyRuns)
})
