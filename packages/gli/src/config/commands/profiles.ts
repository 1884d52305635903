// `config profiles`.
import type { Invocation, Route } from '@gli-ts/tree'
import { placeOf } from '../../failure/place.js'
import { type Message, messageOf, msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { profilesIn } from '../profiles/sections.js'
import { type OpenConfig, openedFor } from '../reading/state.js'

export async function listProfiles(run: RunView, route: Route, { options }: Invocation): Promise<undefined> {
  const config = await openedFor(run, route)
  const { whole, profile, fault } = config
  if (fault) run.warn(messageOf(fault))
  const rows = Array.from(profilesIn(whole), ([name, { source }]) => ({
    name,
    active: name === profile?.name,
    source,
  }))
  const lines = rows.map(({ name, active, source }) => {
    const place = placeOf(source)
    return `${printable(name)}  (${active ? run.t('in use, {place}', { place }) : place})\n`
  })
  const { stdout, stderr } = run.surroundings
  const json = options.at(-1)?.json
  stdout.write(json ? `${JSON.stringify(rows, null, 2)}\n` : lines.join(''))
  const hidden = await hiddenProfiles(config)
  if (hidden) run.warn(hidden)
  else if (rows.length === 0 && !json && stdout.isTTY) stderr.write(`${run.t('There are no profiles')}\n`)
}

/** Names the profiles of the user's own file, where a project file hides it. */
async function hiddenProfiles({ whole, hidden }: OpenConfig): Promise<Message | undefined> {
  const own = await hidden?.().catch(() => undefined)
  const names = own ? [...profilesIn(own).keys()] : []
  if (names.length === 0) return undefined
  return msg('{project} is read here in place of {file}, whose profiles are {names}', {
    project: printable(whole.files[0]?.path ?? ''),
    file: printable(own?.files[0]?.path ?? ''),
    names: names.map(quote).join(', '),
  })
}
