import { type Invocation, type Route, spell } from '@gli-ts/tree'
import { BadCommandLine, DefinitionError, GliError } from '../errors.js'
import { msg } from '../message.js'
import { commandOf } from '../output/json-switch.js'
import type { RunView } from '../run/view.js'
import { inTurn, personOf, typedSwitch, whyNotAsk } from './asking.js'
import { withMembers } from './members.js'

/** Gets every confirmation of a command and its chain before any of them runs, so that a No leaves nothing half done. */
export async function confirm(run: RunView, invocation: Invocation, route: Route): Promise<void> {
  if (typedSwitch(run, route, 'yes')) return
  const { audience } = run
  for (const member of withMembers(invocation)) {
    const name = member.levels.map(({ command }) => command.names[0]).join(' ')
    const command = `'${name}'`
    const question = await questionOf(run, member, command)
    if (question === undefined) continue
    const reason = audience ? undefined : whyNotAsk(run, route, invocation)
    if (reason) {
      const option = spell('yes', run.app)
      const message = msg(
        route === run.route
          ? '{command} needs a confirmation, and cannot ask for it because {reason}; pass {option}'
          : '{command} needs a confirmation, and cannot ask for it because {reason}; pass {option} in the call of invoke()',
        { command, reason, option },
      )
      throw new BadCommandLine(message, { code: 'CONFIRMATION_REQUIRED', option })
    }
    const agrees = await inTurn(run, async () =>
      audience ? audience.confirm(question) : (await personOf(run)).agrees(question, false),
    )
    if (!agrees) throw new GliError(msg('{command} was not confirmed', { command }), 'NOT_CONFIRMED', 65)
  }
}

async function questionOf(run: RunView, member: Invocation, command: string): Promise<string | undefined> {
  const declared = commandOf(member)?.confirm
  if (typeof declared !== 'function') return declared && run.t(declared)
  const subject = `the function of confirm() in ${command}`
  const question = await run.lifetime.unlessIdle(Promise.resolve(declared(run.contextOf(member))), subject)
  if (question === undefined || (typeof question === 'string' && question !== '')) return question
  throw new DefinitionError(`${subject} must return the question, or undefined to ask nothing`)
}
