import type { RawValue } from './convert.js'
import type { Level, Option, Program, Source } from './model.js'
import { boundVariable, formerPlaces, variableOf } from './names.js'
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
  const read = (variable: string): LayerValue | undefined => {
    const value = env[variable]
    return typeof value === 'string' && value !== ''
      ? { value, source: { kind: 'env', variable } }
      : undefined
  }
  return (option, level) => {
    const current = variableOf(program, level, option)
    if (current === undefined) return undefined
    const found = read(current)
    if (found || option.env) return found
    for (const { path, name } of formerPlaces(level, option)) {
      const former = boundVariable([program.envPrefix as string, ...path, name])
      const kept = read(former)
      if (kept) return { ...kept, renamed: { former, current } }
    }
    return undefined
  }
}
