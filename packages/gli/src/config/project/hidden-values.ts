// Without `merge`, even an empty project file steers a command: it hides the user's `dry-run: true`.
import { isDeepStrictEqual } from 'node:util'
import type { Config } from '@gli-ts/config'
import { type Invocation, type Level, longestName, type Option, resolveOption, spell } from '@gli-ts/tree'
import { GliError } from '../../errors.js'
import { maskedMessage, maskerFor } from '../../failure/masking.js'
import { placeOf } from '../../failure/place.js'
import { type Message, messageOf, msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { MASK } from '../../text/value-text.js'
import { underProfile } from '../profiles/sections.js'
import { ConfigFiles } from '../reading/files.js'
import type { OpenConfig } from '../reading/state.js'
import { leaves, valueAt } from '../settings/paths.js'
import { settingNames } from '../settings/values.js'
import { shown } from './shown.js'

/** Names what these commands would have taken from the user's own file, had no project file come first. */
export async function hiddenNotices(
  run: RunView,
  members: readonly Invocation[],
  config: OpenConfig,
): Promise<(Message | string)[]> {
  const [first] = members
  if (!config.hidden || !first) return []
  const file = printable(config.whole.files[0]?.path ?? '')
  try {
    const own = underOwnProfile(run, first, config, await config.hidden())
    const notices = settingNotices(run, file, own, config.loaded)
    const files = new ConfigFiles(own.files, run.app)
    for (const member of members) notices.push(...(await optionNotices(run, file, member, files)))
    return notices
  } catch (error) {
    // A fault in a file that is not in use stops nothing, but leaves it unknown what is hidden.
    if (error instanceof GliError) return [maskedMessage(messageOf(error), maskerFor(run))]
    throw error
  }
}

/** The user's file would have chosen the profile, unless the line or a variable does. */
function underOwnProfile(run: RunView, { levels }: Invocation, { profile }: OpenConfig, own: Config): Config {
  const option = run.app.config?.profile
  if (!option) return own
  const isChosen = profile?.source.kind === 'argv' || profile?.source.kind === 'env'
  const name = isChosen
    ? profile.name
    : (new ConfigFiles(own.files, run.app).layer(option, levels[0] as Level)?.value ?? option.default)
  return underProfile(own, typeof name === 'string' ? name : undefined, true)
}

async function optionNotices(
  run: RunView,
  file: string,
  { scope, values }: Invocation,
  files: ConfigFiles,
): Promise<Message[]> {
  const notices: Message[] = []
  for (const level of scope) {
    for (const option of level.options) {
      const taken = values.get(option)
      if (option.userOnly || taken?.source.kind !== 'default') continue
      const hidden = files.layer(option, level)
      if (!hidden || (await givesSame(run, option, level, files, taken.value))) continue
      notices.push(
        msg('{file}: this project file hides {place}, which sets {name} to {value}', {
          file,
          place: placeOf(hidden.source),
          name: spell(longestName(option), run.app),
          value: option.mask ? MASK : shown(run, scope, hidden.value),
        }),
      )
    }
  }
  return notices
}

/** A function of the app's may have effects, so it gets no value that the command will not get. */
async function givesSame(
  run: RunView,
  option: Option,
  level: Level,
  { layer }: ConfigFiles,
  value: unknown,
): Promise<boolean> {
  if (typeof (option.type ?? 'string') !== 'string') return false
  const found = await resolveOption(option, level, new Map(), { ...run.settings(), layers: [layer] })
  return !found.problem && isDeepStrictEqual(found.value, value)
}

/** A key that the project file sets has a notice of its own. */
function settingNotices({ app }: RunView, file: string, own: Config, loaded: Config): Message[] {
  return settingNames(app).flatMap((name) => {
    const [path] =
      leaves(valueAt(own.data, [name]), [name]).find(
        ([key, value]) => value !== null && valueAt(loaded.data, key) === undefined,
      ) ?? []
    const source = path && own.source(path)
    if (!source) return []
    const place = placeOf({ kind: 'config', key: name, ...source })
    return msg('{file}: this project file hides {place}, which sets {name}', {
      file,
      place,
      name: quote(name),
    })
  })
}
