// `config profiles`.
import type { Invocation, Route } from '@gli-ts/tree'
import { placeOf } from '../../failure/place.js'
import { messageOf } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { printable } from '../../text/quote.js'
import { profilesIn } from '../profiles/sections.js'
import { openedFor } from '../reading/state.js'

export async function listProfiles(run: RunView, route: Route, { options }: Invocation): Promise<undefined> {
  const { whole, profile, fault } = await openedFor(run, route)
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
  run.surroundings.stdout.write(options.at(-1)?.json ? `${JSON.stringify(rows, null, 2)}\n` : lines.join(''))
}
