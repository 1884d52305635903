// Turns what an author wrote into the tree's options and arguments. Mistakes are thrown as `Mistake`.
import { type Argument, isBuiltinType, keyOf, type Option, spell, type ValueType } from '@gli-ts/tree'
import type { Typed } from '../definition/definition.js'
import { keyAdvice, typeAdvice } from './guesses.js'

/** A spec object, which from JavaScript can hold anything. */
export type Spec = Record<string, unknown>

/** A definition error that does not yet know in which declaration it was made. */
export class Mistake {
  constructor(readonly message: string) {}
}

const LISTING = ['desc', 'longDesc', 'hidden', 'deprecated', 'group', 'renamedFrom']
const VALUE = ['type', 'default', 'mustMatch', 'multiple', 'complete', 'prompt']
const OPTION = [...LISTING, 'env', 'config', 'conflicts', 'requires', 'negatable']

export const SPEC_KEYS = {
  flag: [...OPTION, ...VALUE, 'required', 'argName', 'mask', 'implicit', 'takesNext', 'variadic'],
  switch: [...OPTION, 'default', 'count', 'optional'],
  arg: ['desc', ...VALUE, 'optional'],
  command: [...LISTING, 'argName', 'passthrough', 'chain', 'load', 'skipsPre', 'skipsPost', 'skipsAround'],
} as const

const SEPARATOR = /[\s=]/

export function checkKeys(spec: Spec, allowed: readonly string[]): void {
  if (typeof spec !== 'object' || spec === null)
    throw new Mistake('the spec must be an object, such as { desc }')
  for (const key in spec) {
    if (!allowed.includes(key))
      throw advised(`the spec has no key '${key}'`, keyAdvice(key, allowed), `it takes ${allowed.join(', ')}`)
  }
}

function advised(...parts: string[]): Mistake {
  return new Mistake(parts.filter(Boolean).join('; '))
}

export function passthroughMode(mode: unknown): boolean | 'unknown' {
  if (typeof mode === 'boolean' || mode === 'unknown') return mode
  throw new Mistake("passthrough takes true, false or 'unknown'")
}

/** The list for `renamedFrom`. */
export function formerNames(given: unknown, names: readonly string[]): readonly string[] {
  const former = Array.isArray(given) && given.length === 0 ? [] : nameList(given as string[])
  const kept = former.find((name) => names.includes(name))
  if (kept) throw new Mistake(`'${kept}' is both a name and in renamedFrom`)
  return former
}

export function nameList(names: string | readonly string[]): readonly string[] {
  const list = typeof names === 'string' ? [names] : names
  if (!Array.isArray(list) || list.length === 0) throw new Mistake('it needs a name, or a list of names')
  if (!list.every(isName)) {
    throw new Mistake(
      `'${list.find((name) => !isName(name))}' cannot be a name; write names without dashes, spaces or '=', and several as a list: ['n', 'name']. Values and arguments are no part of a name: see flag() and arg()`,
    )
  }
  return list
}

function isName(name: unknown): boolean {
  return typeof name === 'string' && name !== '' && name[0] !== '-' && !SEPARATOR.test(name)
}

/** Records an option's names among those of its level. */
export function claimKeys(taken: Set<string>, { names, renamedFrom }: Option): void {
  // `dryRun` may have become `dry-run`.
  const former = renamedFrom?.filter((old) => !names.some((name) => keyOf(name) === keyOf(old)))
  const claimed = former ? names.concat(former) : names
  claimed.forEach((name) => {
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
  if (spec.renamedFrom !== undefined) spec.renamedFrom = formerNames(spec.renamedFrom, names)
  if (kind === 'flag') {
    settleValue(spec, types)
    if (spec.takesNext || spec.variadic || spec.negatable || spec.type === 'pairs') settleForms(spec, names)
    if (spec.prompt) checkPrompt(spec.prompt, spec.required)
  } else {
    if (spec.optional && spec.default !== undefined)
      throw new Mistake('with a default it is never unset, so it cannot be optional')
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

/** Checks the keys that change how a flag is typed. */
function settleForms(spec: Spec, names: readonly string[]): void {
  const isPairs = spec.type === 'pairs'
  const hasImplicit = spec.implicit !== undefined
  if (spec.takesNext && !hasImplicit)
    throw new Mistake('takesNext needs implicit, the value of the bare flag')
  if (isPairs && spec.multiple)
    throw new Mistake("a 'pairs' flag gathers its uses in one record, so it cannot be multiple")
  if (spec.negatable && names.every((name) => spell(name)[1] !== '-' || name.startsWith('no-')))
    throw new Mistake("negatable needs a long name that does not start with 'no-'")
  if (!spec.variadic) return
  if (hasImplicit && !spec.takesNext) throw new Mistake('a variadic flag with implicit needs takesNext')
  if (spec.multiple === false && !isPairs) throw new Mistake('a variadic flag is always multiple')
  spec.multiple = !isPairs
}

function checkPrompt(prompt: unknown, required: unknown): void {
  if (prompt !== true && typeof prompt !== 'string') throw new Mistake('prompt takes true or a question')
  if (!required)
    throw new Mistake('prompt is for a required flag or argument, since no other is ever missing')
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
  if (given.prompt) checkPrompt(given.prompt, !given.optional && given.default === undefined)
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
      throw advised(
        `there is no type '${type}'`,
        typeAdvice(type),
        'the built-in ones are string, integer, number, bigint, boolean, list, map, pairs, path, url and date, and accept() registers more',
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
