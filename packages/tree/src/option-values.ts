import { Converter, itemsIn, type PathResolver, type RawValue } from './convert.js'
import type { AsyncLayer, Layer, LayerValue } from './layers.js'
import type { Level, Option, Source } from './model.js'
import type { Renaming } from './notice.js'
import type { Route } from './route.js'

/** Where `resolve` finds values beyond argv. */
export interface ResolveOptions<Kind = Layer> {
  /** Asked in order; the first with a value wins. */
  readonly layers?: readonly Kind[] | undefined
  readonly resolvePath?: PathResolver | undefined
  /** Some `values` of an earlier invocation. They are taken as they are, with the rank of their layer. */
  readonly known?: ReadonlyMap<Option, Value> | undefined
}

/** The same, where a layer may answer with a promise. */
export type AsyncResolveOptions = ResolveOptions<Layer | AsyncLayer>

/** An option's value and its origin. */
export interface Value {
  readonly value: unknown
  readonly source: Source
}

/** A value with the place of its layer: 0 for argv, and more for each lower one. */
export interface RankedValue extends Value {
  readonly rank: number
  /** Whether the layer gave a flag nothing: an empty list or section, or its `--no-` form. */
  readonly cleared?: boolean | undefined
  readonly renamed?: Renaming | undefined
}

export const ARGV: Source = { kind: 'argv' }
export const DEFAULT: Source = { kind: 'default' }

/** An option's value from the highest layer that has one. It is a promise only when a converter or an async layer is involved. */
export function layeredValue(
  option: Option,
  level: Level,
  { given, exact }: Pick<Route, 'given' | 'exact'>,
  { layers = [], resolvePath }: AsyncResolveOptions,
): RankedValue | Promise<RankedValue> {
  const typed = given.get(option)
  if (typed)
    return converted(option, exact ? typed : splitUses(option, typed), { source: ARGV }, 0, resolvePath)
  const below = (rank: number): RankedValue | Promise<RankedValue> => {
    const layer = layers[rank]
    if (!layer) return defaultOf(option, resolvePath)
    const take = (found: LayerValue | undefined): RankedValue | Promise<RankedValue> => {
      if (!found) return below(rank + 1)
      if (isTurnedOff(option, found)) return defaultOf(option, resolvePath)
      return converted(option, asOccurrences(option, found.value), found, rank + 1, resolvePath)
    }
    const answer = layer(option, level)
    return answer instanceof Promise ? answer.then(take) : take(answer)
  }
  return below(0)
}

function converted(
  option: Option,
  raws: readonly (RawValue | boolean)[],
  { source, renamed }: Omit<LayerValue, 'value'>,
  rank: number,
  resolvePath: PathResolver | undefined,
): RankedValue | Promise<RankedValue> {
  const converter = new Converter(option, source, resolvePath)
  if (option.kind === 'switch') return { value: switchValue(option, raws, converter), source, rank, renamed }
  const uses = raws.slice(raws.lastIndexOf(false) + 1)
  const cleared = uses.every((raw) => typeof raw === 'object' && Object.keys(raw).length === 0)
  const convert = (raw: RawValue | boolean): unknown =>
    typeof raw === 'boolean' ? converter.declared(option.implicit) : converter.one(raw)
  const finish = (values: unknown[]): RankedValue => ({
    value: flagValue(option, values),
    source,
    rank,
    cleared,
    renamed,
  })
  if (option.tuple) {
    return import('./tuples.js')
      .then(({ tuplesOf }) => tuplesOf(option, uses as RawValue[], rank === 0, converter))
      .then(finish)
  }
  return typeof (option.type ?? '') === 'string'
    ? finish(uses.map(convert))
    : inTurn(uses, convert).then(finish)
}

function splitUses({ split }: Option, uses: readonly (string | boolean)[]): readonly (string | boolean)[] {
  return split
    ? uses.flatMap<string | boolean>((use) => (typeof use === 'string' ? itemsIn(use, split) : use))
    : uses
}

/** Where a variable's `true` is the bare flag, its `false` is no text either. A file can tell the two apart itself. */
function isTurnedOff(
  { implicit, negatable, type = 'string' }: Option,
  { value, source }: LayerValue,
): boolean {
  const hasBareForm = implicit === true && typeof type === 'string' && type !== 'boolean'
  return hasBareForm && !negatable && source.kind === 'env' && /^false$/i.test(value as string)
}

/** A file or a variable has no bare or `--no-` form of a flag, so there `true` and `false` stand for them. */
function asOccurrences(option: Option, value: RawValue): readonly (RawValue | boolean)[] {
  const { kind, multiple, type, negatable, implicit, tuple } = option
  if (typeof value !== 'string')
    return (multiple || type === 'pairs') && !tuple && Array.isArray(value) ? value : [value]
  if (kind === 'flag' && negatable && /^false$/i.test(value)) return [false]
  return implicit === true && typeof (type ?? '') === 'string' && /^true$/i.test(value)
    ? [true]
    : splitUses(option, [value])
}

/** `values` is empty after the flag's `--no-` form. */
function flagValue({ multiple, type }: Option, values: unknown[]): unknown {
  if (type === 'pairs') return Object.fromEntries(values.flatMap((pairs) => Object.entries(pairs ?? {})))
  if (multiple) return values
  if (values.length > 0) return values.at(-1)
  return type === 'list' ? [] : type === 'map' ? {} : false
}

export function defaultOf(option: Option, resolvePath: PathResolver | undefined): RankedValue {
  const value =
    option.kind === 'switch'
      ? (option.default ?? (option.optional ? undefined : option.count ? 0 : false))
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
