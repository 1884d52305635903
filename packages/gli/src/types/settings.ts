import type { StandardSchema } from '@gli-ts/tree'

/** Checks a setting's value, which is `undefined` when no file has the key. A function refuses by throwing. */
export type SettingSchema = StandardSchema | ((value: unknown) => unknown)
