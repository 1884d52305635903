// Asks for one value, and checks the answer as if it had been typed on the command line.
import { type Argument, type Level, type Option, type Route, resolveOption } from '@gli-ts/tree'
import { type Message, messageOf, msg } from '../message.js'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import { personOf } from './asking.js'
import type { Answer, Offer, Question } from './person.js'

export interface Accepted {
  readonly words: readonly string[]
  readonly value: unknown
}

/** The value, or why the answer is not one. */
export type Verdict =
  (Accepted & { readonly complaint?: undefined }) | { readonly complaint: Message | string }

/** Asks until `judge` accepts an answer. */
export async function askUntilValid(
  run: RunView,
  question: Question,
  judge: (answer: Answer) => Promise<Verdict>,
): Promise<Accepted> {
  const person = await personOf(run)
  for (let takesEarlyKeys = question.takesEarlyKeys; ; takesEarlyKeys = false) {
    const verdict = await judge(await person.answer({ ...question, takesEarlyKeys }))
    if (verdict.complaint === undefined) return verdict
    run.surroundings.stderr.write(`${printable(run.t(verdict.complaint))}\n`)
  }
}

/** Converts an answer for `option`. Messages speak of `subject`, which is called `name`. */
export async function judged(
  run: RunView,
  route: Route,
  { option, subject, name }: { option: Option; subject: Option | Argument; name: string },
  answer: Answer,
): Promise<Verdict> {
  const given = [answer].flat()
  const words = option.type === 'list' && !option.multiple ? [given.join(',')] : given
  if (!words.some(Boolean)) return { complaint: msg('{name} needs a value', { name }) }
  const found = await resolveOption(
    option,
    route.levels[0] as Level,
    new Map([[option, words]]),
    run.settings(),
  )
  if (!found.problem) return { words, value: found.value }
  if (found.problem.kind !== 'invalid-value') return run.refuse(found.problem, route)
  // A masked flag's message leaves the value out, but an argument has no mask of its own.
  const unsaid = option.mask && { text: undefined, cause: '' }
  const error = await run.ask('explain', route, { ...found.problem, subject, ...unsaid })
  return { complaint: messageOf(error as Error) }
}

export function choicesOf({ mustMatch }: Option | Argument): Offer[] | undefined {
  return Array.isArray(mustMatch) ? mustMatch.map((choice) => ({ value: String(choice) })) : undefined
}
