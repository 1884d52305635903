import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { Readable, Writable } from 'node:stream'
import { asError } from '../failure/causes.js'
import { keepOpen } from '../run/streams.js'
import { shellWords } from '../text/shell-words.js'
import type { Runnable } from '../types/app.js'
import type { Failure } from '../types/context.js'
import type { StateOf } from '../types/state.js'
import { checkProvided } from './provided.js'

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
  /** What the run failed with, if it did. It is not enumerable either. */
  readonly error?: Failure | undefined
}

/** The resources that an app's type knows: those of the app itself. A plain `Runnable` may have any. */
type Fakes<Subject> = [StateOf<Subject>] extends [never]
  ? Readonly<Record<string, unknown>>
  : keyof StateOf<Subject>['scope']['resources'] extends never
    ? Readonly<Record<string, unknown>>
    : Partial<StateOf<Subject>['scope']['resources']>

/** The variables besides `HOME` that name folders for config files. */
const FOLDER_VARIABLES = ['USERPROFILE', 'APPDATA', 'XDG_CONFIG_HOME', 'XDG_CONFIG_DIRS']

/** Runs an app in this process. `provide` replaces resources for this run; the values are not disposed of. */
export function runApp<Subject extends Pick<Runnable, 'run'>>(
  app: Subject,
  line: string | readonly string[],
  options: RunOptions & { readonly provide: NoInfer<Fakes<Subject>> | undefined },
): Promise<RunResult>
/**
 * Runs an app in this process, on a list of words or on a line that is split as a shell would split it.
 * Unless `env` names a `HOME`, the run gets an empty one, which is removed afterwards. Config files are looked for
 * and written only in that home and in the folders that the test gives.
 */
export function runApp(
  app: Pick<Runnable, 'run'>,
  line: string | readonly string[],
  options?: RunOptions,
): Promise<RunResult>
export async function runApp(
  app: Pick<Runnable, 'run'>,
  line: string | readonly string[],
  {
    env = {},
    cwd,
    stdin = '',
    isTTY,
    columns,
    answers,
    signal,
    provide,
  }: RunOptions & { readonly provide?: object | undefined } = {},
): Promise<RunResult> {
  const argv = typeof line === 'string' ? shellWords(line) : line
  const isWindows = process.platform === 'win32'
  const folders = foldersNamedBy(env)
  const given = (isWindows && folders.USERPROFILE) || env.HOME
  const home = given || realpathSync(mkdtempSync(join(tmpdir(), 'gli-home-')))
  const [stdout, stderr] = [new Recorder(isTTY, columns), new Recorder(isTTY, columns)]
  let failure: { thrown: unknown } | undefined
  try {
    const fakes = provide && new Map(Object.entries(provide))
    if (fakes) await checkProvided(app, [...fakes.keys()])
    const io = {
      stdin: Readable.from([Buffer.from(stdin)], { objectMode: false }),
      stdout,
      stderr,
      env: { ...env, HOME: env.HOME || home, ...(isWindows && { USERPROFILE: home }) },
      cwd: cwd ?? home,
      signal,
      provide: fakes,
      onFailure(thrown: unknown): void {
        failure ??= { thrown }
      },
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
    const error = failure && exitCode !== 0 ? asError(failure.thrown) : undefined
    return Object.defineProperties(result, { stdoutBytes: { value: bytes }, error: { value: error } })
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
