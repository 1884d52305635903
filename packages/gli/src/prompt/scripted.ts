// Takes the `answers` of a test in place of a person's.
import { BadCommandLine } from '../errors.js'
import type { RunView } from '../run/view.js'
import { printable, quote } from '../text/quote.js'
import type { Person } from './person.js'

/** How many answers each run has used. */
const used = new WeakMap<RunView, number>()

export function personOfTest(run: RunView): Person {
  const next = (question: string): string[] => {
    const place = used.get(run) ?? 0
    const answer = run.io.answers?.[place]
    if (answer === undefined)
      throw new BadCommandLine(`no answer is left for the question ${quote(question)}`, { code: 'NO_ANSWER' })
    used.set(run, place + 1)
    run.surroundings.stderr.write(`${printable(question)}\n`)
    return [answer].flat().map(String)
  }
  return {
    answer: async ({ text }) => next(text),
    agrees: async (question) => /^(y|yes|true)$/i.test(next(question).join()),
  }
}
