import { type ChildProcess, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import type { Socket } from 'node:net'
import { createInterface } from 'node:readline'
import type { Masker } from '@gli-ts/tree'
import type { Launch } from '../call/launch.js'
import {
  type Answer,
  type Asked,
  CALL_VARIABLE,
  CHANNEL,
  type Opening,
  type Progress,
  type Report,
  type Request,
} from '../call/messages.js'
import { Capture } from './capture.js'
import { HAS_GROUPS, ProcessGroup } from './process-group.js'

/** How long the reply waits for a process whose run is over, and for streams that its children hold open. */
const LINGER_MS = 2000
const DRAIN_MS = 200

/** How a call ended. `lingers` if its process is still there. */
export type Ending =
  | { readonly code: number; readonly lingers?: true }
  | { readonly signal: string }
  | { readonly failure: string }

/** The process of one call, as the server sees it. */
export class CallProcess {
  readonly stdout: Capture
  readonly stderr: Capture
  /** One for each command that gave a value; a chain has several. */
  readonly results: unknown[] = []
  /** Whether a stream had more items than `results` holds. */
  overflowed = false
  onProgress: ((progress: Progress) => void) | undefined
  readonly ended: Promise<Ending>
  /** Settles once the process is gone, which for one that lingers is after `ended`. */
  readonly gone: Promise<void>

  private readonly channel: Socket
  private readonly group: ProcessGroup | undefined
  private readonly exit: Promise<Ending>
  private begun = false
  private exited = false
  private stopping: Promise<void> | undefined
  private onQuestion: ((asked: Asked) => void) | undefined
  private onEnd: ((code: number) => void) | undefined

  constructor(
    { command, args }: Launch,
    request: Request,
    private readonly masker: Masker,
  ) {
    const child = spawn(command, args, {
      env: { ...process.env, [CALL_VARIABLE]: '1' },
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      detached: HAS_GROUPS,
      windowsHide: true,
    })
    const marker = `\0${randomUUID()}\0`
    this.channel = (child.stdio[CHANNEL] as Socket).on('error', () => {})
    this.send({ ...request, marker })
    this.stdout = new Capture(child.stdout as Socket, marker, 'start')
    // The reason for a failure comes last.
    this.stderr = new Capture(child.stderr as Socket, marker, 'end')
    createInterface({ input: this.channel })
      .on('line', (line) => this.receive(line))
      .on('error', () => {})
    this.group = child.pid === undefined ? undefined : new ProcessGroup(child.pid)

    this.exit = this.exitOf(child)
    this.gone = this.exit.then(async () => {
      await this.stopping
      this.exited = true
      this.group?.release()
    })
    this.ended = new Promise((resolve) => {
      this.onEnd = (code): void => void setTimeout(resolve, LINGER_MS, { code, lingers: true }).unref()
      this.exit.then(resolve)
    })
  }

  /** The next question, or the ending. A call that is being stopped has ended only when nothing is left of it. */
  async next(): Promise<Asked | Ending> {
    const question = new Promise<Asked>((resolve) => {
      this.onQuestion = resolve
    })
    const next = await Promise.race([question, this.ended])
    if (!this.stopping) return next
    await this.gone
    return this.ended
  }

  send(message: Opening | Answer): void {
    this.channel.write(`${JSON.stringify(message)}\n`)
  }

  /** Ends the process and its children, leaving them `patience` to clean up. */
  stop(patience: number): Promise<void> {
    if (!this.exited && !this.stopping) {
      this.stopping = this.group?.end(patience, this.exit)
      // A process that waits for an answer cannot hear a signal.
      this.send({ kind: 'declined' })
    }
    return this.gone
  }

  kill(): void {
    if (!this.exited) this.group?.kill()
  }

  private exitOf(child: ChildProcess): Promise<Ending> {
    return new Promise((resolve) => {
      const settle = (code: number | null, signal: string | null): void => {
        if (signal) resolve({ signal })
        else if (code === 0 && !this.begun)
          resolve({ failure: 'the program ended without running the command' })
        else resolve({ code: code ?? 1 })
      }
      child.on('error', ({ message }) => resolve({ failure: `cannot start the program: ${message}` }))
      child.on('close', settle)
      child.on('exit', (code, signal) => {
        for (const stream of child.stdio) (stream as Socket | null)?.unref()
        // After a delay of the server's own, the timer comes before what is waiting to be read.
        const timer = setTimeout(() => setImmediate(settle, code, signal), DRAIN_MS)
        child.on('close', () => clearTimeout(timer))
      })
    })
  }

  private receive(line: string): void {
    try {
      this.take(JSON.parse(line))
    } catch {
      // A line is cut short if the process is killed in the middle of it.
    }
  }

  private take(report: Report): void {
    if (report.kind === 'begin') this.begun = true
    else if (report.kind === 'overflow') this.overflowed = true
    else if (report.kind === 'secret') this.masker.add(report.value)
    else if (report.kind === 'result') this.results.push(report.value ?? null)
    else if (report.kind === 'item') (this.results.at(-1) as unknown[]).push(report.value ?? null)
    else if (report.kind === 'progress') this.onProgress?.(report.progress)
    else if (report.kind === 'ask' || report.kind === 'confirm') this.onQuestion?.(report)
    else if (report.kind === 'end') this.onEnd?.(report.code)
  }
}
