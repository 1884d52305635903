// Warnings of the keys in a file that mean nothing, or have a new name.
import { type Command, findCommand, type Level, longestName, type Option } from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import { placeOf } from '../../failure/place.js'
import { namesOf, suggest } from '../../failure/suggestions.js'
import { visible } from '../../help/listing.js'
import { quote, series } from '../../text/quote.js'
import {
  ALIASES,
  COMMANDS,
  commandKeys,
  dataNames,
  formerKeys,
  HIDES_COMMAND,
  optionFor,
  optionKeys,
  sectionOwners,
  settable,
} from '../keys.js'
import type { ConfigFiles } from './files.js'
import { maskedKeyIn, shownKey } from './secrets.js'
import { type Found, isUnset, type Section } from './sections.js'

/** What Ruby GLI's `initconfig` writes of itself, and the key that points an editor at a schema. */
const TOLERATED = ['help', 'version', '_doc', 'initconfig', '$schema']
const MOST_WARNINGS = 10

interface Stray {
  readonly section: Section
  readonly key: string
  readonly advise: (key: string) => string
}

/** The warnings for the sections of `levels`. Other sections need no block to run. */
export function keyWarnings(files: ConfigFiles, levels: readonly Level[], app: AppDefinition): string[] {
  const { legacy } = app
  const strays: Stray[] = []
  const others: string[] = []
  const collect = (sections: readonly Section[], keys: readonly string[], advise: Stray['advise']): void => {
    const known = new Set([...keys, ...TOLERATED])
    for (const section of sections) {
      // People keep YAML anchors under `x-` keys.
      for (const key of section.keys())
        if (!known.has(key) && !key.startsWith('x-')) strays.push({ section, key, advise })
    }
  }
  for (const level of new Map(levels.map((level) => [level.path.join(' '), level])).values()) {
    const sections = files.sections(level)
    if (sections.length === 0) continue
    const sharing = legacy ? levels.filter((other) => sectionOwners(other, legacy).includes(level)) : [level]
    const options = sharing.flatMap(settable)
    const own = [COMMANDS, ...(level.parent ? [] : dataNames(app))]
    collect(sections, [...own, ...options.flatMap(optionKeys)], (key) =>
      optionAdvice(key, level, options, own),
    )
    const below = sections.flatMap((section) => section.below([COMMANDS], true))
    if (below.length > 0)
      collect(below, level.commands.flatMap(commandKeys), (key) =>
        spellingAdvice(key, namesOf(level.commands)),
      )
    others.push(...renamings(sections, options), ...renamings(below, level.commands))
    if (app.aliases && !level.parent)
      others.push(...sections.flatMap((section) => aliasWarnings(section, level, app)))
  }
  const masked = levels.flatMap(({ options }) => options.filter(({ mask }) => mask))
  const more = strays.length - MOST_WARNINGS
  return [
    ...others,
    ...strays.slice(0, MOST_WARNINGS).map((stray) => warningFor(stray, masked)),
    ...(more > 0 ? [`${more} more unknown keys`] : []),
  ]
}

function renamings(sections: readonly Section[], subjects: readonly (Option | Command)[]): string[] {
  return subjects.flatMap((subject) => {
    if (!subject.renamedFrom) return []
    const name = 'kind' in subject ? longestName(subject) : (subject.names[0] as string)
    return sections
      .flatMap((section) => section.find(formerKeys(subject)))
      .map(({ source }) => `${placeOf(source)}: ${quote(source.key)} has been renamed to ${quote(name)}`)
  })
}

function aliasWarnings(top: Section, root: Level, { prefixes }: AppDefinition): string[] {
  const misplaced = top.find([ALIASES]).filter(({ node }) => node.kind !== 'map' && !isUnset(node))
  const hidden = top
    .below([ALIASES], true)
    .flatMap((section) =>
      section.find([...section.keys()].filter((name) => findCommand(root, name, prefixes))),
    )
  return [
    ...misplaced.map(({ source }) => `${placeOf(source)}: ${quote(ALIASES)} must be a section of keys`),
    ...hidden.map(({ source }) => `${placeOf(source)}: ${quote(source.key)} is ignored: ${HIDES_COMMAND}`),
  ]
}

function optionAdvice(key: string, level: Level, options: readonly Option[], own: readonly string[]): string {
  if (optionFor(key, visible(level.options))) return '; a file cannot set that option'
  if (namesOf(level.commands).includes(key)) return `; a command's section belongs under '${COMMANDS}'`
  return spellingAdvice(key, [...own, ...visible(options).map(longestName)])
}

function spellingAdvice(key: string, names: readonly string[]): string {
  const suggestions = suggest(key, names).map(quote)
  return suggestions.length > 0 ? `; did you mean ${series(suggestions, 'or')}?` : ''
}

function warningFor({ section, key, advise }: Stray, masked: readonly Option[]): string {
  const { source } = section.find([key])[0] as Found
  const advice = advise(key)
  const start = maskedKeyIn(key, masked)
  // One letter more is a typo, not a value.
  if (start !== undefined && key.length > start.length + 1) {
    return `${placeOf(source)}: unknown key that starts with ${quote(start)}; is its value set apart from it?`
  }
  const before = section.before(key)
  const lacksValue = before && (isUnset(before.node) || before.line === source.line)
  if (lacksValue && advice === '' && optionFor(before.key, masked)) {
    return `${placeOf(source)}: unknown key after ${quote(before.key)}; if it is that key's value, put it in quotes there`
  }
  return `${placeOf(source)}: unknown key ${quote(source.key.slice(0, source.key.length - key.length) + shownKey(key))}${advice}`
}
