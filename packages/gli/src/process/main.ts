import { briefly } from '../run/lifetime.js'
import type { Run } from '../run/run.js'
import type { IO } from '../types/io.js'

/** Runs an app on the real process. It sets the exit code and lets Node end, so that piped output is never cut short. */
export async function main(runWith: (io: IO) => Run): Promise<void> {
  let over = false
  const stdout = watchStdout((error) => {
    const closed = error.code === 'EPIPE'
    if (!over) return run.lifetime.interrupt(closed ? { code: 0 } : { code: 0, error })
    if (!closed) process.stderr.write(`error: ${error.message}\n`)
    process.exit(closed ? undefined : 1)
  })
  const run: Run = runWith({
    get stdout() {
      return stdout()
    },
  })
  let guard: Guard | undefined
  run.lifetime.onCare = (waits): void => {
    stdout()
    guard ??= guardProcess(run)
    if (waits) guard.keepAlive()
  }

  const code = await run.start(process.argv.slice(2))
  if (code !== 0) process.exitCode = code
  if (run.lifetime.stop) await exitEarly(code, stdout())
  guard?.release()
  over = true
}

/** After an interruption the action may still be at work, so nothing else would end the process. */
async function exitEarly(code: number, stdout: NodeJS.WriteStream): Promise<never> {
  const flushed = Promise.all(
    [stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
  )
  await (code >= 128 ? briefly(flushed) : flushed)
  process.exit()
}

/**
 * Reports write errors on stdout, and gives a getter for the stream. Node builds the stream on first use, at a cost
 * that a silent command should not pay; so an error from a direct write is recognised on its way to being fatal.
 */
function watchStdout(onError: (error: NodeJS.ErrnoException) => void): () => NodeJS.WriteStream {
  let watched = false
  const stdout = (): NodeJS.WriteStream => {
    if (!watched) process.stdout.on('error', onError)
    watched = true
    return process.stdout
  }
  process.on('uncaughtExceptionMonitor', (error: NodeJS.ErrnoException) => {
    if (watched || error?.code !== 'EPIPE' || !process.getBuiltinModule('node:stream').isErrored(stdout()))
      return
    process.once('uncaughtException', onError)
  })
  return stdout
}

interface Guard {
  /** A signal listener does not keep Node running, and the action may be waiting for nothing else. */
  keepAlive(): void
  release(): void
}

/**
 * Catches signals and stray errors, for a run that needs an orderly end. Any other run keeps Node's own handling,
 * which alone can interrupt a busy loop.
 */
function guardProcess(run: Run): Guard {
  const { lifetime } = run
  let signalled = false
  let timer: NodeJS.Timeout | undefined
  const onSignal = (code: number) => (): void => {
    if (signalled) process.exit(code)
    signalled = true
    lifetime.interrupt({ code })
  }
  const listeners: [string, (error: unknown) => void][] = [
    // An app that listens for a hang-up itself means something else by it, such as a reload.
    ['SIGHUP', () => process.listenerCount('SIGHUP') === 1 && onSignal(129)()],
    ['SIGINT', onSignal(130)],
    ['SIGTERM', onSignal(143)],
    ['exit', () => run.resources?.disposeNow()],
  ]
  if (process.listenerCount('uncaughtException') === 0) {
    listeners.push(['uncaughtException', (error) => lifetime.interrupt({ code: 0, error })])
  }
  for (const [event, listener] of listeners) process.on(event, listener)
  return {
    keepAlive(): void {
      timer = setInterval(() => {}, 2 ** 30)
    },
    release(): void {
      clearInterval(timer)
      for (const [event, listener] of listeners) process.off(event, listener)
    },
  }
}
