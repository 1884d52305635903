import type { Run } from '../run/run.js'
import { wordsOfProcess } from './argv.js'
import { exitBy, guardSignals, type SignalGuard } from './signals.js'
import { type Keyboard, watchStreams } from './streams.js'

interface Watched {
  readonly run: Run
  over: boolean
  guard?: SignalGuard
  /** Keeps the process alive while the action waits for a signal. */
  timer?: NodeJS.Timeout
}

/** The run that the process's failures belong to, also once it is over: what its action started may still be at work. */
let latest: Watched
let keyboard: Keyboard
let idleTurns = 0

/** Runs an app on the real process. It sets the exit code and lets Node end, so that piped output is never cut short. */
export async function main(run: Run, argv: readonly string[] = wordsOfProcess()): Promise<void> {
  if (!keyboard) {
    keyboard = watchStreams(onBrokenOutput)
    process.on('uncaughtException', onUncaught).on('beforeExit', onIdle)
  }
  const state: Watched = { run, over: false }
  const outer = latest
  latest = state
  run.ownsProcess = (): boolean => latest === state
  run.lifetime.onNeedsCleanup = (): void => {
    state.guard ??= guardSignals(run, keyboard)
  }
  try {
    const code = await run.start(argv)
    if (code !== 0) process.exitCode = code
    if (state.guard || run.lifetime.stop) await windUp(state, code)
  } finally {
    // Otherwise a rejection of this very call would be left to a run that can no longer report it.
    state.over = true
    // An action may have called another app's `main`.
    if (outer && !outer.over) latest = outer
  }
}

async function windUp({ run, guard, timer }: Watched, code: number): Promise<void> {
  const { stop } = run.lifetime
  clearInterval(timer)
  if (stop) {
    await guard?.handlerDone()
    await exitEarly(run, code, stop.code)
  }
  guard?.release()
}

/** An app that listens itself has its own plans. */
function onUncaught(error: unknown): void {
  if (process.listenerCount('uncaughtException') === 1) onStray(error)
}

function onBrokenOutput(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') onStray(error)
  else if (latest.over) process.exit()
  else latest.run.lifetime.interrupt({ code: 0 })
}

/** An error that nothing caught, or output that cannot be written. */
function onStray(error: unknown): void {
  const state = latest
  const { run } = state
  if (!state.over) {
    run.lifetime.interrupt({ code: 0, error })
    return
  }
  // Further errors then find a run that is ending already.
  state.over = false
  process.exitCode = 1
  run.ask('report', [error])?.then((code) => exitEarly(run, code, 0))
}

/** Node ends quietly when nothing is left to wait for, whether or not the run has finished. */
function onIdle(): void {
  if (!latest.over) stir(latest)
}

function stir(state: Watched): void {
  const { lifetime } = state.run
  // The app's own listeners get a turn first, since they may still finish the work.
  if (idleTurns++ % 2 === 0) setImmediate(() => {})
  else if (keyboard.interrupted && !lifetime.ended) lifetime.interrupt({ code: 130 })
  // A signal listener does not keep Node running, and the action may be waiting for nothing else.
  // One that has been reading more likely waits for input that has ended.
  else if (lifetime.signalWasRead && !lifetime.ended && !keyboard.wasRead?.())
    state.timer = setInterval(() => {}, 2 ** 30)
  else if (lifetime.giveUp()) setImmediate(() => {})
}

/** After an interruption the action may still be at work, so nothing else would end the process. */
async function exitEarly({ lifetime }: Run, code: number, signalCode: number): Promise<never> {
  const flushed = Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
  )
  await (signalCode ? lifetime.briefly(flushed) : flushed)
  if (code) process.exitCode = code
  exitBy(signalCode, keyboard)
}
