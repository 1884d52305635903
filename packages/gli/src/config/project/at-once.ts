import { type Message, render } from '../../message.js'
import { stateOf } from '../../run/feature.js'
import type { RunView } from '../../run/view.js'

/** Warns once, and now. `run.warn` waits for the end of a run under `--json`, which a project file can switch on. */
export function warnAtOnce(run: RunView, message: Message | string): void {
  const said = stateOf(run, 'project warnings', () => new Set<string>())
  const english = render(message)
  if (said.has(english)) return
  said.add(english)
  run.ask('showWarning', message)
}
