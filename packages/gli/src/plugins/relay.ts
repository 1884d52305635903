// Gives another program each signal that is meant for the run, exactly once.
import { type ChildProcess, spawn } from 'node:child_process'
import { constants } from 'node:os'
import type { RunView } from '../run/view.js'

/** How long a witness may take to die of a signal that it got together with this process. */
const WITNESS_MS = 250

export interface Relay {
  /** The exit codes of the signals that came. */
  readonly heard: ReadonlySet<number>
  release(): void
}

/**
 * A terminal, `timeout` or `kill -- -PID` signals the whole process group, and the program has then got the signal
 * already. Node does not tell who sent one, so an idle shell in the same group serves as witness: if it survives,
 * the signal came to this process alone.
 */
export function relaySignals({ lifetime, io }: RunView, send: (signal: NodeJS.Signals) => void): Relay {
  const heard = new Set<number>()
  // Reading the signal is what makes `main` catch those of the process.
  const isCaught = lifetime.signal !== undefined && io.signal === undefined
  let witness = isCaught ? startWitness() : undefined
  lifetime.relay = async (code): Promise<void> => {
    heard.add(code)
    const signal = (['SIGHUP', 'SIGINT', 'SIGTERM'] as const).find(
      (name) => 128 + constants.signals[name] === code,
    )
    const earlier = witness
    witness &&= startWitness()
    // A console on Windows passes Ctrl-C to all its programs, and `kill` there cannot be handled.
    const wasShared = earlier ? await died(earlier) : isCaught && process.platform === 'win32'
    if (signal && !wasShared) send(signal)
  }
  return {
    heard,
    release(): void {
      lifetime.relay = undefined
      witness?.kill('SIGKILL')
      witness = undefined
    },
  }
}

/** It reads a pipe, so it also ends if this process is killed. */
function startWitness(): ChildProcess | undefined {
  if (process.platform === 'win32') return undefined
  return spawn('/bin/sh', ['-c', 'read _'], { cwd: '/', stdio: ['pipe', 'ignore', 'ignore'] }).on(
    'error',
    () => {},
  )
}

function died(witness: ChildProcess): Promise<boolean> {
  return new Promise((resolve) => {
    if (witness.signalCode) return resolve(true)
    const timer = setTimeout(() => witness.kill('SIGKILL') || resolve(false), WITNESS_MS)
    witness.on('exit', (_code, signal) => {
      clearTimeout(timer)
      resolve(signal !== 'SIGKILL')
    })
  })
}
