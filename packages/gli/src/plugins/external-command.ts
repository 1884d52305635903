import { type ChildProcess, spawn } from 'node:child_process'
import { accessSync, constants, statSync } from 'node:fs'
import { constants as system } from 'node:os'
import { delimiter, isAbsolute, join } from 'node:path'
import { Readable } from 'node:stream'
import type { Builtin, RunView } from '../run/view.js'
import type { Output } from '../types/io.js'

/** The command that runs `app-word` from PATH, if there is such a program. */
export function externalCommand(run: RunView, word: string): Builtin | undefined {
  const program = /^[\w][\w.:-]*$/.test(word) && findProgram(`${run.app.names[0]}-${word}`, run)
  if (!program) return undefined
  return {
    names: [word],
    argName: { text: 'argument', optional: true, multiple: true },
    passthrough: 'all',
    runnable: true,
    builtin: true,
    perform: (_run, { args, request }) => execute(run, program, request ? [...args, '--help'] : args),
  }
}

/** Relative folders in PATH are left out, so that a typo cannot run a file from the working directory. */
function findProgram(name: string, { surroundings: { env } }: RunView): string | undefined {
  const files = process.platform === 'win32' ? [`${name}.exe`, `${name}.com`] : [name]
  return (env.PATH ?? env.Path ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) => files.map((file) => join(folder, file)))
    .find(isExecutable)
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK)
    return statSync(file).isFile()
  } catch {
    return false
  }
}

async function execute(
  { surroundings, lifetime }: RunView,
  program: string,
  args: readonly string[],
): Promise<number> {
  const { stdin, stdout, stderr, env, cwd } = surroundings
  const mode = (given: unknown, own: unknown): 'inherit' | 'pipe' => (given === own ? 'inherit' : 'pipe')
  const stdio = [mode(stdin, process.stdin), mode(stdout, process.stdout), mode(stderr, process.stderr)]
  const { signal } = lifetime
  const child = spawn(program, args, { cwd, env, stdio })
  forward(child.stdout, stdout)
  forward(child.stderr, stderr)
  // The program need not read its input.
  if (child.stdin) Readable.from(stdin).pipe(child.stdin.on('error', () => {}))
  signal.addEventListener('abort', () => {
    if (lifetime.stop?.code !== 130) child.kill('SIGTERM')
    // A terminal has sent Ctrl-C to the program already.
    else if (!stdin.isTTY) child.kill('SIGINT')
  })
  return exitStatus(child)
}

function forward(from: Readable | null, to: Output): void {
  from?.setEncoding('utf8').on('data', (text: string) => to.write(text))
}

function exitStatus(child: ChildProcess): Promise<number> {
  return new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (code, signal) => resolve(signal ? 128 + system.signals[signal] : (code ?? 1)))
  })
}
