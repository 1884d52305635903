// The parts of a page that are the same in both styles.
import type { HelpSection } from '@gli-ts/help'
import { type Command, childLevel, findCommand, type Level, type Option, variableOf } from '@gli-ts/tree'
import { nodeOf } from '../definition/definition.js'
import type { PageRun } from './listing.js'

/** One of the app's own texts in the run's language. */
export function translated(run: PageRun, text: string | undefined): string | undefined {
  return text && run.t(text)
}

/** A command with the names of its arguments as they are shown. Those of a built-in one are gli-ts's own words. */
export function withShownNames(run: PageRun, command: Command): Command {
  if (!command.builtin) return command
  const { args, argName } = command
  return {
    ...command,
    args: args?.map((each) => ({ ...each, name: run.t(each.name) })),
    argName: argName && { ...argName, text: run.t(argName.text) },
  }
}

/** The environment variable that sets an option. */
export function variableFor({ app }: PageRun, owner: Level, option: Option): string | undefined {
  return (option === app.config?.flag ? app.config.spec.env : undefined) ?? variableOf(app, owner, option)
}

/** The default command whose options this level shows, and so on down. */
export async function shownDefaults(level: Level): Promise<Level[]> {
  const { showDefaultOptions, defaultCommand = '' } = nodeOf(level)
  const command = showDefaultOptions && findCommand(level, defaultCommand)
  if (!command) return []
  const child = await childLevel(level, command)
  return [child, ...(await shownDefaults(child))]
}

/** An outer level's options, less the names that a level further in has taken over. */
export function unshadowed(run: PageRun, owner: Level, levels: readonly Level[]): Option[] {
  const inner = levels.slice(levels.indexOf(owner) + 1).flatMap((level) => level.options)
  const taken = new Set(inner.flatMap((option) => option.names))
  return owner.options.flatMap((option) => {
    const names = option.names.filter((name) => !taken.has(name))
    if (names.length === option.names.length) return option
    // The variable is named after the longest name, which may be the one that was taken.
    return names.length > 0 ? { ...option, names, env: variableFor(run, owner, option) ?? false } : []
  })
}

/** A level's examples under `title`, and then the sections that the app wrote. */
export function closingSections(run: PageRun, level: Level, title: string): HelpSection[] {
  const { examples = [], helpSections = [] } = nodeOf(level)
  return [
    { title, examples: examples.map(({ line, desc }) => ({ line, desc: translated(run, desc) })) },
    ...helpSections.map(({ title, text }) => ({ title: run.t(title), text: run.t(text) })),
  ]
}
