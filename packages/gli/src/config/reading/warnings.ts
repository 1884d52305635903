// Warnings of the keys in a file that mean nothing, have a new name, or may not stand there.
import { type Command, findCommand, type Level, longestName, type Option } from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import { placeOf } from '../../failure/place.js'
import { namesOf, suggest } from '../../failure/suggestions.js'
import { visible } from '../../help/listing.js'
import { joined, type Message, msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { quote } from '../../text/quote.js'
import {
  ALIASES,
  COMMANDS,
  commandKeys,
  dataNames,
  fileKeys,
  formerKeys,
  optionFor,
  optionKeys,
  PROFILES,
  sectionOwners,
  settable,
} from '../keys.js'
import { warnAtOnce } from '../project/at-once.js'
import { messagesIn } from './failures.js'
import type { ConfigFiles } from './files.js'
import { maskedKeyIn, shownKey } from './secrets.js'
import { type Found, isUnset, noSection, type Section } from './sections.js'
import type { ConfigView } from './state.js'

/** What Ruby GLI's `initconfig` writes of itself, and the key that points an editor at a schema. */
const TOLERATED = ['help', 'version', '_doc', 'initconfig', '$schema']
const MOST_WARNINGS = 10

interface Stray {
  readonly section: Section
  readonly key: string
  readonly advise: (key: string) => Message | undefined
}

export function warnOf(
  run: RunView,
  { whole, files }: Pick<ConfigView, 'whole' | 'files'>,
  levels: readonly Level[],
): void {
  const { ignored, others } = keyWarnings(files, levels, run.app)
  for (const warning of ignored) warnAtOnce(run, warning)
  for (const warning of [...messagesIn(whole.warnings), ...others]) run.warn(warning)
}

/** The warnings for the sections of `levels`. Other sections need no block to run. `ignored` is what only the user can set. */
function keyWarnings(
  files: ConfigFiles,
  levels: readonly Level[],
  app: AppDefinition,
): Record<'ignored' | 'others', Message[]> {
  const { legacy } = app
  const ignored: Message[] = []
  const strays: Stray[] = []
  const others: Message[] = []
  const collect = (section: Section, keys: readonly string[], advise: Stray['advise']): void => {
    const known = new Set([...keys, ...TOLERATED])
    // People keep YAML anchors under `x-` keys.
    for (const key of section.keys())
      if (!known.has(key) && !key.startsWith('x-')) strays.push({ section, key, advise })
  }
  for (const level of new Map(levels.map((level) => [level.path.join(' '), level])).values()) {
    const sections = files.sections(level)
    if (sections.length === 0) continue
    const sharing = legacy ? levels.filter((other) => sectionOwners(other, legacy).includes(level)) : [level]
    const options = sharing.flatMap(settable)
    for (const section of sections) {
      const isProfile = !level.parent && section.prefix !== ''
      const own = [
        COMMANDS,
        ...(level.parent ? [] : dataNames(app)),
        ...(section.prefix ? [] : fileKeys(app)),
      ]
      const allowed = options.filter((option) => !(isProfile && option === app.config?.profile))
      collect(section, [...own, ...allowed.flatMap(optionKeys)], (key) =>
        isProfile && (fileKeys(app).includes(key) || optionFor(key, options))
          ? msg('it belongs at the top of the file, not in a profile')
          : optionAdvice(key, level, allowed, own),
      )
      if (app.config?.profile && !section.prefix) others.push(...sectionWarnings(section, PROFILES))
      if (section.file.project) ignored.push(...userOnlyWarnings(section, options))
    }
    const below = sections.flatMap((section) => section.below([COMMANDS], true))
    for (const section of below)
      collect(section, level.commands.flatMap(commandKeys), (key) =>
        spellingAdvice(key, namesOf(level.commands)),
      )
    others.push(...renamings(sections, options), ...renamings(below, level.commands))
    if (app.aliases && !level.parent)
      others.push(...sections.flatMap((section) => aliasWarnings(section, level, app)))
  }
  const masked = levels.flatMap(({ options }) => options.filter(({ mask }) => mask))
  const more = strays.length - MOST_WARNINGS
  others.push(
    ...strays.slice(0, MOST_WARNINGS).map((stray) => warningFor(stray, masked)),
    ...(more > 0
      ? [msg(more === 1 ? '{count} more unknown key' : '{count} more unknown keys', { count: more })]
      : []),
  )
  return { ignored, others }
}

/** The values that messages about a key share. */
function factsOf({ source }: Found): { place: ReturnType<typeof placeOf>; key: string } {
  return { place: placeOf(source), key: quote(source.key) }
}

function userOnlyWarnings(section: Section, options: readonly Option[]): Message[] {
  return section
    .find(options.filter(({ userOnly }) => userOnly).flatMap(optionKeys))
    .filter(({ node }) => !isUnset(node))
    .map((found) =>
      msg(
        '{place}: {key} is ignored: only your own config file can set it, not a project file',
        factsOf(found),
      ),
    )
}

function renamings(sections: readonly Section[], subjects: readonly (Option | Command)[]): Message[] {
  return subjects.flatMap((subject) => {
    if (!subject.renamedFrom) return []
    const name = quote('kind' in subject ? longestName(subject) : (subject.names[0] as string))
    return sections
      .flatMap((section) => section.find(formerKeys(subject)))
      .map((found) => msg('{place}: {key} has been renamed to {name}', { ...factsOf(found), name }))
  })
}

function sectionWarnings(top: Section, key: string): Message[] {
  return top
    .find([key])
    .flatMap(({ node, source }) => (node.kind === 'map' || isUnset(node) ? [] : noSection(source)))
}

function aliasWarnings(top: Section, root: Level, { prefixes }: AppDefinition): Message[] {
  const hidden = top
    .below([ALIASES], true)
    .flatMap((section) =>
      section.find([...section.keys()].filter((name) => findCommand(root, name, prefixes))),
    )
  return [
    ...sectionWarnings(top, ALIASES),
    ...hidden.map((found) =>
      msg('{place}: {key} is ignored: an alias cannot hide a command', factsOf(found)),
    ),
  ]
}

function optionAdvice(
  key: string,
  level: Level,
  options: readonly Option[],
  own: readonly string[],
): Message | undefined {
  if (optionFor(key, visible(level.options))) return msg('a file cannot set that option')
  if (namesOf(level.commands).includes(key))
    return msg("a command's section belongs under {key}", { key: quote(COMMANDS) })
  return spellingAdvice(key, [...own, ...visible(options).map(longestName)])
}

/** A question with the names that `word` is close to, if there are any. */
export function spellingAdvice(word: string, names: readonly string[]): Message | undefined {
  const near = suggest(word, names).map(quote)
  const name = near.pop()
  if (name === undefined) return undefined
  return near.length === 0
    ? msg('did you mean {name}?', { name })
    : msg('did you mean {names} or {name}?', { names: near.join(', '), name })
}

function warningFor({ section, key, advise }: Stray, masked: readonly Option[]): Message {
  const { source } = section.find([key])[0] as Found
  const place = placeOf(source)
  const advice = advise(key)
  const start = maskedKeyIn(key, masked)
  // One letter more is a typo, not a value.
  if (start !== undefined && key.length > start.length + 1)
    return msg('{place}: unknown key that starts with {key}; is its value set apart from it?', {
      place,
      key: quote(start),
    })
  const { entries } = section.map
  const before = entries[entries.findIndex((entry) => entry.key === key) - 1]
  const lacksValue = before && (isUnset(before.node) || before.line === source.line)
  if (lacksValue && !advice && optionFor(before.key, masked)) {
    const facts = { place, key: quote(before.key) }
    return msg("{place}: unknown key after {key}; if it is that key's value, put it in quotes there", facts)
  }
  return joined(
    [msg('{place}: unknown key {key}', { place, key: quote(section.prefix + shownKey(key)) }), advice],
    '; ',
  )
}
