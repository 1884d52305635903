// Chooses the profile of a line.
import type { Config } from '@gli-ts/config'
import { type Level, type Option, type Route, resolveOption } from '@gli-ts/tree'
import { DefinitionError, GliError } from '../../errors.js'
import type { RunView } from '../../run/view.js'
import { ConfigFiles } from '../reading/files.js'
import { type ConfigView, configState, type Profile } from '../reading/state.js'
import { profilesIn, underProfile } from './sections.js'

/** `user` gives the user's own file, where a project file hides it. `isOff` stands for `--no-config`. */
export async function withProfile(
  run: RunView,
  route: Route,
  given: Route['given'],
  whole: Config,
  user: (() => Config) | undefined,
  isOff: boolean | undefined,
): Promise<ConfigView> {
  const { app } = run
  const option = app.config?.profile as Option
  const root = route.levels[0] as Level
  const profiles = [...profilesIn(whole).keys()]
  const plain = new ConfigFiles(whole.files, app, user && (() => new ConfigFiles(user().files, app)))
  let profile: Profile | undefined
  let loaded = whole
  let fault: GliError | undefined
  try {
    const found = await resolveOption(option, root, given, run.settings(plain.layer))
    if (found.problem) return await run.refuse(found.problem, route)
    const { value, source } = found
    const name = String(value || '')
    // Only the line insists on a profile that no file can have, and a default on none at all.
    const isOptional = source.kind === 'default' || (isOff && source.kind !== 'argv')
    if (name && (profiles.includes(name) || !isOptional)) profile = { name, source }
    if (profile && !profiles.includes(name))
      await (await import('./unknown.js')).checkUnknown(run, route, profile, whole, user)
    loaded = underProfile(whole, profile?.name)
  } catch (error) {
    if (!(error instanceof GliError)) throw error
    fault = error
  }
  refuseChange(run, route, option, profile)

  const userFiles = (): ConfigFiles => {
    const config = (user as () => Config)()
    // Unless something else has chosen, the user's own choice holds for the user's own options.
    const own = given.has(option) ? undefined : new ConfigFiles(config.files, app).layer(option, root)?.value
    return new ConfigFiles(
      underProfile(config, profile?.name ?? (typeof own === 'string' ? own : undefined)).files,
      app,
    )
  }
  return {
    whole,
    loaded,
    profile,
    profiles,
    fault,
    files: new ConfigFiles(loaded.files, app, user && userFiles),
  }
}

/** An invoked command gets its caller's global options and settings, so it would mix two profiles. */
function refuseChange(run: RunView, route: Route, option: Option, profile: Profile | undefined): void {
  const { current } = configState(run)
  const isInvoked = [...run.otherLines].some((line) => line.route === route) && run.invocation !== undefined
  const isOwn = !route.levels.at(-1)?.command.builtin
  if (current && isInvoked && isOwn && route.given.has(option) && current.profile?.name !== profile?.name)
    throw new DefinitionError('invoke(): a line cannot change the profile of the run')
}
