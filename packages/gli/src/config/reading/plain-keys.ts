import { findCommand, type Level } from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import { ALIASES, COMMANDS, dataNames, fileKeys, PROFILES, settable } from '../keys.js'
import type { ConfigFiles } from './files.js'
import type { Section } from './sections.js'

/** Whether every key in the sections of `levels` is plainly right. If not, `warnings.ts` loads and takes a closer look. */
export function hasOnlyPlainKeys(files: ConfigFiles, levels: readonly Level[], app: AppDefinition): boolean {
  const hasOnly = (section: Section, keys: readonly string[]): boolean => {
    const known = new Set(keys)
    return [...section.keys()].every((key) => known.has(key))
  }
  return levels.every((level) =>
    files.sections(level).every((section) => {
      const options = settable(level).filter(
        (option) =>
          !(option.userOnly && section.file.project) && !(section.prefix && option === app.config?.profile),
      )
      const own = level.parent ? [] : ['$schema', ...dataNames(app), ...(section.prefix ? [] : fileKeys(app))]
      const aliases = app.aliases && !level.parent ? section.find([ALIASES]) : []
      const profiles = app.config?.profile && !section.prefix ? section.find([PROFILES]) : []
      return (
        profiles.every(({ node }) => node.kind === 'map') &&
        hasOnly(section, [COMMANDS, ...own, ...options.flatMap(({ names }) => names)]) &&
        section.below([COMMANDS], true).every((below) =>
          hasOnly(
            below,
            level.commands.flatMap(({ names }) => names),
          ),
        ) &&
        aliases.every(
          ({ node }) =>
            node.kind === 'map' && !node.entries.some(({ key }) => findCommand(level, key, app.prefixes)),
        )
      )
    }),
  )
}
