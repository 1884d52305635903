// What to say of a profile that the files in use do not have.
import type { Config } from '@gli-ts/config'
import { type Level, type Route, spell } from '@gli-ts/tree'
import { BadCommandLine, BadConfig, type InputError } from '../../errors.js'
import { placeOf } from '../../failure/place.js'
import { suggest } from '../../failure/suggestions.js'
import { joined, type Message, msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { optionFor, settable } from '../keys.js'
import { ConfigFiles } from '../reading/files.js'
import type { Profile } from '../reading/state.js'
import { partsOf, profilesIn } from './sections.js'

const MOST_LISTED = 10

/**
 * Throws, unless the user's hidden file has the profile and all of it takes effect: that is so where `config set` has
 * put only options with `config: 'user'` into it.
 */
export function checkUnknown(
  run: RunView,
  route: Route,
  profile: Profile,
  whole: Config,
  user: (() => Config) | undefined,
): void {
  const hidden = user?.()
  const found = hidden && profilesIn(hidden).get(profile.name)
  if (!hidden || !found) throw unknownProfile(run, profile, whole)
  const files = new ConfigFiles(partsOf(hidden, profile.name), run.app)
  const isLost = (level: Level): boolean =>
    files
      .sections(level)
      .some((section) =>
        [...section.keys()].some((key) => key !== 'commands' && !optionFor(key, settable(level))?.userOnly),
      )
  if (!route.scope.some(isLost)) return
  const facts = { file: printable(found.source.file), project: printable(whole.files[0]?.path ?? '') }
  throw unknownProfile(
    run,
    profile,
    whole,
    msg('{file} has it, but {project} is read here in its place', facts),
  )
}

export function unknownProfile(
  run: RunView,
  { name, source }: Profile,
  config: Config,
  why?: Message,
): InputError {
  const names = [...profilesIn(config).keys()]
  const suggestions = why ? [] : suggest(name, names)
  const listed = [...names.slice(0, MOST_LISTED).map(quote), ...(names.length > MOST_LISTED ? ['...'] : [])]
  const known =
    names.length > 0
      ? msg('the profiles are {names}', { names: listed.join(', ') })
      : msg('no config file in use has any')
  const problem = joined(
    [msg('unknown profile {name}', { name: quote(name) }), why ?? (suggestions.length === 0 && known)],
    '; ',
  )
  const details = {
    code: 'UNKNOWN_PROFILE',
    option: spell('profile', run.app),
    value: name,
    source,
    suggestions,
  }
  return source.kind === 'argv'
    ? new BadCommandLine(problem, details)
    : new BadConfig(joined([placeOf(source), problem], ': '), details)
}
