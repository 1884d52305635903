// Turns values as they were typed into what a file stores.
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import type { ConfigChange, ConfigValue } from '@gli-ts/config'
import { type Option, type Route, resolveOption } from '@gli-ts/tree'
import type { RunView } from '../../run/view.js'
import { valueText } from '../../text/value-text.js'
import { optionKeys, sectionKey } from '../keys.js'
import type { Address } from './address.js'

/** Types whose value has a form of its own in a file. Any other is stored as its text. */
const NATIVE: readonly unknown[] = ['integer', 'number', 'bigint', 'boolean', 'list', 'map', 'pairs']

export function isNative({ kind, type }: Option): boolean {
  return kind === 'switch' || NATIVE.includes(type)
}

/** Checks an option's values as argv would be checked, and gives the change that stores them in `file`. */
export async function changeFor(
  run: RunView,
  { level, option }: Address,
  typed: readonly (string | boolean)[],
  file: string,
): Promise<ConfigChange> {
  const uses = typed.map((text) => useOf(option, text))
  const found = await resolveOption(option, level, new Map([[option, uses]]))
  // The key has told which option the value is for, so the other words of the line need not cast doubt on it.
  if (found.problem) return run.refuse(found.problem, { ...(run.route as Route), argv: [] })
  const key = [...sectionKey(level), optionKeys(option)]
  if (isNative(option))
    return { key, value: found.value as ConfigValue, asText: typeof found.value === 'object' }
  const stored = uses.slice(uses.lastIndexOf(false) + 1).map((use) => {
    if (use === true && option.implicit === true) return true
    if (option.implicit === true && use === 'false' && !option.multiple && typeof option.type !== 'function')
      return false
    const text = typeof use === 'string' ? use : valueText(option.implicit)
    return option.type === 'path' ? seenFrom(dirname(file), text, run) : text
  })
  return { key, value: option.multiple ? stored : (stored.at(-1) ?? false), asText: true }
}

/** As in a file, `false` stands for a flag's `--no-` form and `true` for its bare one. */
function useOf(
  { kind, negatable, implicit, type = 'string' }: Option,
  text: string | boolean,
): string | boolean {
  if (kind !== 'flag' || typeof text !== 'string') return text
  if (negatable && /^false$/i.test(text)) return false
  return (implicit === true && typeof type === 'string' && /^true$/i.test(text)) || text
}

/** A path in a file is relative to that file, while the one that was typed is relative to the working directory. */
function seenFrom(folder: string, path: string, { surroundings }: RunView): string {
  if (isAbsolute(path) || /^(-$|~$|~[/\\])/.test(path)) return path
  const { cwd } = surroundings
  if (resolve(cwd) === folder) return path
  const target = resolve(cwd, path)
  const inside = relative(folder, target)
  return /^(\.\.|~.*|-|)$/.test(inside.split(sep)[0] as string) || isAbsolute(inside) ? target : inside
}
