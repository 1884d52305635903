// Keeps secrets out of error messages.
import { envLayer, Masker } from '@gli-ts/tree'
import type { Message, Value } from '../message.js'
import type { RunView } from '../run/view.js'
import { secretsAmongArguments } from './misplaced-secrets.js'
import { secretLayers } from './secret-layers.js'

/** A masker with all the secrets that the run has seen so far. */
export function maskerFor(run: RunView): Masker {
  const masker = new Masker().add(run.secrets)
  // `prepare` and `commandMissing` see variables before the line is resolved.
  const variables = envLayer(run.app, run.surroundings.env)
  for (const { route, invocation } of [run, ...run.otherLines]) {
    if (route) masker.addGiven(route.scope, route.given, [variables, ...secretLayers(run).values()])
    if (route && invocation) masker.add(secretsAmongArguments(route))
    if (invocation) masker.addValues(invocation)
  }
  return masker
}

/** Masks a message before it is translated. Its template is no input, and has to stay the key of a catalogue. */
export function maskedMessage(message: Message | string, masker: Masker): Message | string {
  if (typeof message === 'string') return masker.mask(message)
  const masked = (value: Value): Value =>
    typeof value === 'string' || (typeof value === 'object' && value) ? maskedMessage(value, masker) : value
  const entries = Object.entries(message.values ?? {}).map(([name, value]) => [name, masked(value)])
  return { text: message.text, values: Object.fromEntries(entries) }
}

export function masked(run: RunView, text: string): string {
  return maskerFor(run).mask(text)
}
