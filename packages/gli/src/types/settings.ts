import type { StandardSchema } from '@gli-ts/tree'

/** Checks a setting's value, which is `undefined` when no file has the key. A function refuses by throwing. */
export type SettingSchema = StandardSchema | ((value: unknown) => unknown)

/** More about a setting. */
export interface SettingSpec {
  /** Which values are secrets: `true` for all, or dotted keys within the setting, with `*` for any name, as `['*.token']`. */
  readonly mask?: boolean | readonly string[] | undefined
}
