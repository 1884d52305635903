// The definition errors that a declaration cannot see when it is made: those that involve other declarations.
import { childLevel, findCommand, findReferenced, type Level, type Problem, type Trail } from '@gli-ts/tree'
import { scopeOf, trailTo } from '../config/scope.js'
import { type AppDefinition, isTopic } from '../definition/definition.js'
import { authorMistake, fullName } from '../failure/author-mistakes.js'
import { configMistakes } from './config-mistakes.js'
import type { Fault } from './fault.js'
import { metaMistakes } from './meta.js'
import { optionMistakes } from './option-mistakes.js'

type Unrunnable = Extract<Problem, { kind: 'bad-reference' | 'missing-command' }>
type Key = Extract<Problem, { kind: 'bad-reference' }>['key']

export async function definitionFaults(app: AppDefinition, level: Level): Promise<Fault[]> {
  const trail = { program: app, levels: trailTo(level), scope: await scopeOf(app, level) }
  const where = `in '${fullName(trail, level)}'`
  const mistakes = [
    ...(await idleMembers(level)),
    ...(await optionMistakes(level, trail)),
    ...metaMistakes(level),
    ...configMistakes(app, level),
  ]
  return [
    ...problemsOf(level, trail).map((problem) => authorMistake(problem, trail).message),
    ...mistakes.map((mistake) => `${where}: ${mistake}`),
  ].map((message) => ({ severity: 'error', code: 'definition', message }))
}

/** What a run would meet on reaching this level. */
function problemsOf(level: Level, { scope }: Trail): Unrunnable[] {
  const { command, options, commands, parent } = level
  const dangling = (key: Key, names: readonly string[], holds: (name: string) => unknown): Unrunnable[] =>
    names.filter((name) => !holds(name)).map((name) => ({ kind: 'bad-reference', key, name, level }))
  const isOption = (name: string): unknown => findReferenced(scope, name)
  const isMember = (name: string): unknown =>
    parent && findCommand(parent, name) && !leadsTo(parent, name, command.names)
  const idle: Unrunnable[] =
    command.runnable || commands.length > 0 || (parent && isTopic(command))
      ? []
      : [{ kind: 'missing-command', level }]
  return [
    ...idle,
    ...dangling('defaultCommand', [command.defaultCommand ?? []].flat(), (name) => findCommand(level, name)),
    ...dangling('chain', command.chain ?? [], isMember),
    ...dangling('oneOf', command.oneOf?.flat() ?? [], isOption),
    ...options.flatMap(({ conflicts = [], requires = [] }) => [
      ...dangling('conflicts', conflicts, isOption),
      ...dangling('requires', requires, isOption),
    ]),
  ]
}

/** Whether running the command `name` would come to the command with these `names`. */
function leadsTo(parent: Level, name: string, names: readonly string[]): boolean {
  const reached = new Set([name])
  for (const next of reached) for (const member of findCommand(parent, next)?.chain ?? []) reached.add(member)
  return names.some((own) => reached.has(own))
}

async function idleMembers({ command, parent }: Level): Promise<string[]> {
  const mistakes: string[] = []
  for (const name of command.chain ?? []) {
    const sibling = parent && findCommand(parent, name)
    const member = sibling && (await childLevel(parent, sibling))
    if (member && isTopic(member.command)) mistakes.push(`chain names '${name}', which is a help topic`)
    if (member?.commands.length && !member.command.runnable && member.command.defaultCommand === undefined) {
      mistakes.push(`chain names '${name}', which cannot run without a subcommand`)
    }
  }
  return mistakes
}
