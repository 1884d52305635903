import type { ArgumentDescription } from 'gli-ts'
import type { Breakage } from './change.js'
import { defaultOf, findCommand, type Place, runnerOf } from './place.js'
import { acceptanceChanges, acceptsMore, defaultChanges, matches } from './values.js'

type Arguments = readonly ArgumentDescription[]

/** Types whose values look nothing like the name of a command. */
const NEVER_A_WORD = ['integer', 'number', 'bigint', 'map', 'pairs', 'url', 'date']

/** Changes in how many words a command takes, and in what each of them means. */
export function* argumentChanges(before: Place, after: Place): Generator<Breakage> {
  if (!runsItself(before) || !runsItself(after)) return
  yield* tailChanges(before, after)
  // The members of a chain read its words, and are compared in their own right.
  if ([before, after].every(({ command }) => command.chain && command.args.length === 0)) return
  const [was, now] = [argumentsOf(before), argumentsOf(after)]

  if (after.program.arguments !== 'loose' && (fewest(now) > fewest(was) || most(now) < most(was))) {
    yield {
      code: 'arguments',
      message: `the number of arguments changed from ${range(was)} to ${range(now)}`,
    }
  }
  if (was.length > 0 && Boolean(before.command.passthrough) !== Boolean(after.command.passthrough)) {
    const reading = after.command.passthrough ? 'passed on as arguments' : 'parsed, not passed on'
    yield { code: 'arguments', message: `options after the first argument are now ${reading}` }
  }
  // Unchecked words reach the action as typed, and the JSON does not say what it makes of them.
  if (after.command.argName !== undefined) return

  for (const [place, old] of was.entries()) {
    const successor = now[place]
    if (successor && isSkippable(was, place) && isSkippable(now, place) && acceptsMore(old, successor))
      yield {
        code: 'arguments',
        message: `the argument '${old.name}' now takes words that went to a later one`,
      }
  }

  // Past this count, further words only repeat a `multiple` argument.
  const enough = Math.min(most(was), most(now), Math.max(was.length, now.length) + 1)
  for (let count = Math.max(fewest(was), fewest(now)); count <= enough; count++) {
    const successors = deal(now, count)
    for (const [index, old] of deal(was, count).entries()) {
      yield* wordChanges(old, successors[index] as ArgumentDescription, now)
    }
  }
}

/** Whether an argument passes on a word that it does not accept, as `METHOD` does in `[METHOD] URL [ITEM...]`. */
function isSkippable(args: Arguments, place: number): boolean {
  const later = args.slice(place + 1)
  return (
    args[place]?.optional === true &&
    !args[place].multiple &&
    fewest(later) > 0 &&
    most(later) > fewest(later)
  )
}

/** Changes in where the words after `--`, and unknown options, go. */
function* tailChanges(before: Place, after: Place): Generator<Breakage> {
  const [was, now] = [before.command, after.command]
  if (was.rest && !now.rest) {
    yield { code: 'arguments', message: `the words after -- no longer go to '${was.rest.name}'` }
  } else if (now.rest && !was.rest && argumentsOf(before).length > 0) {
    yield {
      code: 'arguments',
      message: `the words after -- now go to '${now.rest.name}', not to the arguments`,
    }
  }
  if (was.passthroughUnknown && !now.passthroughUnknown) {
    yield { code: 'arguments', message: 'an unknown option is no longer passed on' }
  }
}

/** Whether a word would have been accepted as the command's first argument. */
export function takesFirst(place: Place, word: string): boolean {
  const args = place.command.runnable ? argumentsOf(place) : []
  // An optional argument before a required one may be left out, and then a later one is the first.
  const firsts = args.slice(
    0,
    Math.max(
      args.findIndex(({ optional }) => !optional),
      0,
    ) + 1,
  )
  return firsts.some((first) => !NEVER_A_WORD.includes(first.type) && matches(first, word))
}

function* wordChanges(
  before: ArgumentDescription,
  after: ArgumentDescription,
  all: Arguments,
): Generator<Breakage> {
  const label = `the argument '${before.name}'`
  // A new name alone changes nothing for a script, unless the old name has gone to another position.
  if (before.name !== after.name && all.some(({ name }) => name === before.name)) {
    yield { code: 'arguments', message: `'${after.name}' now stands where ${label} stood` }
    return
  }
  yield* acceptanceChanges(label, before, after)
  if (before.optional && after.optional) yield* defaultChanges(label, before.default, after.default)
}

function runsItself(place: Place): boolean {
  return place.command.runnable === true && !defaultOf(place)
}

/** `argName` stands for any number of strings, and a chain takes what its members take. */
function argumentsOf({ command, parent }: Place, chains: readonly unknown[] = []): Arguments {
  const { args, argName, chain = [] } = command
  if (argName !== undefined) return [{ name: argName, type: 'string', optional: true, multiple: true }]
  if (args.length > 0 || !parent || chains.includes(command)) return args
  const members = chain.flatMap((name) => findCommand(parent, name) ?? [])
  return (
    members
      .map((member) => argumentsOf(runnerOf(member), [...chains, command]))
      .find(({ length }) => length > 0) ?? []
  )
}

/** The argument that each of `count` words goes to. Those that the required ones leave go to the others, from the left. */
function deal(args: Arguments, count: number): Arguments {
  let spare = count - fewest(args)
  return args.flatMap((each) => {
    const extra = each.multiple ? spare : Math.min(spare, each.optional ? 1 : 0)
    spare -= extra
    return Array<ArgumentDescription>(extra + (each.optional ? 0 : 1)).fill(each)
  })
}

function fewest(args: Arguments): number {
  return args.filter(({ optional }) => !optional).length
}

function most(args: Arguments): number {
  return args.some(({ multiple }) => multiple) ? Number.POSITIVE_INFINITY : args.length
}

function range(args: Arguments): string {
  const [low, high] = [fewest(args), most(args)]
  if (high === low) return String(low)
  return Number.isFinite(high) ? `${low}-${high}` : `${low} or more`
}
