import { type Argument, type Command, childLevel, type Level, type Option, spell } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import { withValue } from './entries.js'
import { compare, listed, visible } from './listing.js'

/** A level's synopsis lines, and the shorter ones to fall back on if the format allows that. */
export async function synopses(
  app: AppDefinition,
  level: Level,
  shownDefault: Level | undefined,
): Promise<{ usage: string[]; compact?: string[] }> {
  const { runnable, defaultCommand } = level.command
  const commands = listed(app, level.commands)
  const own = runnable || commands.length === 0 ? [ownSynopsis(app, level)] : []
  // Unless asked to, the app's page names no command here, so that it runs no block and imports no module.
  if (level.path.length === 0) {
    const preset = shownDefault && ownSynopsis(app, { ...shownDefault, path: [`[${shownDefault.path[0]}]`] })
    return {
      usage: [...own, preset, commands.length > 0 && anyCommand(app, level)].flatMap((each) => each || []),
    }
  }

  const isDefault = (command: Command): boolean => command.names.includes(defaultCommand as string)
  commands.sort((a, b) => Number(isDefault(b)) - Number(isDefault(a)))
  const subcommands = await Promise.all(commands.map((command) => childLevel(level, command)))
  const lines = (describe: (options: Option[]) => string): string[] => [
    ...own,
    ...subcommands.map(({ command, options }) => {
      const name = isDefault(command) ? `[${command.names[0]}]` : command.names[0]
      return line(stem(app, level), name, describe(visible(options)), wordsText(command))
    }),
  ]
  if (app.synopsis === 'compact') return { usage: lines(compactOptions) }
  const usage = lines(fullOptions)
  return app.synopsis === 'terminal' ? { usage, compact: lines(compactOptions) } : { usage }
}

/** The one line that sums up a level under an error message. */
export function briefSynopsis(app: AppDefinition, level: Level): string {
  return level.command.runnable || visible(level.commands).length === 0
    ? ownSynopsis(app, level)
    : anyCommand(app, level)
}

export function argumentsText({ args = [], argName }: Command): string {
  if (!argName) return args.map(argumentText).join(' ')
  const { text, optional, multiple } = argName
  return (optional ? `[${text}]` : text) + (multiple ? `[, ${text}]*` : '')
}

function wordsText(command: Command): string {
  return line(argumentsText(command), command.rest && `[-- ${command.rest.name}...]`)
}

function argumentText(argument: Argument): string {
  const { name, optional, multiple } = argument
  return (optional || argument.default !== undefined ? `[${name}]` : name) + (multiple ? '...' : '')
}

function ownSynopsis(app: AppDefinition, level: Level): string {
  return line(stem(app, level), wordsText(level.command))
}

function anyCommand(app: AppDefinition, level: Level): string {
  const word = level.path.length === 0 ? 'command' : 'subcommand'
  const name = level.command.defaultCommand === undefined ? word : `[${word}]`
  return line(stem(app, level), name, `[${word} options] [arguments...]`)
}

function stem(app: AppDefinition, { path, options }: Level): string {
  const hasOptions = path.length > 0 && visible(options).length > 0
  return line(app.names[0], '[global options]', ...path, hasOptions ? '[command options]' : '')
}

function fullOptions(options: readonly Option[]): string {
  const texts = options.map((option) => {
    const forms = option.names
      .map(spell)
      .map((spelling) => (option.kind === 'flag' ? withValue(spelling, option, ' ') : spelling))
      .join('|')
    return option.required ? forms : `[${forms}]`
  })
  return texts.sort(compare).join(' ')
}

function compactOptions(options: readonly Option[]): string {
  return options.length > 0 ? '[subcommand options]' : ''
}

function line(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ')
}
