import type { HelpPage, HelpSection } from '@gli-ts/help'
import { type Command, type Level, type Option, spell } from '@gli-ts/tree'
import { isTopic, nodeOf } from '../../definition/definition.js'
import type { AddedOption } from '../../definition/output.js'
import { label } from '../../message.js'
import {
  closingSections,
  shownDefaults,
  translated,
  unshadowed,
  variableFor,
  withShownNames,
} from '../content.js'
import { type Entry, type Extras, grouped, listed, type PageRun } from '../listing.js'
import { commandNotes, summaryNotes } from '../notes.js'
import { commandsNamedAfter, isListedAsTopic } from '../topics.js'
import { argumentEntry, entry, isStandard, optionEntry, sortedOptions } from './entries.js'
import { hasListedCommands, restWord, usageLines } from './usage.js'

/** The page of the last of `levels`, in the modern layout. */
export async function modernPage(
  run: PageRun,
  levels: readonly Level[],
  { atLength, aliases = [] }: Extras = {},
): Promise<HelpPage> {
  const level = levels.at(-1) as Level
  const node = nodeOf(level)
  const onlyText = levels.length > 1 && isTopic(node)
  const { desc, note } = entry(run, '', node.desc, summaryNotes(run, node))
  const action = node.runnable && hasListedCommands(level) && translated(run, node.defaultDesc)
  const details = [translated(run, node.longDesc), action && run.t('Without a command: {action}', { action })]
  return {
    name: node.names[0] as string,
    style: 'modern',
    summary: [desc, note].filter(Boolean).join(' ') || undefined,
    details: details.filter(Boolean).join('\n\n') || undefined,
    sections: [
      { title: run.t('Usage'), usage: onlyText ? [] : usageLines(run, level) },
      ...commandSections(run, level),
      { title: run.t('Aliases'), entries: aliases },
      { title: run.t('Arguments'), entries: argumentEntries(run, withShownNames(run, node)) },
      ...(onlyText ? [] : await optionSections(run, levels, atLength)),
      ...closingSections(run, level, run.t('Examples')).map((each) =>
        node.builtin ? inSentenceCase(each) : each,
      ),
    ],
    footer: footer(run, levels),
  }
}

/** The sections of built-in commands have their titles in capitals, for GLI's layout. */
function inSentenceCase(section: HelpSection): HelpSection {
  const { title } = section
  return title === title.toUpperCase()
    ? { ...section, title: title.slice(0, 1) + title.slice(1).toLowerCase() }
    : section
}

function commandSections(run: PageRun, level: Level): HelpSection[] {
  const entryOf = (command: Command): Entry =>
    entry(run, command.names.join(', '), command.desc, commandNotes(run, command, level.command))
  const sections = (title: string, commands: readonly Command[]): HelpSection[] => {
    const builtinsLast = (a: Command, b: Command): number =>
      Number(a.builtin ?? false) - Number(b.builtin ?? false)
    return grouped(
      run,
      title,
      commands.toSorted(builtinsLast),
      listed(run.app, commands).sort(builtinsLast),
      entryOf,
    )
  }
  const isTopical = (command: Command): boolean => !command.group && isListedAsTopic(command)
  const hasGroups = level.commands.some(({ group, hidden, builtin }) => group && !hidden && !builtin)
  const isOther = ({ builtin, group }: Command): boolean => Boolean(hasGroups && builtin && !group)
  const commands = level.commands.filter((command) => !isTopical(command) && !isOther(command))
  return [
    ...sections(run.t('Commands'), commands),
    ...sections(run.t('Other commands'), level.commands.filter(isOther)),
    ...sections(run.t(commands.length > 0 ? 'Related commands' : 'Commands'), commandsNamedAfter(level)),
    ...sections(run.t('Help topics'), level.commands.filter(isTopical)),
  ]
}

function argumentEntries(run: PageRun, { args = [], rest }: Command): Entry[] {
  const entries = args.map((each) => argumentEntry(run, each))
  if (rest) entries.push(entry(run, restWord(rest.name), rest.desc, []))
  return entries.some(({ desc, note }) => desc || note) ? entries : []
}

/** The level's own options, then those of a shown default command, of the levels between, and of the app. */
async function optionSections(
  run: PageRun,
  levels: readonly Level[],
  atLength?: boolean,
): Promise<HelpSection[]> {
  const level = levels.at(-1) as Level
  const own = (title: string, owner: Level, options: readonly Option[]): HelpSection[] =>
    grouped(run, title, options, sortedOptions(run, options), (option) => {
      const isBrief = (option as AddedOption).fromResult && !atLength
      const found = optionEntry(run, option, isBrief ? undefined : variableFor(run, owner, option))
      if (!atLength || !option.longDesc) return found
      return { ...found, desc: `${found.desc}\n\n${run.t(option.longDesc)}` }
    })
  const outer = (title: string, owners: readonly Level[]): HelpSection => {
    const options = owners.flatMap((owner) =>
      unshadowed(run, owner, levels).map((option) => ({
        ...option,
        // A built-in command runs without the values that the app's own commands need.
        ...(level.command.builtin && { required: false, prompt: false }),
        variable: variableFor(run, owner, option),
      })),
    )
    const shown = sortedOptions(run, options).filter((option) => !isStandard(option))
    return { title, entries: shown.map((option) => optionEntry(run, option, option.variable)) }
  }
  const declared = level.options.filter((option) => !isStandard(option))
  const version = level.options.filter((option) => isStandard(option) && !option.names.includes('help'))
  return [
    ...own(run.t('Options'), level, [...declared, ...helpOption(levels), ...version]),
    ...(await shownDefaults(level)).flatMap((each) =>
      own(
        run.t('Options of {command}', { command: each.path.slice(level.path.length).join(' ') }),
        each,
        each.options,
      ),
    ),
    outer(run.t('Inherited options'), levels.slice(1, -1)),
    outer(run.t('Global options'), levels.slice(0, -1).slice(0, 1)),
  ]
}

/** `-h, --help`, less the names that the app has taken. A command that passes on all its words has neither. */
function helpOption(levels: readonly Level[]): Option[] {
  const taken = levels.flatMap(({ options }) =>
    options.flatMap(({ builtin, names, renamedFrom = [] }) =>
      builtin && names[0] === 'help' ? [] : [...names, ...renamedFrom],
    ),
  )
  const names = ['h', 'help'].filter((name) => !taken.includes(name))
  if (names.length === 0 || levels.at(-1)?.command.passthrough === 'all') return []
  return [{ kind: 'switch', names, desc: label('Show this help'), builtin: true }]
}

function footer(run: PageRun, levels: readonly Level[]): string | undefined {
  const level = levels.at(-1) as Level
  const name = helpOption(levels)[0]?.names.at(-1)
  const hasCommands = hasListedCommands(level)
  if (!name || !(hasCommands || commandsNamedAfter(level).some(({ hidden }) => !hidden))) return undefined
  const path = hasCommands ? level.path : level.path.slice(0, -1)
  const line = [run.app.names[0], ...path, `<${run.t('command')}>`, spell(name, run.app)].join(' ')
  return run.t("Run '{command}' for more.", { command: line })
}
