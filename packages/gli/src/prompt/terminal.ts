// Asks at a terminal, through clack.
import type { Readable, Writable } from 'node:stream'
import * as clack from '@clack/prompts'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import type { Person } from './person.js'

interface Setup {
  readonly message: string
  readonly input: Readable
  readonly output: Writable
  readonly signal: AbortSignal
  readonly withGuide: boolean
}

/** Their default would end the process with the cursor still hidden. */
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 }

export function personAtTerminal(run: RunView): Person {
  return {
    async answer({ text, choices, several, masked }): Promise<readonly string[]> {
      if (masked || !choices) return [await put(run, text, masked ? clack.password : clack.text)]
      const options = choices.map((value) => ({ value, label: printable(value) }))
      if (several) return put(run, text, (setup) => clack.multiselect({ ...setup, options }))
      return [await put(run, text, (setup) => clack.select({ ...setup, options }))]
    },
    agrees: (text) => put(run, text, (setup) => clack.confirm({ ...setup, initialValue: false })),
  }
}

/** Puts one question. If it is not answered, the run ends as it does on Ctrl-C, and the terminal is as it was. */
async function put<T>(
  run: RunView,
  text: string,
  ask: (setup: Setup) => Promise<T>,
): Promise<Exclude<T, symbol>> {
  const { surroundings, lifetime } = run
  const input = surroundings.stdin as Readable
  const giveUp = new AbortController()
  const leave = (): void => giveUp.abort()
  const onKey = (typed: string, key: { name?: string }): void => {
    // An Enter that was typed before the question came is a line feed, which clack does not take for one.
    if (key.name === 'enter') key.name = 'return'
    // Clack is still to see this key, and must not draw after it has closed.
    if (typed === '\x04') queueMicrotask(leave)
  }
  // At Ctrl-D or the end of the input, clack would wait for ever.
  const listeners: [NodeJS.EventEmitter, string, (...given: never[]) => void][] = [
    [input, 'keypress', onKey],
    [input, 'end', leave],
    [input, 'error', leave],
  ]
  for (const [name, code] of input === process.stdin ? Object.entries(SIGNALS) : []) {
    listeners.push([process, name, () => lifetime.interrupt({ code })])
  }
  for (const [source, event, listener] of listeners) source.on(event, listener as () => void)

  const setup = {
    input,
    output: screenOf(surroundings.stderr as Writable),
    signal: giveUp.signal,
    withGuide: false,
  }
  const message = text.split('\n').map(printable).join('\n')
  try {
    const answer = input.readableEnded ? undefined : await lifetime.unlessStopped(ask({ ...setup, message }))
    if (answer !== undefined && typeof answer !== 'symbol') return answer as Exclude<T, symbol>
    if (answer === undefined) leave()
    lifetime.interrupt({ code: 130 })
    throw new Error('the run was interrupted')
  } finally {
    for (const [source, event, listener] of listeners) source.off(event, listener as () => void)
  }
}

/** A terminal that was never told its size reports 0, in which clack would write a letter a line. */
function screenOf(stream: Writable & { columns?: number; rows?: number }): Writable {
  return {
    write: (text: string) => stream.write(text),
    on: stream.on.bind(stream),
    off: stream.off.bind(stream),
    get columns(): number | undefined {
      return stream.columns || undefined
    },
    get rows(): number | undefined {
      return stream.rows || undefined
    },
  } as unknown as Writable
}
