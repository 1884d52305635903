import type { Layer, LayerValue, Level, Option, RawValue } from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import { BadConfig } from '../../errors.js'
import { placeOf } from '../../failure/place.js'
import { msg } from '../../message.js'
import { quote } from '../../text/quote.js'
import { COMMANDS, commandKeys, isSettable, optionKeys, PROFILES, sectionOwners } from '../keys.js'
import { rawValue } from './file-values.js'
import { type FilePart, type Found, isUnset, Section } from './sections.js'

/** The config files of a run, the winning one first, seen through the command tree. */
export class ConfigFiles {
  readonly roots: Section[]

  /** `userFiles` gives the user's own files, where a project file hides them. */
  constructor(
    files: readonly FilePart[],
    private readonly app: AppDefinition,
    private readonly userFiles?: () => ConfigFiles,
  ) {
    this.roots = files.map((file) => new Section(file))
  }

  /** A level's sections in every file. A value that stands in a section's place is passed over. */
  sections(level: Level): Section[] {
    return this.roots.flatMap((root) => sectionsIn(root, level, true))
  }

  /** The keys that set an option, all in one file. */
  find(option: Option, level: Level): Found[] {
    if (this.roots.length === 0 || !isSettable(option, level)) return []
    if (option.userOnly && this.userFiles) return this.userFiles().find(option, level)
    const keys = optionKeys(option)
    for (const root of this.roots) {
      if ((option.userOnly && root.file.project) || (root.prefix && option === this.app.config?.profile))
        continue
      for (const owner of sectionOwners(level, this.app.legacy)) {
        const found = sectionsIn(root, owner)
          .flatMap((section) => section.find(keys))
          .filter(({ node }) => !isUnset(node) && !(keys.includes(COMMANDS) && node.kind === 'map'))
        if (found.length > 0) return found
      }
    }
    return []
  }

  /** The config layer of an option. */
  readonly layer: Layer = Object.assign(
    (option: Option, level: Level): LayerValue | undefined => {
      const found = this.find(option, level)
      return found.length === 0 || isTurnedOff(found, option) ? undefined : agreed(found, option)
    },
    { everyValue: (option: Option, level: Level): RawValue[] => this.everyValue(option, level) },
  )

  /** What any file or profile has for an option, in effect or not. `true` and `false` only turn it on or off. */
  private everyValue(option: Option, level: Level): RawValue[] {
    const values = this.roots
      .flatMap((root) => [
        root,
        ...root.below([PROFILES], true).flatMap((all) => all.below([...all.keys()], true)),
      ])
      .flatMap((top) =>
        sectionOwners(level, this.app.legacy).flatMap((owner) => sectionsIn(top, owner, true)),
      )
      .flatMap((section) => section.find(optionKeys(option)))
      .filter(({ node }) => !isUnset(node) && !(node.kind === 'scalar' && typeof node.value === 'boolean'))
      .map(({ node }) => rawValue(node, option))
    try {
      return values.concat(this.userFiles?.().everyValue(option, level) ?? [])
    } catch {
      // The hidden file is bad, and so has no values.
      return values
    }
  }
}

function sectionsIn(root: Section, { parent, command }: Level, lenient = false): Section[] {
  if (!parent) return [root]
  const ownsKey = parent.options.some(({ names }) => names.includes(COMMANDS))
  return sectionsIn(root, parent, lenient)
    .flatMap((section) => section.below([COMMANDS], lenient || ownsKey))
    .flatMap((commands) => commands.below(commandKeys(command), lenient))
}

/** Where `true` stands for the bare flag, `false` is no text either. Without a `--no-` form, it leaves the flag out. */
function isTurnedOff(found: readonly Found[], { implicit, negatable, type = 'string' }: Option): boolean {
  const hasBareForm = implicit === true && typeof type === 'string' && type !== 'boolean'
  return (
    hasBareForm && !negatable && found.every(({ node }) => node.kind === 'scalar' && node.value === false)
  )
}

/** Ruby GLI writes a value under each of an option's names. Should they differ, none can be preferred. */
function agreed(found: readonly Found[], option: Option): LayerValue {
  const [first, ...others] = found as [Found, ...Found[]]
  const value = rawValue(first.node, option)
  const rival = others.find(({ node }) => JSON.stringify(rawValue(node, option)) !== JSON.stringify(value))
  if (!rival) return { value, source: first.source }
  const { source } = rival
  const facts = { place: placeOf(source), key: quote(source.key), other: quote(first.source.key) }
  const { line } = first.source
  throw new BadConfig(
    line
      ? msg('{place}: {key} and {other} on line {line} give one option different values', {
          ...facts,
          line: `${line}`,
        })
      : msg('{place}: {key} and {other} give one option different values', facts),
    { source },
  )
}
