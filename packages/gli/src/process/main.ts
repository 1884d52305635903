import type { Run } from '../run/run.js'
import { wordsOfProcess } from './argv.js'
import { exitWith, guardSignals, type SignalGuard } from './signals.js'
import { type InputState, watchStreams } from './streams.js'

interface MainRun {
  readonly run: Run
  over: boolean
  guard?: SignalGuard
  /** Keeps the process alive while the action waits for a signal. */
  timer?: NodeJS.Timeout
}

/** The run that the process's failures belong to, also once it is over: what its action started may still be at work. */
let latest: MainRun
let input: InputState
let idleTurns = 0

/** Runs an app on the real process. It sets the exit code and lets Node end, so that piped output is never cut short. */
export async function main(run: Run, argv: readonly string[] = wordsOfProcess()): Promise<void> {
  if (!input) {
    input = watchStreams(onBrokenOutput)
    process.on('uncaughtException', onUncaught).on('beforeExit', onIdle)
  }
  const state: MainRun = { run, over: false }
  const outer = latest
  latest = state
  run.ownsProcess = (): boolean => latest === state
  run.lifetime.onNeedsCleanup = (): void => {
    state.guard ??= guardSignals(run, input)
  }
  try {
    const code = await run.start(argv)
    if (code !== 0) process.exitCode = code
    if (state.guard || run.lifetime.stop) await shutDown(state, code)
  } finally {
    // Otherwise a rejection of this very call would be left to a run that can no longer report it.
    state.over = true
    // An action may have called another app's `main`.
    if (outer && !outer.over) latest = outer
  }
}

async function shutDown({ run, guard, timer }: MainRun, code: number): Promise<void> {
  const { stop } = run.lifetime
  clearInterval(timer)
  if (stop) {
    await guard?.handlerDone()
    await exitEarly(run, code, stop.code)
  }
  guard?.release()
}

/** An app with its own `uncaughtException` listener handles these itself. */
function onUncaught(error: unknown): void {
  if (process.listenerCount('uncaughtException') === 1) onUnhandledError(error)
}

function onBrokenOutput(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') onUnhandledError(error)
  else if (latest.over) process.exit()
  else latest.run.lifetime.interrupt({ code: 0 })
}

/** An error that nothing caught, or output that cannot be written. */
function onUnhandledError(error: unknown): void {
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
  if (!latest.over) handleIdle(latest)
}

function handleIdle(state: MainRun): void {
  const { lifetime } = state.run
  // The app's own listeners get a turn first, since they may still finish the work.
  if (idleTurns++ % 2 === 0) setImmediate(() => {})
  else if (input.interrupted && !lifetime.ended) lifetime.interrupt({ code: 130 })
  // A signal listener does not keep Node running, and the action may be waiting for nothing else.
  // One that has been reading more likely waits for input that has ended.
  else if (lifetime.signalWasRead && !lifetime.ended && !input.wasRead?.())
    state.timer = setInterval(() => {}, 2 ** 30)
  else if (lifetime.failLatestWait()) setImmediate(() => {})
}

/** After an interruption the action may still be at work, so nothing else would end the process. */
async function exitEarly({ lifetime }: Run, code: number, signalCode: number): Promise<never> {
  const flushed = Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
  )
  await (signalCode ? lifetime.withinGrace(flushed) : flushed)
  if (code) process.exitCode = code
  exitWith(signalCode, input)
}
