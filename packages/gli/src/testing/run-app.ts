import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { Readable, Writable } from 'node:stream'
import { keepOpen } from '../run/streams.js'
import { shellWords } from '../text/shell-words.js'
import type { Runnable } from '../types/app.js'

/** The surroundings of a test run. */
export interface RunOptions {
  /** The only variables that the app sees, besides `HOME`, and `USERPROFILE` on Windows. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
  /** The working directory; the home folder by default. */
  readonly cwd?: string | undefined
  /** What the app can read; nothing by default. */
  readonly stdin?: string | Uint8Array | undefined
  /** Makes stdout and stderr look like a terminal. */
  readonly isTTY?: boolean | undefined
  /** The width that they report. */
  readonly columns?: number | undefined
  /** What is typed at each question, in turn. With it, the run can ask as on a terminal. */
  readonly answers?: readonly (string | number | boolean | readonly string[])[] | undefined
  /** Interrupts the run as Ctrl-C would. */
  readonly signal?: AbortSignal | undefined
}

/** What a run printed, and how it ended. */
export interface RunResult {
  readonly exitCode: number
  readonly stdout: string
  readonly stderr: string
  /** Stdout before decoding. `runApp` always sets it, but not as enumerable, so a deep comparison passes over it. */
  readonly stdoutBytes?: Uint8Array
}

/** The variables besides `HOME` that name folders for config files. */
const FOLDER_VARIABLES = ['USERPROFILE', 'APPDATA', 'XDG_CONFIG_HOME', 'XDG_CONFIG_DIRS']

/**
 * Runs an app in this process, on a list of words or on a line that is split as a shell would split it.
 * Unless `env` names a `HOME`, the run gets an empty one, which is removed afterwards. Config files are looked for
 * and written only in that home and in the folders that the test gives.
 */
export async function runApp(
  app: Pick<Runnable, 'run'>,
  line: string | readonly string[],
  { env = {}, cwd, stdin = '', isTTY, columns, answers, signal }: RunOptions = {},
): Promise<RunResult> {
  const argv = typeof line === 'string' ? shellWords(line) : line
  const isWindows = process.platform === 'win32'
  const folders = foldersNamedBy(env)
  const given = (isWindows && folders.USERPROFILE) || env.HOME
  const home = given || realpathSync(mkdtempSync(join(tmpdir(), 'gli-home-')))
  const [stdout, stderr] = [new Recorder(isTTY, columns), new Recorder(isTTY, columns)]
  try {
    const io = {
      stdin: Readable.from([Buffer.from(stdin)], { objectMode: false }),
      stdout,
      stderr,
      env: { ...env, HOME: env.HOME || home, ...(isWindows && { USERPROFILE: home }) },
      cwd: cwd ?? home,
      signal,
      answers: answers && [...answers],
      confinedTo: [
        home,
        resolve(cwd ?? home),
        ...Object.values(folders).flatMap((list) => list.split(delimiter).filter(Boolean)),
      ],
    }
    const exitCode = await app.run(argv, io)
    const bytes = stdout.bytes()
    const result = { exitCode, stdout: bytes.toString(), stderr: stderr.bytes().toString() }
    return Object.defineProperty(result, 'stdoutBytes', { value: bytes })
  } finally {
    if (!given) rmSync(home, { recursive: true, force: true })
  }
}

/** `{ ...process.env, HOME }` carries the developer's own folders along, and those do not count as given. */
function foldersNamedBy(env: NonNullable<RunOptions['env']>): Record<string, string> {
  const keepsHome = Boolean(env.HOME) && env.HOME === process.env.HOME
  return Object.fromEntries(
    FOLDER_VARIABLES.flatMap((name) => {
      const value = env[name]
      return value && (keepsHome || value !== process.env[name]) ? [[name, value]] : []
    }),
  )
}

/** A real stream, so that an action can also pipe into it. */
class Recorder extends Writable {
  private readonly chunks: Buffer[] = []

  constructor(
    readonly isTTY: boolean | undefined,
    readonly columns: number | undefined,
  ) {
    super()
    keepOpen(this, () => {})
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.chunks.push(chunk)
    done()
  }

  bytes(): Buffer {
    return Buffer.concat(this.chunks)
  }
}
