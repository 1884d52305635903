// Reads the `[command...] key=value...` of `config set` and `config init`.

import type { ConfigChange } from '@gli-ts/config'
import { findCommand, type Level, longestName, type Route, spell } from '@gli-ts/tree'
import { BadCommandLine } from '../../errors.js'
import { joined, msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { quote } from '../../text/quote.js'
import { MASK } from '../../text/value-text.js'
import { aliasText } from '../aliases/words.js'
import { partsOf, profilesIn, underProfile } from '../profiles/sections.js'
import { unknownProfile } from '../profiles/unknown.js'
import { refuseChanging } from '../project/aliases.js'
import { ConfigFiles } from '../reading/files.js'
import { load, NOWHERE } from '../reading/loader.js'
import { hideSecrets } from '../settings/entry.js'
import { secretsIn } from '../settings/masks.js'
import { joinKey } from '../settings/paths.js'
import { type Address, addressFor, levelAt, splitPair, unknownKey } from './address.js'
import { changeFor, tupleWords } from './changes.js'
import { dataChanges } from './data-changes.js'
import { dataPath, isAliases } from './data-keys.js'
import type { Typed } from './setting-changes.js'
import { dataAround, readTarget, sectionPath, type Target } from './target.js'

/** An option with the uses that the line gave it. */
export interface OptionEntry extends Address {
  readonly uses: readonly (string | boolean)[]
}

/** What a line asks to store. */
export interface Entries {
  readonly options: readonly OptionEntry[]
  readonly data: readonly Typed[]
}

/** The checked changes to one file. */
export interface Write {
  readonly target: Target
  readonly changes: readonly ConfigChange[]
  /** The keys that get a masked value. */
  readonly secrets: readonly string[]
}

/** A key that is given again adds to a list. */
export async function entriesIn(run: RunView, route: Route): Promise<Entries> {
  const { levels, args } = route
  const first = args.findIndex((word) => word.includes('='))
  const pairs = args.slice(Math.max(first, 0)).map(splitPair)
  // No word is repeated here, since a value without its key cannot be known to be masked.
  const bare = pairs.find(({ value }) => value === undefined)
  if (bare) {
    const isLate = first >= 0 && findCommand(levels[0] as Level, bare.key) !== undefined
    const advice = isLate && msg('the names of commands come first, and hold for all keys of the line')
    throw new BadCommandLine(joined([msg('write each setting as key=value'), advice], '; '))
  }
  const level = await levelAt(levels[0] as Level, args.slice(0, first))
  const options = new Map<string, OptionEntry>()
  const data = new Map<string, Typed>()
  for (const { key, value = '' } of pairs) {
    const address = await addressFor(run, level, key)
    if (address) {
      const id = address.option.names[0] as string
      const uses = address.option.tuple ? tupleWords(address.option, key, value) : [value]
      options.set(id, { ...address, uses: [...(options.get(id)?.uses ?? []), ...uses] })
      continue
    }
    const path = dataPath(run.app, level, key)
    if (!path) throw await unknownKey(run.app, level, key)
    data.set(key, { path, texts: [...(data.get(key)?.texts ?? []), value] })
  }
  refuseChanging(
    run,
    route,
    Array.from(options.values(), ({ option }) => option),
  )
  return { options: [...options.values()], data: [...data.values()] }
}

/** Checks the entries. Unless the file is to be made `fresh`, they join the values that it has. */
export async function writeFor(
  run: RunView,
  target: Target,
  { options, data }: Entries,
  fresh: boolean,
): Promise<Write> {
  const { app } = run
  const changes: ConfigChange[] = []
  const secrets = options.flatMap(({ option }) => (option.mask ? longestName(option) : []))
  for (const entry of options) {
    const change = await changeFor(run, entry, entry.uses, target.file)
    if (entry.option === app.config?.profile) await checkProfile(run, target, String(change.value), fresh)
    const isListed = !fresh && (await listsPairs(run, entry, target))
    changes.push(
      isListed ? { ...change, value: Object.entries(change.value).map((pair) => pair.join('=')) } : change,
    )
  }
  if (data.length > 0) {
    const around = fresh ? await load(NOWHERE) : await dataAround(target, await readTarget(target))
    for (const change of await dataChanges(run, data, underProfile(around, target.profile, true).data)) {
      const path = change.key as readonly string[]
      hideSecrets(run, path, change.value)
      const isSecret = isAliases(app, path[0] as string)
        ? (await aliasText(app, 'it', { it: change.value })).includes(MASK)
        : secretsIn(app, path, change.value).length > 0
      if (isSecret) secrets.push(joinKey(path))
      changes.push(change)
    }
  }
  const outer = sectionPath(target)
  return {
    target,
    secrets,
    changes: changes.map((change) => ({ ...change, key: [...outer, ...change.key] })),
  }
}

/** A file that chose an unknown profile would fail every run. */
async function checkProfile(run: RunView, target: Target, name: string, fresh: boolean): Promise<void> {
  if (target.profile !== undefined) {
    const message = msg('a profile cannot choose a profile; to use {name} from now on, leave out {option}', {
      option: spell('profile', run.app),
      name: quote(name),
    })
    throw new BadCommandLine(message, { code: 'INVALID_VALUE' })
  }
  const config = await dataAround(target, fresh ? await load(NOWHERE) : await readTarget(target))
  if (name !== '' && !profilesIn(config).has(name))
    throw unknownProfile(run, { name, source: { kind: 'argv' } }, config)
}

/** Whether the file has a `pairs` flag as a list of `key=value`, which then stays one and keeps its comments. */
async function listsPairs({ app }: RunView, { option, level }: Address, target: Target): Promise<boolean> {
  if (option.type !== 'pairs') return false
  try {
    const config = await readTarget(target)
    const files = target.profile === undefined ? config.files : partsOf(config, target.profile)
    return Array.isArray(new ConfigFiles(files, app).layer(option, level)?.value)
  } catch {
    // A bad value is about to be replaced, and the write reports a bad file.
    return false
  }
}
