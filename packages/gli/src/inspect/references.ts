// The definition errors that a declaration cannot see when it is made.
import {
  type Argument,
  findCommand,
  findReferenced,
  type Level,
  type Option,
  resolveOption,
} from '@gli-ts/tree'
import type { AppDefinition } from '../dsl/definition.js'
import { optionName } from '../failure/invalid-value.js'
import { errorOf } from '../failure/problems.js'
import { valueText } from '../help/value-text.js'
import type { Fault } from './fault.js'
import { scopeOf, trailTo } from './scope.js'

export async function definitionFaults(app: AppDefinition, level: Level): Promise<Fault[]> {
  const { command, options, commands, parent } = level
  const scope = await scopeOf(app, level)
  const trail = { program: app, levels: trailTo(level), scope }
  const where = `in '${[app.names[0], ...level.path].join(' ')}'`
  const messages: string[] = []
  const refer = (
    key: 'defaultCommand' | 'chain' | 'conflicts' | 'requires' | 'oneOf',
    names: readonly string[] = [],
    holds = (name: string): unknown => findReferenced(scope, name),
  ): void => {
    for (const name of names)
      if (!holds(name)) messages.push(errorOf({ kind: 'bad-reference', key, name, level }, trail).message)
  }

  if (!command.runnable && commands.length === 0)
    messages.push(errorOf({ kind: 'missing-command', level }, trail).message)
  if (command.defaultCommand !== undefined)
    refer('defaultCommand', [command.defaultCommand], (name) => findCommand(level, name))
  if (parent)
    refer(
      'chain',
      command.chain,
      (name) => findCommand(parent, name) && !leadsTo(parent, name, command.names),
    )
  refer('oneOf', command.oneOf?.flat())
  for (const option of options) {
    refer('conflicts', option.conflicts)
    refer('requires', option.requires)
    if (option.required && option.default !== undefined) {
      messages.push(`${where}: ${optionName(option)} is required, so its default is never used`)
    }
    const twin = app.legacy && parent && sharedEarlier(option, level, scope)
    if (twin)
      messages.push(
        `${where}: with legacy handling, ${optionName(option)} shares a name with an option of '${twin.path.join(' ')}'`,
      )
  }
  for (const subject of [...options, ...(command.args ?? [])]) {
    if (!(await breaksOwnRule(subject, level))) continue
    messages.push(
      `${where}: the default of ${'kind' in subject ? optionName(subject) : subject.name} does not fit its type or mustMatch`,
    )
  }
  return messages.map((message) => ({ severity: 'error', code: 'definition', message }))
}

/** Whether running the command `name` would come to the command with these `names`. */
function leadsTo(parent: Level, name: string, names: readonly string[]): boolean {
  const reached = new Set([name])
  for (const next of reached) for (const member of findCommand(parent, next)?.chain ?? []) reached.add(member)
  return names.some((own) => reached.has(own))
}

function sharedEarlier(option: Option, level: Level, scope: readonly Level[]): Level | undefined {
  const place = scope.findIndex(({ path }) => path.join(' ') === level.path.join(' '))
  return scope.slice(1, place).find((earlier) => option.names.some((name) => findReferenced([earlier], name)))
}

/** Whether the default would be refused if it were typed. What a function or schema gives has no text to try. */
async function breaksOwnRule(subject: Option | Argument, level: Level): Promise<boolean> {
  const { type, mustMatch, multiple, default: value } = subject
  if (value === undefined || value === '' || typeof (type ?? '') !== 'string') return false
  const texts = (multiple ? [value].flat() : [value]).map(valueText)
  const flag: Option = { kind: 'flag', names: [], type, mustMatch, multiple }
  return type !== 'map' && (await resolveOption(flag, level, new Map([[flag, texts]]))).problem !== undefined
}
