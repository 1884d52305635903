import type { RawValue } from './convert.js'
import type { Level, Option, Program, Source } from './model.js'
import { variableOf } from './names.js'
import type { Renaming } from './notice.js'

/** A value that a layer has for an option. */
export interface LayerValue {
  readonly value: RawValue
  readonly source: Source
  /** Set if the value was found under one of the option's former names. */
  readonly renamed?: Renaming | undefined
}

/** A place where options get values when argv has none. */
export type Layer = (option: Option, level: Level) => LayerValue | undefined

/** The layer of environment variables. An empty one is unset. */
export function envLayer(program: Program, env: Readonly<Record<string, string | undefined>>): Layer {
  return (option, level) => {
    const variable = variableOf(program, level, option)
    if (variable === undefined) return undefined
    const value = env[variable]
    return typeof value === 'string' && value !== ''
      ? { value, source: { kind: 'env', variable } }
      : undefined
  }
}
