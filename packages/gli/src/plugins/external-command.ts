import { type ChildProcess, spawn } from 'node:child_process'
import { constants } from 'node:os'
import type { Route } from '@gli-ts/tree'
import type { Builtin, RunView } from '../run/view.js'
import { findProgram, launchOf } from './programs.js'
import { relaySignals } from './relay.js'

/** The command that runs `app-word` from PATH, if there is such a program. */
export function externalCommand(run: RunView, word: string): Builtin | undefined {
  const file = /^[\w][\w.:-]*$/.test(word) && findProgram(`${run.app.names[0]}-${word}`, run.surroundings.env)
  if (!file) return undefined
  return {
    names: [word],
    argName: { text: 'argument', optional: true, multiple: true },
    passthrough: 'all',
    runnable: true,
    builtin: true,
    perform: (_run, route) => execute(run, file, route),
  }
}

async function execute(run: RunView, file: string, route: Route): Promise<number> {
  await run.ask('prepare', route)
  const { surroundings, lifetime } = run
  const { stdin, stdout, stderr, env } = surroundings
  const mode = (given: unknown, own: unknown): 'inherit' | 'pipe' => (given === own ? 'inherit' : 'pipe')
  const stdio = [mode(stdin, process.stdin), mode(stdout, process.stdout), mode(stderr, process.stderr)]
  const { program, args, verbatim } = launchOf(
    file,
    route.request ? [...route.args, '--help'] : route.args,
    env,
  )
  // The process's own folder is inherited, even if it is gone.
  const cwd = surroundings.prepared?.cwd ?? run.io.cwd

  lifetime.checkpoint()
  let child: ChildProcess | undefined
  const relay = relaySignals(run, (signal) => child?.kill(signal))
  try {
    child = spawn(program, args, { cwd, env, stdio, windowsVerbatimArguments: verbatim })
    child.stdout?.pipe(stdout, { end: false })
    child.stderr?.pipe(stderr, { end: false })
    // The program need not read its input.
    if (child.stdin) stdin.pipe(child.stdin.on('error', () => {}))
    const { code, signal } = await ending(child)
    const status = signal ? 128 + constants.signals[signal] : (code ?? 1)
    relay.release()
    // A program that handled the signal has said how things went. One that died of it takes the run along.
    // Its death by Ctrl-C can be known before this process has heard the key.
    if (signal === 'SIGINT' || (signal && relay.heard.has(status))) lifetime.interrupt({ code: status })
    return status
  } finally {
    relay.release()
  }
}

function ending(child: ChildProcess): Promise<{ code: number | null; signal: NodeJS.Signals | null }> {
  return new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (code, signal) => resolve({ code, signal }))
  })
}
