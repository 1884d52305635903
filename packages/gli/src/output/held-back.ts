import type { RunView, Shown } from '../run/view.js'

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

const held = new WeakMap<RunView, HeldBack>()

export function heldBack(run: RunView): HeldBack {
  if (!held.has(run)) {
    const { onEnd } = run
    held.set(run, new HeldBack(run))
    run.onEnd = (code): unknown => {
      heldBack(run).release()
      return onEnd?.(code)
    }
  }
  return held.get(run) as HeldBack
}
