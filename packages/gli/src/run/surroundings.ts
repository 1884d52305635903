import type { Readable, Writable } from 'node:stream'
import { GliError } from '../errors.js'
import { msg } from '../message.js'
import type { IO, Surroundings } from '../types/io.js'
import type { Streams } from '../types/streams.js'
import { readableOf, writableOf } from './streams.js'

/** What `run` takes, with what only `runApp` adds. */
export interface RunIO extends IO {
  /** The folders that no search or write of config files may leave. */
  readonly confinedTo?: readonly string[] | undefined
  /** The language, in place of the one that the variables name. */
  readonly locale?: string | undefined
  /** Values that replace the resources of these names. */
  readonly provide?: ReadonlyMap<string, unknown> | undefined
  /** Told what the run failed with. */
  readonly onFailure?: ((thrown: unknown) => void) | undefined
  /** What to answer to the questions of the run, in order. */
  readonly answers?: readonly (string | number | boolean | readonly string[])[] | undefined
}

/** What `prepare` has changed. The paths are absolute. */
export interface Prepared {
  readonly cwd?: string | undefined
  readonly env?: Surroundings['env'] | undefined
  readonly configFile?: string | undefined
}

/** Fills in what `io` lacks from the process. The streams are getters, since Node builds each on first use. */
export class RunSurroundings implements Streams {
  prepared: Prepared | undefined
  /** While this says so, what is written to `stdout` goes to `stderr`, since stdout is kept for JSON. */
  divertsStdout: (() => boolean) | undefined
  private input: Readable | undefined
  private output: Writable | undefined
  private errors: Writable | undefined

  constructor(private readonly io: IO) {}

  /** As they were before `prepare`. */
  unprepared(): Surroundings {
    return Object.assign(new RunSurroundings(this.io), { divertsStdout: this.divertsStdout })
  }

  get stdin(): Streams['stdin'] {
    this.input ??= this.io.stdin && readableOf(this.io.stdin)
    return this.input ?? process.stdin
  }

  get stdout(): Streams['stdout'] {
    if (this.divertsStdout?.()) return this.stderr
    this.output ??= this.io.stdout && writableOf(this.io.stdout)
    return this.output ?? process.stdout
  }

  get stderr(): Streams['stderr'] {
    this.errors ??= this.io.stderr && writableOf(this.io.stderr)
    return this.errors ?? process.stderr
  }

  get env(): Surroundings['env'] {
    return this.prepared?.env ?? this.io.env ?? process.env
  }

  get cwd(): string {
    try {
      return this.prepared?.cwd ?? this.io.cwd ?? process.cwd()
    } catch (cause) {
      const isGone = (cause as NodeJS.ErrnoException).code === 'ENOENT'
      const message = msg(
        isGone ? 'the working directory no longer exists' : 'the working directory cannot be read',
      )
      throw new GliError(message, 'NO_FOLDER', 1, { cause })
    }
  }
}
