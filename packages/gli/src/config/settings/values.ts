// The top-level keys that are the app's own data.

import { type Config, ConfigError, validateConfig } from '@gli-ts/config'
import type { AppDefinition } from '../../definition/definition.js'
import { msg } from '../../message.js'
import { rethrow } from '../reading/failures.js'
import { withoutSlip } from '../reading/secrets.js'

export interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type Outcome =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

/** A Standard Schema. Some libraries can also give theirs as JSON Schema. */
export interface SettingSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => Outcome | Promise<Outcome>
    readonly jsonSchema?: { readonly input: (options: { target: string }) => Record<string, unknown> }
  }
}

export function settingNames({ settings }: AppDefinition): string[] {
  return [...(settings?.keys() ?? [])]
}

/** A setting's schema. A function refuses a value by throwing. */
export function schemaOf({ settings, options }: AppDefinition, name: string): SettingSchema {
  const declared = settings?.get(name) as SettingSchema | ((value: unknown) => unknown)
  // A schema can itself be callable, so its mark is looked for first.
  if ('~standard' in declared) return declared
  const validate = async (value: unknown): Promise<Outcome> => {
    try {
      return { value: await declared(value) }
    } catch (error) {
      // A function may hand the work to a schema's `parse`, whose error has the issues.
      const { issues, message = String(error) } = Object(error) as { issues?: Issue[]; message?: string }
      return { issues: Array.isArray(issues) ? issues : [{ message: withoutSlip(message, options) }] }
    }
  }
  return { '~standard': { validate } }
}

/** What `use(name)` gives. The schema gets a copy, since it may change its input. */
export function settingValue(app: AppDefinition, name: string, config: Config): Promise<unknown> {
  const data = Object.hasOwn(config.data, name) ? { [name]: structuredClone(config.data[name]) } : {}
  return validateConfig({ ...config, data }, schemaOf(app, name), name).catch((cause: unknown) => {
    const isAbsent = cause instanceof ConfigError && !Object.hasOwn(data, name)
    return rethrow(cause, isAbsent && msg('no config file sets it'))
  })
}
