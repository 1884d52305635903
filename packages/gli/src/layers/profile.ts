// Tells layers and their commands which profile a line uses, so that the secret of one never serves another.
import type { Invocation, Level, Option, Route } from '@gli-ts/tree'
import type { OpenConfig } from '../config/reading/state.js'
import type { RunView } from '../run/view.js'

/** It throws where the line names a profile that cannot be used. */
export async function profileOf(run: RunView, route: Route): Promise<string | undefined> {
  const option = run.app.config?.profile
  if (!option) return undefined
  const { profile, fault, whole, files } = (await run.ask('layer', route)) as OpenConfig
  if (fault) throw fault
  if (profile) return profile.name
  // Where a project file hides the user's own, the profile chosen there still gives the options with `config: 'user'`.
  const readsOwnFile =
    whole.files.every(({ project }) => project) &&
    route.scope.some(({ options }) => options.some(({ userOnly }) => userOnly))
  if (!readsOwnFile || route.given.has(option) || run.route?.given.has(option)) return undefined
  const own: Option = { ...option, userOnly: true }
  const name = files.layer(own, route.levels[0] as Level)?.value
  return typeof name === 'string' && name !== '' ? name : undefined
}

/** A built-in command gets no global values but this one. A bad config file fails only a command that reads it. */
export async function shareProfile(run: RunView, { options }: Invocation, route: Route): Promise<void> {
  const get = await profileOf(run, route).then(
    (name) => (): string | undefined => name,
    (error: unknown) => (): never => {
      throw error
    },
  )
  Object.defineProperty(options[0], 'profile', { get, enumerable: false, configurable: true })
}
