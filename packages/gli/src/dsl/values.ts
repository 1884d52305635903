// The keys that a flag and an argument share.
import { isBuiltinType, type ValueType } from '@gli-ts/tree'
import { advised, Mistake, type Spec, toValueType } from './declare.js'
import { typeAdvice } from './guesses.js'

export function normalizeValue(spec: Spec, types: ReadonlyMap<string, ValueType>): void {
  const { type, mustMatch } = spec
  if (
    mustMatch !== undefined &&
    !(mustMatch instanceof RegExp) &&
    !(Array.isArray(mustMatch) && mustMatch.length > 0)
  ) {
    throw new Mistake('mustMatch takes a RegExp or a list of choices')
  }
  if (spec.ignoreCase && (!Array.isArray(mustMatch) || type === 'map' || type === 'pairs'))
    throw new Mistake('ignoreCase needs a list of single choices in mustMatch')
  if (typeof spec.complete === 'string') {
    if (!/^(files|folders)$/.test(spec.complete))
      throw new Mistake("complete takes a function, 'files' or 'folders'")
    spec.completePaths = spec.complete
    spec.complete = undefined
  }
  if (type === undefined || (typeof type === 'string' && isBuiltinType(type))) return
  resolveCustomType(spec, type, types)
}

function resolveCustomType(spec: Spec, type: unknown, types: ReadonlyMap<string, ValueType>): void {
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

export function checkPrompt(prompt: unknown, required: unknown): void {
  if (prompt !== true && typeof prompt !== 'string') throw new Mistake('prompt takes true or a question')
  if (!required)
    throw new Mistake('prompt is for a required flag or argument, since no other is ever missing')
}
