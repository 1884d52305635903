// Whether a run may ask, and whom.
import { type Invocation, type Route, spell } from '@gli-ts/tree'
import { type Message, msg } from '../message.js'
import { stateOf } from '../run/feature.js'
import type { RunView } from '../run/view.js'
import { turnsOn } from '../text/value-text.js'
import type { Person } from './person.js'
import { personOfTest } from './scripted.js'

/** Why nobody would see a question or could answer it, if that is so. */
export function whyNotAsk(run: RunView, route: Route, invocation?: Invocation): Message | undefined {
  const { io, surroundings } = run
  const { CI = '', TERM } = surroundings.env
  if (hasNoInput(run, route, invocation)) return msg('{option} is on', { option: spell('no-input', run.app) })
  if (!/^(|0|false|no|off)$/i.test(CI.trim())) return msg('the variable CI is set')
  if (TERM === 'dumb') return msg('the variable TERM says that the terminal is dumb')
  if (io.answers) return undefined
  if (!surroundings.stdin.isTTY) return msg('stdin is not a terminal')
  return surroundings.stderr.isTTY ? undefined : msg('stderr is not a terminal')
}

/** How the command line last spelled a switch. The run's own line also speaks for the commands that it invokes. */
export function typedSwitch(run: RunView, route: Route, name: string): boolean | undefined {
  const uses = [run.route ?? route, route].flatMap(({ given }) =>
    [...given].flatMap(([option, each]) =>
      option.kind === 'switch' && option.names.includes(name) ? each : [],
    ),
  )
  const last = uses.at(-1)
  return last === undefined ? undefined : turnsOn(last)
}

/** The app may have a `--no-input` of its own, or an `--input` that can be negated. */
function hasNoInput(run: RunView, route: Route, invocation: Invocation | undefined): boolean {
  const isSetElsewhere = [...(invocation?.values ?? [])].some(
    ([{ kind, names }, { value, source }]) =>
      (names.includes('no-input') && value === true) ||
      (names.includes('input') && value === false && (kind === 'flag' || source.kind !== 'default')),
  )
  return isSetElsewhere || typedSwitch(run, route, 'no-input') === true
}

export async function personOf(run: RunView): Promise<Person> {
  return run.io.answers ? personOfTest(run) : (await import('./terminal/entry.js')).personAtTerminal(run)
}

/** Runs `ask` once the run's earlier questions are answered, since two at a time would share their keys. */
export function inTurn<T>(run: RunView, ask: () => Promise<T>): Promise<T> {
  const queue = stateOf(run, 'questions', (): { last: Promise<unknown> } => ({ last: Promise.resolve() }))
  const answer = queue.last.then(() => {
    run.lifetime.checkpoint()
    return ask()
  })
  queue.last = answer.catch(() => {})
  return answer
}
