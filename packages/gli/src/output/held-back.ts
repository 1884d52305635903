import type { Message } from '../message.js'
import { stateOf } from '../run/feature.js'
import type { RunView, Shown } from '../run/view.js'
import { commandOf, wantsJson } from './json-switch.js'

/** What a run has to say on stderr, kept until it is clear that no JSON failure needs that stream to itself. */
export class HeldBack {
  readonly failures: Shown[] = []
  readonly warnings: (Message | string)[] = []
  isOver = false
  private line = ''

  constructor(private readonly run: RunView) {}

  /** Sets the line of JSON that takes the place of all warnings. */
  fail(line: string): void {
    this.line = line
    if (this.isOver) this.release()
  }

  release(): void {
    const warnings = this.warnings.splice(0)
    if (this.line) this.run.surroundings.stderr.write(this.line)
    else for (const warning of warnings) this.run.ask('showWarning', warning)
    this.line = ''
  }
}

export function heldBack(run: RunView): HeldBack {
  return stateOf(run, 'held back', () => {
    const held = new HeldBack(run)
    const { onEnd } = run
    run.onEnd = (code): unknown => {
      held.isOver = true
      held.release()
      return onEnd?.(code)
    }
    return held
  })
}

export function holdWarning(run: RunView, message: Message | string): true | undefined {
  const { route, invocation, audience } = run
  if (audience || !commandOf(route)?.result || (invocation && !wantsJson(invocation))) return undefined
  const held = heldBack(run)
  if (held.isOver) return undefined
  held.warnings.push(message)
  return true
}
