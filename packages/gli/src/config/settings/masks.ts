// The values that `setting(name, schema, { mask })` declares secret.
import type { AppDefinition } from '../../definition/definition.js'
import { MASK } from '../../text/value-text.js'
import { isSection, splitKey } from './paths.js'

/** Whether a path leads to a secret, or into a section that is one. The index of a list counts as a name. */
function isSecret({ settingMasks }: AppDefinition, [name = '', ...inner]: readonly string[]): boolean {
  const mask = settingMasks?.get(name) ?? []
  return (
    mask === true || mask.some((key) => splitKey(key).every((pattern, at) => matches(pattern, inner[at])))
  )
}

function matches(pattern: string, name: string | undefined): boolean {
  const source = pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')
  return name !== undefined && new RegExp(`^${source}$`, 's').test(name)
}

/** A copy of the value at a path, in which each secret has gone through `replace`. */
function mapSecrets(
  app: AppDefinition,
  path: readonly string[],
  value: unknown,
  replace: (secret: unknown) => unknown,
  outer: readonly unknown[] = [],
): unknown {
  // What a schema gives back may refer to itself.
  if (value === undefined || value === null || outer.includes(value)) return value
  const below = (key: string, item: unknown): unknown =>
    mapSecrets(app, [...path, key], item, replace, [...outer, value])
  if (Array.isArray(value)) return value.map((item, index) => below(String(index), item))
  if (isSection(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, below(key, item)]))
  return isSecret(app, path) ? replace(value) : value
}

/** The value at a path as it may be shown. */
export function withoutSecrets(app: AppDefinition, path: readonly string[], value: unknown): unknown {
  return app.settingMasks?.has(path[0] as string) ? mapSecrets(app, path, value, () => MASK) : value
}

/** The secrets in the value at a path. */
export function secretsIn(app: AppDefinition, path: readonly string[], value: unknown): string[] {
  const secrets: string[] = []
  if (!app.settingMasks?.has(path[0] as string)) return secrets
  mapSecrets(app, path, value, (secret) => {
    if (/^(string|number|bigint)$/.test(typeof secret) || secret instanceof URL) secrets.push(String(secret))
  })
  return secrets
}
