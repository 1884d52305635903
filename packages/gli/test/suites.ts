// Generators of whole command suites, for the property tests.
import fc from 'fast-check'
import { app, record } from './harness.js'

export const propertyRuns = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 200),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
}

// The pools are small, so that levels often share a name and a random word often means something.
export const COMMANDS = ['add', 'ad', 'list', 'db', 'constructor', '__proto__']
export const OPTIONS = [
  'a',
  'b',
  'c',
  'h',
  '1',
  'all',
  'no-all',
  'dry-run',
  'name',
  'constructor',
  '__proto__',
]

export const spell = (name: string) => (name.length === 1 ? '-' : '--') + name

const typed = fc.record(
  {
    type: fc.constantFrom(
      'integer',
      'number',
      'bigint',
      'boolean',
      'list',
      'map',
      'pairs',
      'path',
      'url',
      'date',
      JSON.parse,
    ),
    mustMatch: fc.constantFrom(/\w+/, ['x', '1']),
  },
  { requiredKeys: [] },
)

const forms = [{}, {}, {}, { implicit: 'bare' }, { implicit: true }, { negatable: true }]
/** With these, the place of a word changes its meaning. */
const greedyForms = [
  { implicit: true, takesNext: true },
  { variadic: true },
  { tuple: ['a', 'b'] },
  { variadic: true, split: '=' },
]

/** `checked` suites have types and constraints; the others take any text. */
function optionsOf(checked: boolean) {
  const rarely = fc.constantFrom(false, false, false, checked)
  const flag = fc
    .tuple(
      checked ? typed : fc.constant({}),
      fc.boolean(),
      rarely,
      fc.constantFrom(...forms, ...(checked ? greedyForms : [])),
    )
    .map(([value, multiple, required, form]) => ({
      kind: 'flag',
      spec: {
        ...value,
        ...((form.tuple || form.split) &&
          ['list', 'map', 'pairs'].includes(value.type) && { type: undefined }),
        multiple: value.type === 'pairs' || form.variadic ? undefined : multiple,
        required,
        ...form,
        ...(value.type === 'pairs' && form.implicit && { implicit: { a: 'b' } }),
      },
    }))
  const toggle = fc.record({
    kind: fc.constant('switch'),
    spec: fc.record({ count: fc.boolean(), optional: fc.boolean() }),
  })
  const rule = fc.constantFrom(undefined, ...(checked ? [undefined, 'conflicts', 'requires'] : []))
  return fc
    .uniqueArray(fc.tuple(fc.constantFrom(...OPTIONS), fc.oneof(flag, toggle), rule), {
      selector: ([name]) => name,
      maxLength: 4,
    })
    .map((options) =>
      options.map(([name, { kind, spec }, rule], place) => ({
        name,
        kind,
        spec: {
          ...spec,
          ...(rule && place > 0 && { [rule]: options[0][0] }),
          ...(spec.negatable && { negatable: name.length > 1 && !name.startsWith('no-') }),
          renamedFrom: [`was-${name}`],
        },
      })),
    )
}

const many = { optional: true, multiple: true }
const argumentLists = typed.chain((value) =>
  fc.constantFrom(
    [],
    [value],
    [{}, { ...value, optional: true }],
    [{ multiple: true }, value],
    [{ ...value, optional: true }, {}, many],
    [many],
  ),
)

function commandOf(depth: number, checked: boolean) {
  const commands =
    depth === 0
      ? fc.constant([])
      : fc.uniqueArray(commandOf(depth - 1, checked), { selector: ({ name }) => name, maxLength: 3 })
  return fc.record({
    name: fc.constantFrom(...COMMANDS),
    options: optionsOf(checked),
    args: checked ? argumentLists : fc.constant([many]),
    commands,
    hasAction: fc.boolean(),
    hasDefault: fc.boolean(),
    hasChain: fc.constantFrom(false, checked),
    passthrough: fc.constantFrom(false, false, false, checked, checked && 'unknown'),
    hasRest: fc.constantFrom(false, false, true),
  })
}

export const suites = (checked: boolean) => commandOf(3, checked)

const canRun = ({ commands, hasAction, hasDefault }) =>
  commands.length === 0 || (hasDefault ? canRun(commands[0]) : hasAction)

export function declare(suite, builder = app()) {
  const { options, args, commands, hasAction, hasDefault, hasChain, hasRest } = suite
  for (const { kind, name, spec } of options) builder.with((own) => own[kind](name, spec))
  for (const command of commands) {
    builder.command(command.name, { passthrough: command.passthrough }, (inner) => declare(command, inner))
  }
  if (commands.length > 0 && hasDefault) builder.defaultCommand(commands[0].name)
  // A member that needs a subcommand would be a definition error.
  const chain = commands.filter(canRun).map(({ name }) => name)
  if (chain.length > 0 && hasChain) builder.command('every', { chain })
  if (commands.length > 0 && !hasAction) return builder
  for (const [place, spec] of args.entries()) builder.arg(`arg${place}`, spec)
  return (hasRest ? builder.rest('rest') : builder).action(record)
}
