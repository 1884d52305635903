import { type Level, variableOf } from '@gli-ts/tree'
import { optionFor, settable } from '../config/keys.js'
import type { AppDefinition } from '../definition/definition.js'
import { optionName } from '../failure/advice.js'

/** Where two declarations claim one key of the config file, one variable or one name, or there is no file for them. */
export function configMistakes(app: AppDefinition, level: Level): string[] {
  const variable = app.config?.spec.env
  const rivals = level.options
    .filter((option) => variable && !option.builtin && variableOf(app, level, option) === variable)
    .map((option) => `${variable} would both name the config file and set ${optionName(option)}`)
  if (level.parent) return rivals
  const unreachable = app.providers
    .filter(({ name }) => app.settings?.has(name))
    .map(({ name }) => `provide('${name}') hides setting('${name}') from every command`)
  return [...rivals, ...keyMistakes(app, level), ...unreachable]
}

function keyMistakes(app: AppDefinition, root: Level): string[] {
  const claims = [...(app.settings?.keys() ?? [])].map((key) => ({ key, call: `setting('${key}')` }))
  if (app.aliases) claims.push({ key: 'aliases', call: 'aliases()' })
  if (app.config?.spec.extends) claims.push({ key: 'extends', call: 'config({ extends })' })
  if (app.config?.profile) claims.push({ key: 'profiles', call: 'config({ profiles })' })
  return claims.flatMap(({ key, call }) => {
    if (!app.config) return `${call} needs a config file; call config()`
    const option = optionFor(key, settable(root))
    const rival = option ? optionName(option) : claims.find((each) => each.key === key)?.call
    return rival === call ? [] : `${call} and ${rival} share the key '${key}' of the config file`
  })
}
