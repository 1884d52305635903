import type { Invocation, Route } from '@gli-ts/tree'
import { BadCommandLine, DefinitionError, GliError } from '../errors.js'
import { commandOf } from '../output/json-switch.js'
import type { RunView } from '../run/view.js'
import { hasNoInput, isAttended, personOf, typedSwitch } from './asking.js'
import { withMembers } from './members.js'

/** Gets every confirmation of a command and its chain before any of them runs, so that a No leaves nothing half done. */
export async function confirm(run: RunView, invocation: Invocation, route: Route): Promise<void> {
  if (typedSwitch(run, route, 'yes')) return
  const { audience } = run
  for (const member of withMembers(invocation)) {
    const asks = commandOf(member)?.confirm
    if (!asks) continue
    const name = member.levels.map(({ command }) => command.names[0]).join(' ')
    if (!audience && (!isAttended(run) || hasNoInput(run, route, invocation))) {
      const where = route === run.route ? '' : ' in the call of invoke()'
      throw new BadCommandLine(
        `'${name}' needs a confirmation, and cannot ask for it here; pass --yes${where}`,
        {
          code: 'CONFIRMATION_REQUIRED',
          option: '--yes',
        },
      )
    }
    const question = typeof asks === 'string' ? asks : await asks(run.contextOf(member))
    if (typeof question !== 'string' || question === '')
      throw new DefinitionError(`confirm() in '${name}': its function must return the question`)
    if (!(await (audience ? audience.confirm(question) : (await personOf(run)).agrees(question))))
      throw new GliError(`'${name}' was not confirmed`, 'NOT_CONFIRMED', 65)
  }
}
