// Turns what an author wrote into the tree's options and arguments. Mistakes are thrown as `Mistake`.
import { type Argument, isBuiltinType, keyOf, type Option, type ValueType } from '@gli-ts/tree'
import type { Typed } from '../definition/definition.js'

/** A spec object, which from JavaScript can hold anything. */
export type Spec = Record<string, unknown>

/** A definition error that does not yet know in which declaration it was made. */
export class Mistake {
  constructor(readonly message: string) {}
}

const LISTING = ['desc', 'longDesc', 'hidden', 'deprecated', 'group']
const VALUE = ['type', 'default', 'mustMatch', 'multiple', 'complete']
const OPTION = [...LISTING, 'env', 'config', 'conflicts', 'requires']

export const SPEC_KEYS = {
  flag: [...OPTION, ...VALUE, 'required', 'argName', 'mask', 'implicit'],
  switch: [...OPTION, 'default', 'negatable', 'count'],
  arg: ['desc', ...VALUE, 'optional'],
  command: [...LISTING, 'argName', 'passthrough', 'chain', 'load', 'skipsPre', 'skipsPost', 'skipsAround'],
} as const

const SEPARATOR = /[\s=]/

export function checkKeys(spec: Spec, allowed: readonly string[]): void {
  if (typeof spec !== 'object' || spec === null)
    throw new Mistake('the spec must be an object, such as { desc }')
  for (const key in spec) {
    if (!allowed.includes(key))
      throw new Mistake(`the spec has no key '${key}'; it takes ${allowed.join(', ')}`)
  }
}

export function nameList(names: string | readonly string[]): readonly string[] {
  const list = typeof names === 'string' ? [names] : names
  if (!Array.isArray(list) || list.length === 0) throw new Mistake('it needs a name, or a list of names')
  if (!list.every(isName)) {
    throw new Mistake(
      `'${list.find((name) => !isName(name))}' cannot be a name; write names without dashes, spaces or '=', and several as a list: ['n', 'name']`,
    )
  }
  return list
}

function isName(name: unknown): boolean {
  return typeof name === 'string' && name !== '' && name[0] !== '-' && !SEPARATOR.test(name)
}

/** Records an option's names among those of its level. */
export function claimKeys(taken: Set<string>, names: readonly string[]): void {
  names.forEach((name) => {
    const key = keyOf(name)
    if (taken.has(key)) throw new Mistake(`the name '${name}' is already taken at this level`)
    taken.add(key)
  })
}

/** `spec` must be the builder's own copy: it becomes the option. */
export function toOption(
  kind: Option['kind'],
  names: readonly string[],
  spec: Spec,
  types: ReadonlyMap<string, ValueType>,
): Option {
  spec.kind = kind
  spec.names = names
  if (typeof spec.conflicts === 'string') spec.conflicts = [spec.conflicts]
  if (typeof spec.requires === 'string') spec.requires = [spec.requires]
  if (spec.env === true) throw new Mistake("env takes a variable's name, or false")
  if (kind === 'flag') {
    settleValue(spec, types)
  } else {
    if (spec.default !== undefined && typeof spec.default !== (spec.count ? 'number' : 'boolean')) {
      throw new Mistake(`its default must be ${spec.count ? 'a number' : 'true or false'}`)
    }
    spec.negatable ??= !names.some((name) => name.startsWith('no-'))
    if (spec.default === true && !spec.negatable) {
      throw new Mistake('it is on by default and not negatable, so it could never be turned off')
    }
  }
  return spec as unknown as Option
}

export function toArgument(
  name: string,
  given: Spec,
  types: ReadonlyMap<string, ValueType>,
): Typed<Argument> {
  if (typeof name !== 'string' || name === '') throw new Mistake('it needs a name')
  if (name[0] === '[' || name.includes('...')) {
    throw new Mistake('give it a plain name, and { optional: true } or { multiple: true } as its spec')
  }
  const spec = { ...given, name }
  settleValue(spec, types)
  return spec
}

/** Refuses a list of arguments among which words could be dealt out in more than one way. */
export function checkArguments(args: readonly Argument[], argName: unknown): void {
  if (argName && args.length > 0) throw new Mistake('use either arg() or argName(), not both')
  if (args.length > 1) checkOrder(args)
}

function checkOrder(args: readonly Argument[]): void {
  let repeated: Argument | undefined
  let optional: Argument | undefined
  for (const argument of args) {
    const mayBeAbsent = argument.optional || argument.default !== undefined
    const obstacle = mayBeAbsent || argument.multiple ? repeated : undefined
    if (obstacle)
      throw new Mistake(`only single required arguments can follow '${obstacle.name}', which is multiple`)
    if (optional && !mayBeAbsent) {
      throw new Mistake(
        `the required argument '${argument.name}' cannot follow the optional '${optional.name}'`,
      )
    }
    if (argument.multiple) repeated = argument
    else if (mayBeAbsent) optional = argument
  }
}

function settleValue(spec: Spec, types: ReadonlyMap<string, ValueType>): void {
  const { type, mustMatch } = spec
  if (
    mustMatch !== undefined &&
    !(mustMatch instanceof RegExp) &&
    !(Array.isArray(mustMatch) && mustMatch.length > 0)
  ) {
    throw new Mistake('mustMatch takes a RegExp or a list of choices')
  }
  if (type === undefined || (typeof type === 'string' && isBuiltinType(type))) return
  settleCustomType(spec, type, types)
}

function settleCustomType(spec: Spec, type: unknown, types: ReadonlyMap<string, ValueType>): void {
  if (typeof type === 'string') {
    if (!types.has(type))
      throw new Mistake(
        `there is no type '${type}'; use one such as 'integer', 'number', 'path' or 'list', or register it first with accept()`,
      )
    spec.typeName = type
  }
  spec.type = toValueType(typeof type === 'string' ? types.get(type) : type)
}

export function toValueType(type: unknown): ValueType {
  if (typeof type === 'string' && isBuiltinType(type)) return type
  if (typeof type !== 'function' && !(type as Spec | null)?.['~standard']) {
    throw new Mistake('a type is a name, a function or a Standard Schema')
  }
  const names = new Map<unknown, ValueType>([
    [String, 'string'],
    [Number, 'number'],
    [Boolean, 'boolean'],
    [BigInt, 'bigint'],
  ])
  // Called as functions, these would give something else than their names suggest.
  const meant = new Map<unknown, string>([
    [Date, 'date'],
    [URL, 'url'],
    [Array, 'list'],
    [Object, 'map'],
  ]).get(type)
  if (meant) throw new Mistake(`write the type as '${meant}'`)
  return names.get(type) ?? (type as ValueType)
}
