import type { Run } from '../run/run.js'
import type { InputState } from './streams.js'

const SIGNALS: Readonly<Record<number, NodeJS.Signals>> = { 129: 'SIGHUP', 130: 'SIGINT', 143: 'SIGTERM' }

export interface SignalGuard {
  /** Waits for the app's own handler of the signal, which may go on after the action: until it is idle, or out of time. */
  handlerDone(): Promise<void>
  release(): void
}

/** Catches signals, for a run that has something to clean up. Any other keeps Node's handling, which alone can stop a busy loop. */
export function guardSignals(run: Run, input: InputState): SignalGuard {
  const { lifetime } = run
  let signalled = false
  let deadline = 0
  const onSignal = (code: number, signal: NodeJS.Signals) => (): void => {
    const isHandled = process.listenerCount(signal) - exitWatchers() > 1
    // An app that listens for a hang-up itself means something else by it, such as a reload.
    if (isHandled && signal === 'SIGHUP') return
    if (!lifetime.relay) {
      if (signalled) exitWith(code, input)
      signalled = true
      lifetime.signalWasRead ||= isHandled
      if (isHandled) deadline = performance.now() + lifetime.graceMs
    }
    lifetime.interrupt({ code })
  }
  const listeners: [string, () => void][] = Object.entries(SIGNALS).map(([code, signal]) => [
    signal,
    onSignal(Number(code), signal),
  ])
  listeners.push(['exit', () => run.resources?.disposeNow()])
  // Going first, these still count a listener that the app added with `once`.
  for (const [event, listener] of listeners) process.prependListener(event as 'exit', listener)
  return {
    handlerDone: () =>
      new Promise((done) => {
        if (!deadline) return done()
        setTimeout(done, Math.max(deadline - performance.now(), 0)).unref()
        process.once('beforeExit', () => done())
      }),
    release(): void {
      for (const [event, listener] of listeners) process.off(event, listener)
    },
  }
}

/** Ends the process, and by the signal if `code` stands for one: only that stops a shell's loop. */
export function exitWith(code: number, input: InputState): never {
  const signal = SIGNALS[code]
  // Added last, this leaves the app's own `exit` listeners their turn.
  if (signal && process.platform !== 'win32')
    process.on('exit', () => {
      input.restore?.()
      process.removeAllListeners(signal).kill(process.pid, signal)
    })
  process.exit(code || process.exitCode)
}

/** The package signal-exit, which many libraries load, listens to every signal without handling any. */
function exitWatchers(): number {
  type Counters = Record<string | symbol, { count?: number } | undefined>
  const older = (process as unknown as Counters).__signal_exit_emitter__
  const newer = (globalThis as unknown as Counters)[Symbol.for('signal-exit emitter')]
  return (older?.count ?? 0) + (newer?.count ?? 0)
}
