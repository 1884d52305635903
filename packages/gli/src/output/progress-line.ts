// The last line of a terminal, as a bar or a spinner. It leaves stdin, the cursor and signals alone, so that Ctrl-C
// means what it does in any other run and there is nothing to restore.
import { stripVTControlCharacters } from 'node:util'
import { Ruler } from '@gli-ts/table/layout'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import { widthOf } from '../text/terminal.js'
import { paint } from '../text/theme.js'
import type { Progress } from '../types/output.js'
import { prepareRuler } from './measure.js'
import { resultOutput } from './result-output.js'
import { screenUse } from './screen-use.js'

/** The progress of a run. `line` is there once this module has loaded. */
export interface Task {
  latest: Progress
  readonly opened: Promise<void>
  line?: ProgressLine
}

type Screen = Pick<NodeJS.WritableStream, 'write'> & { readonly isTTY?: boolean | undefined }

const FRAME_MS = 80
const SPINNER = '-\\|/'
const WIDEST_BAR = 24
const ERASE = '\r\x1b[K'
const CURSOR = { hide: '\x1b[?25l', show: '\x1b[?25h' }

export function openLine(run: RunView, task: Task): void {
  task.line = new ProgressLine(run)
  task.line.show(task.latest)
}

class ProgressLine {
  private readonly ruler = new Ruler()
  private readonly timer = setInterval(() => this.draw(), FRAME_MS).unref()
  private readonly write: (text: string) => unknown
  private readonly undo: (() => void)[]
  private update: Progress = {}
  private shown = ''
  private drawnAt = Number.NEGATIVE_INFINITY
  /** Whether the app has left the cursor in a line of its own, which drawing would erase. */
  private midLine = false
  /** Whether the cursor is hidden, as it is while some other display has the screen. */
  private taken = false
  private resting = false

  constructor(private readonly run: RunView) {
    const { stderr } = run.surroundings
    const stdout = resultOutput(run)?.stream ?? run.surroundings.stdout
    this.write = stderr.write.bind(stderr)
    this.undo = [...new Set([stderr, stdout])].map((stream) => this.giveWayTo(stream))
  }

  show(update: Progress): void {
    this.update = update
    this.resting = false
    if (isComplete(update) || performance.now() - this.drawnAt >= FRAME_MS) this.draw()
  }

  end(): void {
    clearInterval(this.timer)
    this.erase()
    for (const undo of this.undo) undo()
  }

  private draw(): void {
    if (this.midLine || this.taken || this.resting || screenUse(this.run).isAsking) return
    const { stderr, env } = this.run.surroundings
    this.drawnAt = performance.now()
    // Some terminals wrap as soon as the last column is written.
    const room = Math.max((widthOf(stderr, env) || 80) - 1, 1)
    const line = lineOf(this.update, room, this.drawnAt, (role, text) => paint(this.run, stderr, role, text))
    // Until the ruler has loaded its tables, any character may take two cells.
    const isMeasured = this.ruler.isReadyFor(line)
    if (!isMeasured) prepareRuler(this.ruler, [line])
    const { text } = this.ruler.fit(line, isMeasured ? room : Math.ceil(room / 2))
    if (text !== this.shown) this.write(ERASE + text)
    this.shown = text
  }

  private erase(): void {
    if (this.shown) this.write(ERASE)
    this.shown = ''
  }

  private follow(written: string): void {
    const [hidden, shown] = [written.lastIndexOf(CURSOR.hide), written.lastIndexOf(CURSOR.show)]
    if (hidden !== shown) this.taken = hidden > shown
    const text = stripVTControlCharacters(written)
    if (text) this.midLine = !text.endsWith('\n')
  }

  /** Takes the line away before anything else is written, `console.log` included. Gives the way to stop that. */
  private giveWayTo(stream: Screen): () => void {
    const { write } = stream
    let first = true
    const giveWay = (...given: Parameters<Screen['write']>): boolean => {
      // What goes into a pipe may come out on this terminal, but to give way to each item would be all flicker.
      if (stream.isTTY || first) this.erase()
      if (stream.isTTY) this.follow(Buffer.from(given[0]).toString())
      this.resting = isComplete(this.update)
      first = false
      return write.apply(stream, given)
    }
    stream.write = giveWay as Screen['write']
    return () => {
      if (stream.write === giveWay) stream.write = write
    }
  }
}

function isComplete({ done = 0, total = 0 }: Progress): boolean {
  return total > 0 && done >= total
}

function lineOf(
  { done, total = 0, message }: Progress,
  room: number,
  time: number,
  style: (role: 'term' | 'note', text: string) => string,
): string {
  const words = printable(String(message ?? ''))
  if (!(total > 0 && Number.isFinite(total))) {
    const spinner = SPINNER[Math.floor(time / FRAME_MS) % SPINNER.length] as string
    return [style('term', spinner), words, done === undefined ? '' : style('note', `(${done})`)]
      .filter(Boolean)
      .join(' ')
  }
  const share = Math.min(Math.max((done ?? 0) / total || 0, 0), 1)
  const size = Math.min(WIDEST_BAR, Math.floor(room / 4))
  const bar = '#'.repeat(Math.floor(share * size)).padEnd(size, '-')
  return `[${style('term', bar)}] ${style('note', `${done ?? 0}/${total}`)} ${words}`.trimEnd()
}
