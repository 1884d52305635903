import type { Run } from '../run/run.js'
import { wordsOfProcess } from './argv.js'
import { exitBy, guardSignals, type SignalGuard } from './signals.js'
import { type Keyboard, watchKeyboard, watchOutputs } from './streams.js'

/** The run that the process's failures belong to, also once it is over: what its action started may still be at work. */
let latest: { readonly run: Run; over: boolean }
let keyboard: Keyboard

/** Runs an app on the real process. It sets the exit code and lets Node end, so that piped output is never cut short. */
export async function main(run: Run, argv: readonly string[] = wordsOfProcess()): Promise<void> {
  if (!keyboard) {
    keyboard = watchKeyboard()
    watchOutputs((error) => (error.code === 'EPIPE' ? onClosedPipe() : onStray(error)))
    // An app that listens itself has its own plans.
    process.on(
      'uncaughtException',
      (error) => process.listenerCount('uncaughtException') > 1 || onStray(error),
    )
  }
  const state = { run, over: false }
  latest = state
  const { lifetime } = run
  let guard: SignalGuard | undefined
  lifetime.onCare = (): void => {
    guard ??= guardSignals(run, keyboard)
  }

  const stopWatching = watchIdleness(run)
  const code = await run.start(argv).finally(stopWatching)
  if (code !== 0) process.exitCode = code
  if (lifetime.stop) {
    await guard?.handlerDone()
    await exitEarly(run, code, lifetime.stop.code)
  }
  guard?.release()
  state.over = true
}

function onClosedPipe(): void {
  if (latest.over) process.exit()
  latest.run.lifetime.interrupt({ code: 0 })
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
function watchIdleness({ lifetime }: Run): () => void {
  let timer: NodeJS.Timeout | undefined
  let turns = 0
  const onIdle = (): void => {
    // The app's own listeners get a turn first, since they may still finish the work.
    if (turns++ % 2 === 0) setImmediate(() => {})
    else if (keyboard.interrupted && !lifetime.ended) lifetime.interrupt({ code: 130 })
    // A signal listener does not keep Node running, and the action may be waiting for nothing else.
    // One that has been reading more likely waits for input that has ended.
    else if (lifetime.heeded && !lifetime.ended && !keyboard.wasRead?.())
      timer = setInterval(() => {}, 2 ** 30)
    else if (lifetime.giveUp()) setImmediate(() => {})
  }
  process.on('beforeExit', onIdle)
  return (): void => {
    clearInterval(timer)
    process.off('beforeExit', onIdle)
  }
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
