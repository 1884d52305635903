import type { RawValue } from './convert.js'
import type { Level, Option, Program, Source } from './model.js'
import { boundVariable, formerPlaces, variableOf } from './names.js'
import type { Renaming } from './notice.js'

type Variables = Readonly<Record<string, string | undefined>>

/** A value that a layer has for an option. */
export interface LayerValue {
  readonly value: RawValue
  readonly source: Source
  /** Set if the value was found under one of the option's former names. */
  readonly renamed?: Renaming | undefined
}

/** A place where options get values when argv has none. */
export type Layer = ((option: Option, level: Level) => LayerValue | undefined) & {
  /** All that it holds for an option, also what is not in effect. A `Masker` hides each of them. */
  readonly everyValue?: (option: Option, level: Level) => readonly RawValue[]
}

/** A layer that has to wait for its values. */
export type AsyncLayer = (option: Option, level: Level) => Promise<LayerValue | undefined>

/** The layer of environment variables. An empty one is unset. */
export function envLayer(program: Program, env: Variables): Layer {
  return (option, level) => {
    const current = variableOf(program, level, option)
    if (current === undefined) return undefined
    return read(env, current) ?? (option.env ? undefined : readFormer(env, program, level, option))
  }
}

function read(env: Variables, variable: string): LayerValue | undefined {
  const value = env[variable]
  return typeof value === 'string' && value !== '' ? { value, source: { kind: 'env', variable } } : undefined
}

function readFormer(env: Variables, program: Program, level: Level, option: Option): LayerValue | undefined {
  for (const { path, name } of formerPlaces(level, option)) {
    const former = boundVariable([program.envPrefix as string, ...path, name])
    const kept = read(env, former)
    if (kept) return { ...kept, renamed: { former, current: variableOf(program, level, option) as string } }
  }
  return undefined
}
