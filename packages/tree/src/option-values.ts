import { Converter, type PathResolver, type RawValue } from './convert.js'
import type { Layer } from './layers.js'
import type { Level, Option, Source } from './model.js'
import type { Route } from './route.js'

/** Where `resolve` finds values beyond argv. */
export interface ResolveOptions {
  /** Asked in order; the first with a value wins. */
  readonly layers?: readonly Layer[] | undefined
  readonly resolvePath?: PathResolver | undefined
}

/** An option's value and its origin. */
export interface Value {
  readonly value: unknown
  readonly source: Source
}

/** A value with the place of its layer: 0 for argv, and more for each lower one. */
export interface RankedValue extends Value {
  readonly rank: number
}

export const ARGV: Source = { kind: 'argv' }
export const DEFAULT: Source = { kind: 'default' }

/** An option's value from the highest layer that has one. It is a promise only when a converter is involved. */
export function layeredValue(
  option: Option,
  level: Level,
  given: Route['given'],
  { layers = [], resolvePath }: ResolveOptions,
): RankedValue | Promise<RankedValue> {
  let raws: readonly (RawValue | boolean)[] | undefined = given.get(option)
  let source = ARGV
  let rank = 0
  while (!raws) {
    const layer = layers[rank++]
    if (!layer) return defaultOf(option, resolvePath)
    const found = layer(option, level)
    if (!found) continue
    raws = option.multiple && Array.isArray(found.value) ? found.value : [found.value]
    source = found.source
  }

  const converter = new Converter(option, source, resolvePath)
  if (option.kind === 'switch') return { value: switchValue(option, raws, converter), source, rank }
  const convert = (raw: RawValue | boolean): unknown =>
    typeof raw === 'boolean' ? converter.declared(option.implicit) : converter.one(raw)
  const finish = (values: unknown[]): RankedValue => ({
    value: option.multiple ? values : values.at(-1),
    source,
    rank,
  })
  return typeof (option.type ?? '') === 'string'
    ? finish(raws.map(convert))
    : inTurn(raws, convert).then(finish)
}

export function defaultOf(option: Option, resolvePath: PathResolver | undefined): RankedValue {
  const value =
    option.kind === 'switch'
      ? (option.default ?? (option.count ? 0 : false))
      : new Converter(option, DEFAULT, resolvePath).fallback()
  return { value, source: DEFAULT, rank: Number.POSITIVE_INFINITY }
}

function switchValue(
  option: Option,
  raws: readonly (RawValue | boolean)[],
  converter: Converter,
): boolean | number {
  const count = raws.reduce((count: number, raw) => {
    if (typeof raw === 'boolean') return raw ? count + 1 : 0
    const isCount = option.count && typeof raw === 'string' && /^\d{1,15}$/.test(raw)
    return Number(isCount ? raw : converter.builtin('boolean', raw))
  }, 0)
  return option.count ? count : count > 0
}

async function inTurn<T>(items: readonly T[], convert: (item: T) => unknown): Promise<unknown[]> {
  const values: unknown[] = []
  for (const item of items) values.push(await convert(item))
  return values
}
