// Turns a flag or switch as its author wrote it into an option of the tree.
import { keyOf, type Option, spell, type ValueType } from '@gli-ts/tree'
import { formerNames, Mistake, type Spec } from './declare.js'
import { checkPrompt, settleValue } from './values.js'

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
  if (spec.config === 'user') Object.assign(spec, { config: true, userOnly: true })
  if (spec.conflicts || spec.requires || spec.env || spec.renamedFrom !== undefined) settleNames(spec, names)
  if (kind === 'flag') {
    settleValue(spec, types)
    if (spec.takesNext || spec.variadic || spec.negatable || spec.type === 'pairs') settleForms(spec, names)
    if (spec.prompt) checkPrompt(spec.prompt, spec.required)
  } else {
    spec.negatable ??= !names.some((name) => name.startsWith('no-'))
    if (spec.default !== undefined) checkSwitchDefault(spec)
  }
  return spec as unknown as Option
}

/** Checks the keys that name other options, a variable, or what the option was called. */
function settleNames(spec: Spec, names: readonly string[]): void {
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
function settleForms(spec: Spec, names: readonly string[]): void {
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
