import { type Level, longestName, type Option } from '@gli-ts/tree'
import { placeOf } from '../failure/place.js'
import { namesOf, suggest } from '../failure/suggestions.js'
import { visible } from '../help/listing.js'
import { quote, series } from '../text/quote.js'
import type { ConfigFiles } from './files.js'
import { COMMANDS, commandKeys, optionFor, optionKeys, sectionOwners, settable } from './keys.js'
import type { Section } from './sections.js'

/** What Ruby GLI's `initconfig` writes of itself, and the key that points an editor at a schema. */
const TOLERATED = ['help', 'version', '_doc', 'initconfig', '$schema']
const MOST_WARNINGS = 10

interface Stray {
  readonly section: Section
  readonly key: string
  readonly advise: (key: string) => string
}

/** A warning for each key in the sections of `levels` that means nothing. Other sections need no block to run. */
export function unknownKeys(
  files: ConfigFiles,
  levels: readonly Level[],
  legacy: boolean | undefined,
): string[] {
  const strays: Stray[] = []
  const collect = (sections: readonly Section[], keys: readonly string[], advise: Stray['advise']): void => {
    const known = new Set([...keys, ...TOLERATED])
    for (const section of sections)
      for (const key of section.keys()) if (!known.has(key)) strays.push({ section, key, advise })
  }
  for (const level of new Map(levels.map((level) => [level.path.join(' '), level])).values()) {
    const sections = files.sections(level)
    if (sections.length === 0) continue
    const sharing = legacy ? levels.filter((other) => sectionOwners(other, legacy).includes(level)) : [level]
    const options = sharing.flatMap(settable)
    collect(sections, [COMMANDS, ...options.flatMap(optionKeys)], (key) => optionAdvice(key, level, options))
    const below = sections.flatMap((section) => section.below([COMMANDS], true))
    if (below.length > 0)
      collect(below, level.commands.flatMap(commandKeys), (key) =>
        spellingAdvice(key, namesOf(level.commands)),
      )
  }
  const more = strays.length - MOST_WARNINGS
  return [
    ...strays.slice(0, MOST_WARNINGS).flatMap(warningsFor),
    ...(more > 0 ? [`${more} more unknown keys`] : []),
  ]
}

function optionAdvice(key: string, level: Level, options: readonly Option[]): string {
  if (optionFor(key, visible(level.options))) return '; a file cannot set that option'
  if (namesOf(level.commands).includes(key)) return `; a command's section belongs under '${COMMANDS}'`
  return spellingAdvice(key, [COMMANDS, ...visible(options).map(longestName)])
}

function spellingAdvice(key: string, names: readonly string[]): string {
  const suggestions = suggest(key, names).map(quote)
  return suggestions.length > 0 ? `; did you mean ${series(suggestions, 'or')}?` : ''
}

function warningsFor({ section, key, advise }: Stray): string[] {
  return section
    .find([key])
    .slice(0, 1)
    .map(({ source }) => `${placeOf(source)}: unknown key ${quote(source.key)}${advise(key)}`)
}
