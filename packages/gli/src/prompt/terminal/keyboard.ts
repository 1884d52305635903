// Holds the terminal for one question, and gives its keys one by one.
import type { Readable } from 'node:stream'
import { StringDecoder } from 'node:string_decoder'
import { ESCAPE, isText, keysIn, PASTE } from './keys.js'

type Terminal = Readable & { isRaw?: boolean; setRawMode?(isRaw: boolean): unknown }

/** Keys that come closer together than this belong to one paste, or to one escape sequence. */
const BURST_MS = 40

/** A terminal that has marked the start of a paste gets this long to send more of it. */
const PASTE_MS = 1000

/** Input that never pauses comes from a program, such as `yes`. */
const LONGEST_BURST_MS = 3000

export class Keyboard {
  /** Whether the input has ended, or Ctrl-C was among keys that were discarded. */
  isClosed = false
  private readonly decoder = new StringDecoder()
  private readonly wasRaw: boolean
  private readonly wasFlowing: boolean | null
  private keys: string[] = []
  private taken = 0
  private unfinished = ''
  private isPasting = false
  private wake = (): void => {}

  constructor(
    private readonly input: Terminal,
    private readonly write: (text: string) => unknown,
  ) {
    this.wasRaw = Boolean(input.isRaw)
    this.wasFlowing = input.readableFlowing
    this.isClosed = input.readableEnded || input.destroyed
    input.on('data', this.onData).on('end', this.onEnd).on('error', this.close).on('close', this.onEnd)
    this.takeTerminal()
    input.resume()
  }

  /** The next key, or `undefined` once the keyboard is closed. */
  async next(): Promise<string | undefined> {
    while (!this.hasKeys && !this.isClosed) {
      if (!this.unfinished) await new Promise<void>((resolve) => (this.wake = resolve))
      else if (!(await this.hasMoreWithin(BURST_MS))) {
        if (this.unfinished === ESCAPE) this.keys.push(ESCAPE)
        this.unfinished = ''
      }
    }
    return this.hasKeys ? this.keys[this.taken++] : undefined
  }

  get hasKeys(): boolean {
    return this.taken < this.keys.length
  }

  /**
   * Drops all that has been typed, until the input pauses. Node has no `tcflush`, but a raw terminal hands over all
   * that it holds, even a line without its Enter.
   */
  async discard(): Promise<{ hadText: boolean; hasPaused: boolean }> {
    const deadline = performance.now() + LONGEST_BURST_MS
    let hadText = false
    let hasMore = true
    while (hasMore && performance.now() < deadline) {
      hasMore = !this.isClosed && (await this.hasMoreWithin(this.isPasting ? PASTE_MS : BURST_MS))
      const dropped = this.keys.splice(0).slice(this.taken)
      this.taken = 0
      hadText ||= dropped.some((key) => isText(key) && key.trim() !== '')
      if (dropped.includes('\x03')) this.close()
    }
    this.unfinished = ''
    return { hadText, hasPaused: !hasMore }
  }

  /** Stops the program's whole job, as Ctrl-Z does when the terminal is not raw. */
  suspend(): void {
    if (this.input !== process.stdin || process.platform === 'win32') return
    this.restoreTerminal()
    process.kill(0, 'SIGTSTP')
    this.takeTerminal()
  }

  readonly close = (): void => {
    this.keys = []
    this.onEnd()
  }

  /** Leaves the terminal and the stream as they were. */
  release(): void {
    const { input, wasFlowing } = this
    input.off('data', this.onData).off('end', this.onEnd).off('error', this.close).off('close', this.onEnd)
    this.restoreTerminal()
    if (wasFlowing) return
    input.pause()
    // A stream that counts as paused on purpose would not start again for the action's own `data` listener.
    if (wasFlowing === null) Reflect.set(input, 'readableFlowing', null)
  }

  private takeTerminal(): void {
    this.setRaw(true)
    // The terminal then marks where a paste ends, however slowly it arrives.
    this.write('\x1b[?2004h')
  }

  private restoreTerminal(): void {
    this.write('\x1b[?2004l')
    this.setRaw(this.wasRaw)
  }

  private setRaw(isRaw: boolean): void {
    try {
      this.input.setRawMode?.(isRaw)
    } catch {
      // The terminal has hung up.
      this.close()
    }
  }

  private readonly onData = (chunk: Buffer | string): void => {
    const { keys, rest } = keysIn(this.unfinished + this.decoder.write(chunk))
    this.unfinished = rest
    for (const key of keys) {
      if (key === PASTE.start || key === PASTE.end) this.isPasting = key === PASTE.start
      else if (!this.isClosed) this.keys.push(key)
    }
    this.wake()
  }

  private readonly onEnd = (): void => {
    this.isClosed = true
    this.wake()
  }

  private hasMoreWithin(ms: number): Promise<boolean> {
    return new Promise((resolve) => {
      // On a busy machine the timer can be due before Node has looked at the input even once.
      const timer = setTimeout(() => setImmediate(resolve, false), ms)
      this.wake = (): void => {
        clearTimeout(timer)
        resolve(true)
      }
    })
  }
}
