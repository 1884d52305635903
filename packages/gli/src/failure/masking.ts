// Keeps masked values out of text that the framework did not write.
import type { Invocation } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import { MASK } from '../text/value-text.js'
import { strayedSecrets } from './secrets.js'

/** A shorter secret would match inside ordinary words. */
const SHORTEST_SECRET = 4

export function masked(run: RunView, text: string): string {
  return secretsOf(run).reduce((rest, secret) => rest.replaceAll(secret, MASK), text)
}

/** Each masked value, as it was typed and as it was converted. The longest come first, since one may hold another. */
function secretsOf(run: RunView): string[] {
  const secrets: unknown[] = []
  const addValuesOf = ({ values, chain = [] }: Invocation): void => {
    for (const [option, { value, source }] of values) {
      if (!option.mask) continue
      secrets.push(value, source.kind === 'env' && run.surroundings.env[source.variable])
      if (option.type === 'map' || option.type === 'pairs') secrets.push(Object.values(value ?? {}))
    }
    chain.forEach(addValuesOf)
  }
  for (const { route, invocation } of [run, ...run.failedCalls]) {
    for (const [option, texts] of route?.given ?? []) if (option.mask) secrets.push(texts)
    if (route && invocation) secrets.push(strayedSecrets(route))
    if (invocation) addValuesOf(invocation)
  }
  return secrets
    .flat(2)
    .filter((value) => /^(string|number|bigint)$/.test(typeof value) || value instanceof URL)
    .map(String)
    .filter((text) => text.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length)
}
