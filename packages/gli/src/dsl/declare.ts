// The checks that declarations share: of keys, names and types. What they refuse is thrown as a `Mistake`.
import { isBuiltinType, type ValueType } from '@gli-ts/tree'
import { keyAdvice } from './guesses.js'

/** A spec object, which from JavaScript can hold anything. */
export type Spec = Record<string, unknown>

export type Names = string | readonly string[]

/** A definition error that does not yet know in which declaration it was made. */
export class Mistake {
  constructor(readonly message: string) {}
}

export const NAME = /^[^\s=-][^\s=]*$/

export function checkKeys(spec: Spec, allowed: readonly string[]): void {
  if (typeof spec !== 'object' || spec === null)
    throw new Mistake('the spec must be an object, such as { desc }')
  for (const key in spec) if (!allowed.includes(key)) throw unknownKey(key, allowed)
}

function unknownKey(key: string, allowed: readonly string[]): Mistake {
  return advised(`the spec has no key '${key}'`, keyAdvice(key, allowed), `it takes ${allowed.join(', ')}`)
}

export function advised(...parts: string[]): Mistake {
  return new Mistake(parts.filter(Boolean).join('; '))
}

export function passthroughMode(mode: unknown): boolean | 'unknown' {
  if (typeof mode === 'boolean' || mode === 'unknown') return mode
  throw new Mistake("passthrough takes true, false or 'unknown'")
}

/** The list for `renamedFrom`. */
export function formerNames(given: unknown, names: readonly string[]): readonly string[] {
  const former = [given].flat() as string[]
  if (!former.every(isName)) throw new Mistake('renamedFrom takes a list of names, without dashes')
  const kept = former.find((name) => names.includes(name))
  if (kept) throw new Mistake(`'${kept}' is both a name and in renamedFrom`)
  return former
}

export function nameList(names: Names): readonly string[] {
  const list = typeof names === 'string' ? [names] : names
  if (!Array.isArray(list) || list.length === 0 || !list.every(isName)) throw badNames(list)
  return list
}

function badNames(list: unknown): Mistake {
  if (!Array.isArray(list) || list.length === 0) return new Mistake('it needs a name, or a list of names')
  return advised(
    `'${list.find((name) => !isName(name))}' cannot be a name`,
    "write names without dashes, spaces or '=', and several as a list: ['n', 'name']",
    'values and arguments are no part of a name: see flag() and arg()',
  )
}

function isName(name: unknown): boolean {
  return typeof name === 'string' && NAME.test(name)
}

export function toValueType(type: unknown): ValueType {
  if (typeof type === 'string' && isBuiltinType(type)) return type
  if (typeof type !== 'function' && !(type as Spec | null)?.['~standard']) {
    throw advised(
      'a type is a name, a function or a Standard Schema',
      Array.isArray(type)
        ? "list choices in 'mustMatch', and write { multiple: true } for several values"
        : '',
    )
  }
  if (type === String || type === Number || type === Boolean || type === BigInt)
    return (type as () => unknown).name.toLowerCase() as ValueType
  // Called as functions, these would give something else than their names suggest.
  const meant = new Map<unknown, string>([
    [Date, 'date'],
    [URL, 'url'],
    [Array, 'list'],
    [Object, 'map'],
  ]).get(type)
  if (meant) throw new Mistake(`write the type as '${meant}'`)
  return type as ValueType
}
