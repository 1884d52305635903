// Whether a run may ask, and whom.
import type { Invocation, Route } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import type { Person } from './person.js'
import { personOfTest } from './scripted.js'

/** Whether there is someone who would see a question and could answer it. */
export function isAttended({ audience, io, surroundings }: RunView): boolean {
  const { CI, TERM } = surroundings.env
  if (audience || CI || TERM === 'dumb') return false
  return Boolean(io.answers || (surroundings.stderr.isTTY && surroundings.stdin.isTTY))
}

/** How the command line last spelled a switch. The run's own line also speaks for the commands that it invokes. */
export function typedSwitch(run: RunView, route: Route, name: string): boolean | undefined {
  const uses = [run.route ?? route, route].flatMap(({ given }) =>
    [...given].flatMap(([option, each]) =>
      option.kind === 'switch' && option.names.includes(name) ? each : [],
    ),
  )
  const last = uses.at(-1)
  return last === undefined ? undefined : /^(true|yes|on|1)$/i.test(String(last))
}

/** The app may have a `--no-input` of its own, or an `--input` that can be negated. */
export function hasNoInput(run: RunView, route: Route, { values }: Invocation): boolean {
  const isSetElsewhere = [...values].some(
    ([{ kind, names }, { value, source }]) =>
      (names.includes('no-input') && value === true) ||
      (names.includes('input') && value === false && (kind === 'flag' || source.kind !== 'default')),
  )
  return isSetElsewhere || typedSwitch(run, route, 'no-input') === true
}

export async function personOf(run: RunView): Promise<Person> {
  return run.io.answers ? personOfTest(run) : (await import('./terminal.js')).personAtTerminal(run)
}
