import type { Invocation } from '@gli-ts/tree'
import type { Message } from '../message.js'
import type { RunView, Shown } from '../run/view.js'
import { commandOf, wantsJson } from './json-switch.js'

/** What a run has to say on stderr, kept until it is clear that no JSON failure needs that stream to itself. */
export class HeldBack {
  readonly failures: Shown[] = []
  private text = ''
  private released = false

  constructor(private readonly run: RunView) {}

  add(text: string): void {
    this.replace(this.text + text)
  }

  replace(text: string): void {
    this.text = text
    if (this.released) this.release()
  }

  release(): void {
    this.released = true
    if (this.text) this.run.surroundings.stderr.write(this.text)
    this.text = ''
  }
}

const byRun = new WeakMap<RunView, HeldBack>()

export function heldBack(run: RunView): HeldBack {
  if (!byRun.has(run)) {
    const { onEnd } = run
    byRun.set(run, new HeldBack(run))
    run.onEnd = (code): unknown => {
      heldBack(run).release()
      return onEnd?.(code)
    }
  }
  return byRun.get(run) as HeldBack
}

export function holdWarning(run: RunView, message: Message | string): true | undefined {
  const { route, invocation, audience } = run
  if (audience || !commandOf(route)?.result || (invocation && !wantsJson(invocation))) return undefined
  heldBack(run).add(`${run.t('warning: {message}', { message })}\n`)
  return true
}

/** Once the run's own line is resolved, it is known whether the warnings have to wait. */
export function settleWarnings(run: RunView, invocation: Invocation): undefined {
  if (run.audience || invocation !== run.invocation || !commandOf(invocation)?.result) return
  const held = heldBack(run)
  if (!wantsJson(invocation)) held.release()
}
