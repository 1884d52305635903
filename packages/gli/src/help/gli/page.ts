import type { HelpPage, HelpSection } from '@gli-ts/help'
import type { Command, Level, Option } from '@gli-ts/tree'
import { isTopic, nodeOf } from '../../definition/definition.js'
import {
  closingSections,
  shownDefaults,
  translated,
  unshadowed,
  variableFor,
  withShownNames,
} from '../content.js'
import { type Entry, type Extras, grouped, listed, type PageRun, visible } from '../listing.js'
import { commandNotes, summaryNotes } from '../notes.js'
import { synopses } from '../synopsis.js'
import { commandsNamedAfter, isListedAsTopic } from '../topics.js'
import { argumentEntry, entry, optionEntry } from './entries.js'

/** The page of the last of `levels`, in GLI's layout. */
export async function gliPage(
  run: PageRun,
  levels: readonly Level[],
  { atLength, aliases = [] }: Extras = {},
): Promise<HelpPage> {
  const { app } = run
  const level = levels.at(-1) as Level
  const isApp = levels.length === 1
  const node = nodeOf(level)
  const onlyText = !isApp && isTopic(node)
  const longDesc = translated(run, node.longDesc)
  const defaults = await shownDefaults(level)
  const entryAt = (owner: Level) => (option: Option) => {
    const found = optionEntry(run, option, variableFor(run, owner, option))
    return atLength && option.longDesc
      ? { ...found, desc: `${found.desc}\n\n${run.t(option.longDesc)}` }
      : found
  }
  const options = (title: string, owner: Level): HelpSection[] =>
    grouped(run, title, owner.options, listed(app, owner.options), entryAt(owner))
  const inherited = (owners: readonly Level[]): Entry[] =>
    app.showInherited && !onlyText
      ? owners.flatMap((owner) => listed(app, unshadowed(run, owner, levels)).map(entryAt(owner)))
      : []
  const { desc, note } = entry(run, '', node.desc, summaryNotes(run, node))

  return {
    name: node.names[0] as string,
    summary: [desc, note].filter(Boolean).join(' ') || node.desc,
    details: isApp ? longDesc : undefined,
    sections: [
      { title: run.t('SYNOPSIS'), ...(onlyText ? { usage: [] } : await synopses(run, level, defaults[0])) },
      { title: run.t(isApp ? 'VERSION' : 'DESCRIPTION'), text: (isApp ? app.version : longDesc) ?? '' },
      { title: run.t('ARGUMENTS'), entries: argumentEntries(run, withShownNames(run, node)) },
      ...options(run.t(isApp ? 'GLOBAL OPTIONS' : 'COMMAND OPTIONS'), level),
      ...defaults.flatMap((each) =>
        options(
          run.t('OPTIONS OF {command}', { command: each.path.slice(level.path.length).join(' ') }),
          each,
        ),
      ),
      { title: run.t('INHERITED OPTIONS'), entries: inherited(levels.slice(1, -1)) },
      { title: run.t('GLOBAL OPTIONS'), entries: inherited(isApp ? [] : levels.slice(0, 1)) },
      ...commandSections(run, level),
      ...(aliases.length > 0 ? [{ title: run.t('ALIASES'), entries: aliases }] : []),
      ...closingSections(run, level, run.t(node.examples?.length === 1 ? 'EXAMPLE' : 'EXAMPLES')),
    ],
  }
}

function argumentEntries(run: PageRun, { args = [], rest }: Command): Entry[] {
  if (!rest?.desc && !args.some(({ desc, prompt }) => desc || prompt)) return []
  return [
    ...args.map((each) => argumentEntry(run, each)),
    ...(rest ? [entry(run, `-- ${rest.name}`, rest.desc, [])] : []),
  ]
}

function commandSections(run: PageRun, level: Level): HelpSection[] {
  const node = nodeOf(level)
  const entryOf = (command: Command): Entry =>
    entry(run, command.names.join(', '), command.desc, commandNotes(run, command, node))
  const sections = (title: string, commands: Command[], leading?: Entry[]): HelpSection[] =>
    commands.length > 0 || leading
      ? grouped(run, title, commands, listed(run.app, commands), entryOf, leading)
      : []
  const topics = level.commands.filter((command) => !command.group && isListedAsTopic(command))
  const commands = level.commands.filter((command) => !topics.includes(command))
  // Built-in commands beside a program's only action do not make it one command among others.
  const isOneOfSeveral = node.runnable && visible(commands).some(({ builtin }) => node.builtin || !builtin)
  const own = isOneOfSeveral ? [entry(run, run.t('<default>'), node.defaultDesc ?? node.desc, [])] : []
  return [
    ...sections(run.t('COMMANDS'), commands, own),
    ...sections(run.t(commands.length > 0 ? 'RELATED COMMANDS' : 'COMMANDS'), commandsNamedAfter(level)),
    ...sections(run.t('HELP TOPICS'), topics),
  ]
}
