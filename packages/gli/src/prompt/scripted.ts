// Takes the `answers` of a test in place of a person's.
import { BadCommandLine } from '../errors.js'
import { msg } from '../message.js'
import { stateOf } from '../run/feature.js'
import type { RunView } from '../run/view.js'
import { printable, quote } from '../text/quote.js'
import type { Answer, Person } from './person.js'
import { yesNo } from './yes-no.js'

export function personOfTest(run: RunView): Person {
  const left = stateOf(run, 'answers', () => [...(run.io.answers ?? [])])
  const say = (text: string): unknown => run.surroundings.stderr.write(`${printable(text)}\n`)
  const next = (text: string): Answer => {
    const answer = left.shift()
    if (answer === undefined) {
      const message = msg('no answer is left for the question {question}', { question: quote(text) })
      throw new BadCommandLine(message, { code: 'NO_ANSWER' })
    }
    say(text)
    return typeof answer === 'object' ? answer.map(String) : String(answer)
  }
  return {
    answer: async ({ text }) => next(text),
    async agrees(text, fallback): Promise<boolean> {
      const { read, reminder } = yesNo(run, fallback)
      for (;;) {
        const answer = String(next(text))
        const isYes = /^(true|false)$/i.test(answer) ? /^true$/i.test(answer) : read(answer)
        if (isYes !== undefined || left.length === 0) return isYes ?? false
        say(reminder)
      }
    },
  }
}
