// Turns a flag or switch as its author wrote it into an option of the tree.
import { keyOf, type Option, spell, type ValueType } from '@gli-ts/tree'
import { formerNames, Mistake, type Spec } from './declare.js'
import { checkPrompt, normalizeValue } from './values.js'

/** Records an option's names among those of its level. */
export function claimKeys(taken: Set<string>, { names, renamedFrom }: Option): void {
  const claimed = names.concat(renamedFrom ?? [])
  // One option may have both `dry-run` and `dryRun`, so its keys are added only after all are checked.
  const clash = claimed.find((name, index) => taken.has(keyOf(name)) || claimed.indexOf(name) < index)
  if (clash) throw new Mistake(`the name '${clash}' is already taken at this level`)
  for (const name of claimed) taken.add(keyOf(name))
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
  if (spec.config === 'user') Object.assign(spec, { config: true, userOnly: true })
  else if (typeof spec.config === 'string') throw new Mistake("config takes true, false or 'user'")
  if (spec.conflicts || spec.requires || spec.env || spec.renamedFrom !== undefined)
    normalizeNames(spec, names)
  if (kind === 'flag') {
    normalizeValue(spec, types)
    if (spec.takesNext || spec.variadic || spec.negatable || spec.type === 'pairs')
      normalizeForms(spec, names)
    if (spec.tuple !== undefined) checkTuple(spec)
    if (spec.split !== undefined) checkSplit(spec)
    if (spec.prompt) checkPrompt(spec.prompt, spec.required)
  } else {
    spec.negatable ??= !names.some((name) => name.startsWith('no-'))
    if (spec.default !== undefined) checkSwitchDefault(spec)
  }
  return spec as unknown as Option
}

/** Checks the keys that name other options, a variable, or what the option was called. */
function normalizeNames(spec: Spec, names: readonly string[]): void {
  if (typeof spec.conflicts === 'string') spec.conflicts = [spec.conflicts]
  if (typeof spec.requires === 'string') spec.requires = [spec.requires]
  if (spec.env === true) throw new Mistake("env takes a variable's name, or false")
  if (spec.renamedFrom !== undefined) spec.renamedFrom = formerNames(spec.renamedFrom, names)
}

function checkSwitchDefault({ default: value, optional, count, negatable }: Spec): void {
  if (optional) throw new Mistake('with a default it is never unset, so it cannot be optional')
  if (typeof value !== (count ? 'number' : 'boolean'))
    throw new Mistake(`its default must be ${count ? 'a number' : 'true or false'}`)
  if (value === true && !negatable)
    throw new Mistake('it is on by default and not negatable, so it could never be turned off')
}

/** Checks the keys that change how a flag is typed. */
function normalizeForms(spec: Spec, names: readonly string[]): void {
  const isPairs = spec.type === 'pairs'
  const hasImplicit = spec.implicit !== undefined
  if (spec.takesNext && !hasImplicit)
    throw new Mistake('takesNext needs implicit, the value of the bare flag')
  if (isPairs && spec.multiple)
    throw new Mistake("a 'pairs' flag gathers its uses in one record, so it cannot be multiple")
  if (isPairs && (spec.implicit === true || Array.isArray(spec.default)))
    throw new Mistake("the default and implicit value of a 'pairs' flag are records, such as { A: '1' }")
  if (spec.negatable && names.every((name) => spell(name)[1] !== '-' || name.startsWith('no-')))
    throw new Mistake("negatable needs a long name that does not start with 'no-'")
  if (!spec.variadic) return
  if (hasImplicit && !spec.takesNext) throw new Mistake('a variadic flag with implicit needs takesNext')
  if (spec.multiple === false && !isPairs) throw new Mistake('a variadic flag is always multiple')
  spec.multiple = !isPairs
}

function checkTuple(spec: Spec): void {
  const { tuple, type } = spec
  if (!Array.isArray(tuple) || tuple.length === 0 || !tuple.every((name) => name && typeof name === 'string'))
    throw new Mistake("tuple takes a name for each word, such as ['name', 'value']")
  const rival = ['implicit', 'variadic', 'split', 'argName'].find((key) => (spec[key] ?? false) !== false)
  if (rival || type === 'list' || type === 'map' || type === 'pairs')
    throw new Mistake(`a tuple cannot have ${rival ?? `the type ${type}`}`)
}

function checkSplit({ split, multiple, type }: Spec): void {
  if (typeof split !== 'string' || split === '') throw new Mistake("split takes a separator, such as ','")
  if (type === 'list' || type === 'map') throw new Mistake(`a ${type} is split at commas already`)
  if (!multiple && type !== 'pairs') throw new Mistake('split needs multiple: true')
}
