// Offers at a prompt what Tab would offer.
import { type Argument, type Invocation, keyOf, type Option } from '@gli-ts/tree'
import { msg } from '../message.js'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import type { CompletionContext } from '../types/context.js'
import type { Offer } from './person.js'

/** The line as far as it is answered. */
export interface SoFar {
  readonly invocation: Invocation
  readonly args: string[]
  readonly answered: Map<Option, unknown>
}

/** Gives `undefined` if there is nothing to offer, and the value then has to be typed. */
export async function candidatesFor(
  run: RunView,
  { complete }: Option | Argument,
  name: string,
  soFar: SoFar,
): Promise<Offer[] | undefined> {
  if (!complete) return undefined
  try {
    const pending = Promise.resolve(complete(completionContext(run, soFar) as never))
    const found = await run.lifetime.unlessIdle(pending, `the complete function of ${name}`)
    if (typeof found !== 'object' || !found?.[Symbol.iterator])
      throw new TypeError('complete must return a list')
    const offers = new Map<string, Offer>()
    for (const candidate of found) {
      const { value, desc }: Offer = typeof candidate === 'object' ? candidate : { value: candidate }
      if (value !== '') offers.set(String(value), { value: String(value), desc })
    }
    return offers.size > 0 ? [...offers.values()] : undefined
  } catch (error) {
    const { masked } = await import('../failure/entry.js')
    const reason = error instanceof Error ? error.message : String(error)
    run.warn(
      msg('the values for {name} cannot be listed: {reason}', {
        name,
        reason: printable(masked(run, reason)),
      }),
    )
    return undefined
  }
}

/** As for Tab, the options of outer commands join `options`. */
function completionContext(
  { surroundings }: RunView,
  { invocation, args, answered }: SoFar,
): CompletionContext {
  const [global = {}, ...below] = invocation.options.map((values, depth) => {
    const own = invocation.levels[depth]?.options.filter((option) => answered.has(option)) ?? []
    const added = own.flatMap((option) => option.names.map((name) => [keyOf(name), answered.get(option)]))
    return { ...values, ...Object.fromEntries(added) }
  })
  const options = below.length > 0 ? Object.assign({}, ...below) : global
  return { word: '', global, options, args: [...args], env: surroundings.env, cwd: surroundings.cwd }
}
