// Keeps masked values out of text that the framework did not write.
import { envLayer, type Invocation } from '@gli-ts/tree'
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
    for (const [option, { value }] of values) {
      if (!option.mask) continue
      secrets.push(value)
      if (option.type === 'map' || option.type === 'pairs') secrets.push(Object.values(value ?? {}))
    }
    chain.forEach(addValuesOf)
  }
  const variables = envLayer(run.app, run.surroundings.env)
  for (const { route, invocation } of [run, ...run.otherLines]) {
    // `prepare` and `commandMissing` see variables before the line is resolved.
    for (const level of route?.scope ?? [])
      for (const option of level.options) if (option.mask) secrets.push(variables(option, level)?.value)
    for (const [option, texts] of route?.given ?? []) if (option.mask) secrets.push(texts)
    if (route && invocation) secrets.push(strayedSecrets(route))
    if (invocation) addValuesOf(invocation)
  }
  return secrets
    .flat(2)
    .filter((value) => /^(string|number|bigint)$/.test(typeof value) || value instanceof URL)
    .flatMap((value) => formsOf(String(value)))
    .filter((text) => text.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length)
}

/** A secret as a message may hold it: whole, inside JSON or a URL, or one line of it, as a cause is cut to its first. */
function formsOf(secret: string): string[] {
  if (secret.length < SHORTEST_SECRET) return []
  const inQuery = String(new URLSearchParams({ '': secret })).slice(1)
  const inPath = encodeURIComponent(Buffer.from(secret).toString())
  return [
    secret,
    JSON.stringify(secret).slice(1, -1),
    inQuery,
    inPath,
    ...secret.split(/\r?\n/).map((line) => line.trim()),
  ]
}
