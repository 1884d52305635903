import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'
import { fileURLToPath } from 'node:url'

export const program = (name: string) => fileURLToPath(new URL(`programs/${name}.mjs`, import.meta.url))

/** Starts a process that ends with its test. `ended` gives its output, and its status as a shell would report it. */
export function start({ onTestFinished }, command: string, args: string[], cwd?: string) {
  const child = spawn(command, args, { cwd, env: { PATH: process.env.PATH, HOME: cwd }, detached: true })
  const output = { stdout: '', stderr: '' }
  let over = false
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk))
  onTestFinished(() => void (over || process.kill(-child.pid, 'SIGKILL')))
  const ended = once(child, 'close').then(([code, signal]) => {
    over = true
    return { status: code ?? 128 + constants.signals[signal], ...output }
  })
  const said = async (text: string, name = 'stdout') => {
    while (!output[name].includes(text)) await once(child[name], 'data')
  }
  const died = once(child, 'exit').then(([, signal]) => signal)
  return { child, ended, said, died }
}

/** Runs a line of bash in which `app` is this program. A pipe fails if the program does. */
export const shell = (context, name: string, line: string) =>
  start(context, 'bash', [
    '--norc',
    '-o',
    'pipefail',
    '-c',
    `app() { "$NODE" "$APP" "$@"; }; NODE=$0 APP=$1; ${line}`,
    process.execPath,
    program(name),
  ])
