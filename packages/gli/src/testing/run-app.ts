import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable, Writable } from 'node:stream'
import { shellWords } from '../text/shell-words.js'
import type { Runnable } from '../types/app.js'

/** The surroundings of a test run. */
export interface RunOptions {
  /** The only variables that the app sees, besides `HOME`. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
  /** The working directory; the home folder by default. */
  readonly cwd?: string | undefined
  /** What the app can read; nothing by default. */
  readonly stdin?: string | Uint8Array | undefined
  /** Makes stdout and stderr look like a terminal. */
  readonly isTTY?: boolean | undefined
  /** The width that they report. */
  readonly columns?: number | undefined
  /** Interrupts the run as Ctrl-C would. */
  readonly signal?: AbortSignal | undefined
}

/** What a run printed, and how it ended. */
export interface RunResult {
  readonly exitCode: number
  readonly stdout: string
  readonly stderr: string
}

/**
 * Runs an app in this process, on a list of words or on a line that is split as a shell would split it.
 * Unless `env` names a `HOME`, the run gets an empty one, which is removed afterwards.
 */
export async function runApp(
  app: Pick<Runnable, 'run'>,
  line: string | readonly string[],
  { env = {}, cwd, stdin = '', isTTY, columns, signal }: RunOptions = {},
): Promise<RunResult> {
  const argv = typeof line === 'string' ? shellWords(line) : line
  const home = env.HOME ?? realpathSync(mkdtempSync(join(tmpdir(), 'gli-home-')))
  const [stdout, stderr] = [new Recorder(isTTY, columns), new Recorder(isTTY, columns)]
  try {
    const exitCode = await app.run(argv, {
      stdin: Readable.from([Buffer.from(stdin)], { objectMode: false }),
      stdout,
      stderr,
      env: { ...env, HOME: home },
      cwd: cwd ?? home,
      signal,
    })
    return { exitCode, stdout: stdout.text(), stderr: stderr.text() }
  } finally {
    if (env.HOME === undefined) rmSync(home, { recursive: true, force: true })
  }
}

/** A real stream, so that an action can also pipe into it. */
class Recorder extends Writable {
  private readonly chunks: Buffer[] = []

  constructor(
    readonly isTTY: boolean | undefined,
    readonly columns: number | undefined,
  ) {
    super()
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.chunks.push(chunk)
    done()
  }

  text(): string {
    return Buffer.concat(this.chunks).toString()
  }
}
