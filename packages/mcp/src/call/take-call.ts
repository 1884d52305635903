import { type Invocation, Masker, type Option, type Program, type Route } from '@gli-ts/tree'
import { trailTo } from '../tools/trail.js'
import {
  type Answer,
  type Asked,
  CALL_VARIABLE,
  CHANNEL,
  KEPT,
  type Opening,
  type Progress,
  type Question,
  type Report,
} from './messages.js'

/** A tool call, as the process that runs it sees it. Text goes to stdout and stderr, and a failure is an exit code. */
export interface ToolCall {
  /** The command and its values, ready to be resolved. */
  readonly route: Route
  /** Keeps the converted values of masked options out of the reply. The server knows only their text. */
  mask(invocation: Invocation): void
  /** Keeps any other text out of the reply. */
  addSecret(text: string): void
  /** Gives a value that JSON can hold, or an async iterable of such values, which becomes an array. */
  result(value: unknown): Promise<void>
  progress(progress: Progress): void
  /** Asks the client's user, and waits for the answer. It is false if the client cannot ask. */
  confirm(question: string): boolean
  /** Asks the client's user for a value, and waits for the answer. */
  ask(question: Question): Answer
  /** Says that the run is over, so that the reply need not wait for a timer or socket that was left open. */
  end(code: number): void
}

// Importing the module would load all of its promise and stream interfaces, for every call.
const { readSync, writeSync } = process.getBuiltinModule('node:fs')

/** The call that `serve` started this process for, or `undefined` in any other process. */
export async function takeCall(program: Program): Promise<ToolCall | undefined> {
  if (!process.env[CALL_VARIABLE]) return undefined
  // A program that the action starts is no call.
  delete process.env[CALL_VARIABLE]
  const opening = receive() as Opening
  process.stdout.write(opening.marker)
  process.stderr.write(opening.marker)
  send({ kind: 'begin' })

  const route = await routeOf(program, opening)
  return {
    route,
    mask: (invocation) => void send({ kind: 'secret', value: new Masker().addValues(invocation).secrets }),
    addSecret: (value) => void send({ kind: 'secret', value }),
    async result(value): Promise<void> {
      if (Symbol.asyncIterator in Object(value)) await stream(value as AsyncIterable<unknown>, route)
      else send({ kind: 'result', value })
    },
    progress: thinned((progress) => send({ kind: 'progress', progress })),
    confirm: (text) => answerTo({ kind: 'confirm', question: { text } }).kind === 'answered',
    ask: (question) => answerTo({ kind: 'ask', question }),
    end: (code) => void send({ kind: 'end', code }),
  }
}

async function routeOf(program: Program, { path, given, args, skipped, rest }: Opening): Promise<Route> {
  const trail = await trailTo(program, path)
  const uses = given.map(({ depth, name, uses }) => {
    const option = trail.scope[depth]?.options.find(({ names }) => names[0] === name)
    if (!option) throw new Error(`the program has lost its option '${name}' since the server started`)
    return [option, uses] as [Option, string[]]
  })
  // A route's types speak of words, but `resolve` takes a whole list or record wherever it takes their text.
  return {
    ...trail,
    typed: trail.levels.length,
    given: new Map(uses),
    args: args as string[],
    rest: rest as string[],
    literal: true,
    exact: { skipped },
    request: undefined,
    problem: undefined,
    branch: undefined,
    pending: undefined,
  }
}

/** Once the reply is full, a command that only reads is stopped. Any other has work to finish. */
async function stream(items: AsyncIterable<unknown>, { levels }: Route): Promise<void> {
  send({ kind: 'result', value: [] })
  let room = KEPT
  for await (const value of items) {
    if (room < 0) continue
    room -= send({ kind: 'item', value })
    if (room >= 0) continue
    send({ kind: 'overflow' })
    if (levels.at(-1)?.command.effect === 'read') return
  }
}

function answerTo(asked: Asked): Answer {
  send(asked)
  return (receive() as Answer | undefined) ?? { kind: 'declined' }
}

/** A loop can report a million steps. After the first hundred, ten a second and the last one are passed on. */
function thinned(report: (progress: Progress) => void): (progress: Progress) => void {
  let count = 0
  let latest = 0
  return ({ done, total, message }): void => {
    const now = Date.now()
    if (++count > 100 && now - latest < 100 && (done === undefined || done !== total)) return
    latest = now
    report({ done, total, message })
  }
}

/** Writes at once, so that nothing is lost to `process.exit` or held up by a busy loop. Gives the size. */
function send(report: Report): number {
  const bytes = Buffer.from(`${JSON.stringify(report)}\n`)
  try {
    for (let sent = 0; sent < bytes.length; ) sent += writeSync(CHANNEL, bytes, sent)
  } catch {
    // The server has gone, and the clean-up that is still to come must not fail for it.
  }
  return bytes.length
}

/** The server sends one line and then waits, so a read never takes a part of the next. */
function receive(): unknown {
  const chunks: Buffer[] = []
  while (chunks.at(-1)?.at(-1) !== 0x0a) {
    const chunk = Buffer.allocUnsafe(65_536)
    const size = readSync(CHANNEL, chunk)
    if (size === 0) return undefined
    chunks.push(chunk.subarray(0, size))
  }
  return JSON.parse(Buffer.concat(chunks).toString())
}
