import type { Option, StandardSchema } from '@gli-ts/tree'
import type { ConfigSpec } from '../types/config.js'

/** What the app declares about its config files. */
export interface AppConfig {
  settings?: ReadonlyMap<string, StandardSchema | ((value: unknown) => unknown)>
  /** The `mask` of each setting that has one. */
  settingMasks?: ReadonlyMap<string, true | readonly string[]>
  aliases?: boolean
  /** `flag` is the option that names a file; `single` marks the one file of `configFile`. */
  config?: {
    readonly name: string
    /** All the names that are tried, where there are several. `name` is the first. */
    readonly names?: readonly string[] | undefined
    readonly spec: ConfigSpec
    readonly flag?: Option | undefined
    /** The flag that chooses a profile, if the app has profiles. */
    readonly profile?: Option | undefined
    readonly single?: boolean
  }
}
