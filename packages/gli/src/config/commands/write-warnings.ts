// What a user should know of a write that has succeeded.
import { statSync } from 'node:fs'
import { type Config, configPath } from '@gli-ts/config'
import { longestName, type Route, spell, variableOf } from '@gli-ts/tree'
import { placeOf } from '../../failure/place.js'
import { joined, type Message, msg } from '../../message.js'
import { isReadByPrepare } from '../../prepare/attempt.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { PROFILES } from '../keys.js'
import { partsOf, profilesIn } from '../profiles/sections.js'
import { ConfigFiles } from '../reading/files.js'
import { load } from '../reading/loader.js'
import { configState, openedFor } from '../reading/state.js'
import { spellingAdvice } from '../reading/warnings.js'
import { joinKey } from '../settings/paths.js'
import type { Entries, Write } from './entries.js'
import { readTarget, type Target, userTarget } from './target.js'

/** Warns of each masked value that now lies where others may see it. */
export function warnOfExposure(run: RunView, { target, secrets }: Write): void {
  // Windows has no such bits, and reports every file as open.
  const mode =
    process.platform === 'win32' ? 0 : (statSync(target.file, { throwIfNoEntry: false })?.mode ?? 0)
  for (const key of secrets) {
    const facts = { key: quote(key), file: printable(target.file) }
    if (target.isProject)
      run.warn(
        msg(
          '{key} is a secret, and {file} is a project file that may be shared; {option} home stores it in your own',
          { ...facts, option: spell('at', run.app) },
        ),
      )
    else if (mode & 0o044)
      run.warn(msg('{key} is a secret, and others can read {file}; chmod 600 makes it private', facts))
  }
}

/** `set` creates a profile that does not exist, so a typo must not pass unseen. */
export async function newProfileWarning(target: Target): Promise<Message | undefined> {
  const { profile } = target
  const config = profile === undefined ? undefined : await load(target).catch(() => undefined)
  const names = config ? [...profilesIn(config).keys()] : []
  const advice = profile !== undefined && !names.includes(profile) && spellingAdvice(profile, names)
  return advice
    ? joined([msg('the profile {name} is new', { name: quote(profile) }), advice], '; ')
    : undefined
}

/** A user who names a profile of their own file may not know that a project file takes the write. */
export async function twinProfileWarning({ app }: RunView, target: Target): Promise<Message | undefined> {
  const { profile, isProject, at, name, spec } = target
  if (profile === undefined || !isProject || at) return undefined
  try {
    const own = await userTarget(target)
    const found = profilesIn(await load(own)).get(profile)
    if (!found || profilesIn(await readTarget(target)).has(profile)) return undefined
    const home = await configPath(name, { ...spec, at: 'home' })
    return msg(
      'the profile {name} is new in the project file {file}; to change the one in {other}, use {option}',
      {
        name: quote(profile),
        file: printable(target.file),
        other: printable(found.source.file),
        option: `${spell('at', app)} ${own.file === home ? 'home' : 'xdg'}`,
      },
    )
  } catch {
    // A bad file of the user's has no profile, and the write reports a bad target.
    return undefined
  }
}

/** Warns of each stored value that `prepare` will not see, or that a layer or the profile in use overrides. */
export async function warnOfNoEffect(
  run: RunView,
  route: Route,
  target: Target,
  { options, data }: Entries,
): Promise<void> {
  const { app } = run
  for (const { option, level } of options.filter((entry) => isReadByPrepare(run, entry.option))) {
    const name = longestName(option)
    const facts = { key: quote(name), option: spell(name, app) }
    const variable = variableOf(app, level, option)
    run.warn(
      variable
        ? msg(
            '{key} is read before any config file, so the stored value has no effect there; pass {option} or set {variable}',
            { ...facts, variable },
          )
        : msg(
            '{key} is read before any config file, so the stored value has no effect there; pass {option}',
            facts,
          ),
    )
  }
  for (const { option } of options.filter((entry) => entry.option.mask))
    for (const { name } of app.layers ?? [])
      run.warn(
        msg('if the layer {layer} has a value for {key}, that wins over the stored one', {
          layer: quote(name),
          key: quote(longestName(option)),
        }),
      )
  if (!app.config?.profile || target.profile !== undefined) return
  configState(run).reading = undefined
  const opened = await openedFor(run, route).catch(() => undefined)
  if (!opened) return
  const { whole, profile, hidden } = opened
  if (profile) warnOfProfile(run, whole, profile.name, { options, data })
  // The user's own file still gives the options with `config: 'user'`, under its own choice of a profile.
  const own = await hidden?.().catch(() => undefined)
  const name = profile?.name ?? own?.data.profile
  if (own && typeof name === 'string')
    warnOfProfile(run, own, name, { options: options.filter(({ option }) => option.userOnly), data: [] })
}

function warnOfProfile(run: RunView, config: Config, name: string, { options, data }: Entries): void {
  const files = new ConfigFiles(partsOf(config, name, true), run.app)
  const warn = (key: string, place: string): void =>
    run.warn(
      msg('{place}: the profile {name}, which is in use, overrides {key}', {
        place,
        name: quote(name),
        key: quote(key),
      }),
    )
  for (const { option, level } of options) {
    const [found] = files.find(option, level)
    if (found) warn(longestName(option), placeOf(found.source))
  }
  for (const { path } of data) {
    const place = config.source([PROFILES, name, ...path])
    if (place) warn(joinKey(path), placeOf({ kind: 'config', key: '', ...place }))
  }
}
