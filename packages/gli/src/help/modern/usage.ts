import type { Argument, Command, Level } from '@gli-ts/tree'
import { withShownNames } from '../content.js'
import { type PageRun, visible } from '../listing.js'
import { isListedAsTopic } from '../topics.js'

/** One line for a level's own action, and one for its commands. */
export function usageLines(run: PageRun, level: Level): string[] {
  const { runnable, defaultCommand } = level.command
  const start = [run.app.names[0], ...level.path].join(' ')
  const options = run.t('[options]')
  const hasCommands = hasListedCommands(level)
  const command = run.t('command')
  return [
    (runnable || !hasCommands) &&
      [start, options, ...argumentWords(withShownNames(run, level.command))].join(' '),
    hasCommands && `${start} ${defaultCommand === undefined ? `<${command}>` : `[${command}]`} ${options}`,
  ].filter((line) => line !== false)
}

export function hasListedCommands({ commands }: Level): boolean {
  return visible(commands).some((command) => !isListedAsTopic(command))
}

/** `<name>`, unless the author has written the brackets. */
export function angled(name: string): string {
  return name.includes('<') ? name : `<${name}>`
}

export function argumentWord(argument: Argument): string {
  const { name, optional, multiple } = argument
  return (optional || argument.default !== undefined ? `[${name}]` : angled(name)) + (multiple ? '...' : '')
}

export function restWord(name: string): string {
  return `-- ${angled(name)}...`
}

function argumentWords({ args = [], argName, rest }: Command): string[] {
  const words = argName ? [freeWords(argName)] : args.map(argumentWord)
  return rest ? [...words, `[${restWord(rest.name)}]`] : words
}

/** A command's `argName` may be a whole phrase of syntax, such as `name [url]`. */
function freeWords({ text, optional, multiple }: NonNullable<Command['argName']>): string {
  const isSyntax = !optional && /[\s[<]|\.\.\./.test(text)
  return isSyntax ? text + (multiple ? '...' : '') : argumentWord({ name: text, optional, multiple })
}
