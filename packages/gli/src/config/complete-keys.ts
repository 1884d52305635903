import { type Candidate, type Level, longestName, type Option, rootLevel } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import { visible } from '../help/listing.js'
import type { OpenLayer } from '../run/view.js'
import type { CompletionContext } from '../types/context.js'
import { findAddress, levelAt, splitPair } from './commands/address.js'
import { dataPath, schemaAt } from './commands/data-keys.js'
import { dataNames, settable } from './keys.js'
import { shownKey } from './reading/secrets.js'
import type { OpenConfig } from './reading/state.js'
import { type Data, isSection, joinKey, valueAt } from './settings/paths.js'

/** A built-in command's callbacks also get what the files hold. */
export interface KeyContext extends CompletionContext {
  readonly config?: OpenLayer | undefined
}

/** What Tab offers for `[command...] key`, or with `takesValue` for `[command...] key=value`. */
export function keyCompleter(
  app: AppDefinition,
  takesValue: boolean,
): (line: CompletionContext) => Promise<Candidate[]> {
  return async (line) => {
    const { args, word } = line
    const path = args.filter((earlier) => !earlier.includes('='))
    const level = await levelAt(rootLevel(app), path)
    const { key, value } = splitPair(word)
    if (takesValue && value !== undefined) {
      const option = (await findAddress(level, key, app.legacy))?.option
      const values = option ? await optionValues(app, option, value, line) : settingValues(app, level, key)
      return values.map((text) => `${key}=${text}`)
    }
    const commands =
      path.length === args.length ? visible(level.commands).filter(({ builtin }) => !builtin) : []
    const end = takesValue ? '=' : ''
    return [
      ...commands.map(({ names, desc }) => ({ value: names[0] as string, desc })),
      ...visible(settable(level)).map((option) => ({ value: longestName(option) + end, desc: option.desc })),
      ...(level.parent ? [] : dataKeys(app, level, line, end)),
    ]
  }
}

/** What Tab would offer after the option itself. */
async function optionValues(
  app: AppDefinition,
  option: Option,
  text: string,
  line: CompletionContext,
): Promise<string[]> {
  if (option.kind === 'switch') return option.count ? [] : ['true', 'false']
  if (option === app.config?.profile)
    return [...(((line as KeyContext).config as OpenConfig | undefined)?.profiles ?? [])]
  const { complete } = await import('@gli-ts/completion')
  const { type, mustMatch, complete: own, completePaths, ignoreCase } = option
  const program = {
    names: ['value'],
    runnable: true,
    args: [{ name: 'value', type, mustMatch, complete: own, completePaths, ignoreCase }],
  }
  // Only the item after the last separator is being typed.
  const cut =
    option.split && text.includes(option.split) ? text.lastIndexOf(option.split) + option.split.length : 0
  const found = await complete(program, ['--', text.slice(cut)], {
    env: line.env,
    cwd: line.cwd,
    context: () => line,
  })
  const forms = [...(option.implicit === true ? ['true'] : []), ...(option.negatable ? ['false'] : [])]
  return [...found.map(({ value }) => text.slice(0, cut) + value), ...forms]
}

function settingValues(app: AppDefinition, level: Level, key: string): unknown[] {
  const path = dataPath(app, level, key)
  const schema = path && schemaAt(app, path)
  return Array.isArray(schema?.enum) ? schema.enum : schema?.type === 'boolean' ? [true, false] : []
}

/** The names of settings, or after a dot the keys that the schema lists there and those that the files have. */
function dataKeys(app: AppDefinition, level: Level, { word, config }: KeyContext, end: string): Candidate[] {
  const offer = (key: string, schema: Data | undefined, stored?: unknown): Candidate => ({
    value: key + (schema?.type === 'object' || isSection(stored) ? '.' : end),
    desc: schema?.description as string | undefined,
  })
  const data = (config as OpenConfig | undefined)?.loaded.data
  const lead = word.slice(0, Math.max(0, word.lastIndexOf('.')))
  const outer = dataPath(app, level, lead)
  if (!outer) return dataNames(app).map((name) => offer(name, schemaAt(app, [name]), valueAt(data, [name])))
  const keysOf = (section: unknown): string[] => (isSection(section) ? Object.keys(section) : [])
  const stored = keysOf(valueAt(data, outer)).filter((key) => shownKey(key) === key)
  return [...new Set([...keysOf(schemaAt(app, outer)?.properties), ...stored])].map((key) =>
    offer(`${lead}.${joinKey([key])}`, schemaAt(app, [...outer, key]), valueAt(data, [...outer, key])),
  )
}
