// The synopsis lines of GLI's layout.
import { type Argument, type Command, childLevel, type Level, type Option, spell } from '@gli-ts/tree'
import { isTopic } from '../definition/definition.js'
import { withShownNames } from './content.js'
import { withValue } from './gli/entries.js'
import { compare, listed, type PageRun, shownNames, visible } from './listing.js'

/** A level's synopsis lines, and the shorter ones to fall back on if the format allows that. */
export async function synopses(
  run: PageRun,
  level: Level,
  shownDefault: Level | undefined,
): Promise<{ usage: string[]; compact?: string[] }> {
  const { app } = run
  const { runnable, defaultCommand } = level.command
  const commands = listed(app, level.commands)
  const own = runnable || commands.length === 0 ? [ownSynopsis(run, level)] : []
  // Unless asked to, the app's page names no command here, so that it runs no block and imports no module.
  if (level.path.length === 0) {
    const preset = shownDefault && ownSynopsis(run, { ...shownDefault, path: [`[${shownDefault.path[0]}]`] })
    return {
      usage: [...own, preset, commands.length > 0 && anyCommand(run, level)].flatMap((each) => each || []),
    }
  }

  const isDefault = (command: Command): boolean => command.names.includes(defaultCommand as string)
  commands.sort((a, b) => Number(isDefault(b)) - Number(isDefault(a)))
  const subcommands = await Promise.all(commands.map((command) => childLevel(level, command)))
  const lines = (describe: (run: PageRun, options: Option[]) => string): string[] => [
    ...own,
    ...subcommands
      .filter(({ command }) => !isTopic(command))
      .map(({ command, options }) => {
        const name = isDefault(command) ? `[${command.names[0]}]` : command.names[0]
        return line(stem(run, level), name, describe(run, visible(options)), wordsText(run, command))
      }),
  ]
  if (app.synopsis === 'compact') return { usage: lines(compactOptions) }
  const usage = lines(fullOptions)
  return app.synopsis === 'terminal' ? { usage, compact: lines(compactOptions) } : { usage }
}

/** The one line that sums up a level. */
export function firstSynopsis(run: PageRun, level: Level): string {
  return level.command.runnable || visible(level.commands).length === 0
    ? ownSynopsis(run, level)
    : anyCommand(run, level)
}

export function argumentsText({ args = [], argName }: Command): string {
  if (!argName) return args.map(argumentText).join(' ')
  const { text, optional, multiple } = argName
  return (optional ? `[${text}]` : text) + (multiple ? `[, ${text}]*` : '')
}

function wordsText(run: PageRun, command: Command): string {
  return line(argumentsText(withShownNames(run, command)), command.rest && `[-- ${command.rest.name}...]`)
}

function argumentText(argument: Argument): string {
  const { name, optional, multiple } = argument
  return (optional || argument.default !== undefined ? `[${name}]` : name) + (multiple ? '...' : '')
}

function ownSynopsis(run: PageRun, level: Level): string {
  return line(stem(run, level), wordsText(run, level.command))
}

function anyCommand(run: PageRun, level: Level): string {
  const isApp = level.path.length === 0
  const word = run.t(isApp ? 'command' : 'subcommand')
  const name = level.command.defaultCommand === undefined ? word : `[${word}]`
  return line(
    stem(run, level),
    name,
    run.t(isApp ? '[command options]' : '[subcommand options]'),
    run.t('[arguments...]'),
  )
}

function stem(run: PageRun, { path, options }: Level): string {
  const hasOptions = path.length > 0 && visible(options).length > 0
  return line(
    run.app.names[0],
    run.t('[global options]'),
    ...path,
    hasOptions ? run.t('[command options]') : '',
  )
}

function fullOptions(run: PageRun, options: readonly Option[]): string {
  const texts = options.map((option) => {
    const forms = shownNames(option)
      .map((name) => (option.kind === 'flag' ? withValue(run, name, option, ' ') : spell(name, run.app)))
      .join('|')
    return option.required ? forms : `[${forms}]`
  })
  return texts.sort(compare).join(' ')
}

function compactOptions(run: PageRun, options: readonly Option[]): string {
  return options.length > 0 ? run.t('[subcommand options]') : ''
}

function line(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ')
}
