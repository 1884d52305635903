// Turns positional arguments as their author wrote them into those of the tree.
import type { Argument, ValueType } from '@gli-ts/tree'
import type { Typed } from '../definition/definition.js'
import { Mistake, type Spec } from './declare.js'
import { checkPrompt, normalizeValue } from './values.js'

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
  normalizeValue(spec, types)
  if (given.prompt) checkPrompt(given.prompt, !given.optional && given.default === undefined)
  return spec
}

/** Refuses a list of arguments in which it is unclear where the words of a multiple one end. */
export function checkArguments(args: readonly Argument[], argName: unknown): void {
  if (argName && args.length > 0) throw new Mistake('use either arg() or argName(), not both')
  if (args.length > 1) checkOrder(args)
}

function checkOrder(args: readonly Argument[]): void {
  let repeated: Argument | undefined
  for (const argument of args) {
    if (repeated && (argument.optional || argument.default !== undefined || argument.multiple))
      throw new Mistake(`only single required arguments can follow '${repeated.name}', which is multiple`)
    if (argument.multiple) repeated = argument
  }
}
