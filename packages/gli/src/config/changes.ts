// Turns values as they were typed into what a file stores.
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import type { ConfigChange, ConfigValue } from '@gli-ts/config'
import { resolveOption } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import { valueText } from '../text/value-text.js'
import type { Address } from './address.js'
import { optionKeys, sectionKey } from './keys.js'

/** Types whose value has a form of its own in a file. Any other is stored as its text. */
const NATIVE: readonly unknown[] = ['integer', 'number', 'bigint', 'boolean', 'list', 'map']

/** Checks an option's values as argv would be checked, and gives the change that stores them in `file`. */
export async function changeFor(
  run: RunView,
  { level, option }: Address,
  typed: readonly (string | boolean)[],
  file: string,
): Promise<ConfigChange> {
  const found = await resolveOption(option, level, new Map([[option, typed]]))
  if (found.problem) return run.refuse(found.problem)
  const key = [...sectionKey(level), optionKeys(option)]
  if (option.kind === 'switch' || NATIVE.includes(option.type))
    return { key, value: found.value as ConfigValue }
  const texts = typed
    .map((text) => (typeof text === 'string' ? text : valueText(option.implicit)))
    .map((text) => (option.type === 'path' ? seenFrom(dirname(file), text, run.surroundings.cwd) : text))
  return { key, value: option.multiple ? texts : (texts.at(-1) as string) }
}

/** A path in a file is relative to that file, while the one that was typed is relative to the working directory. */
function seenFrom(folder: string, path: string, cwd: string): string {
  if (isAbsolute(path) || /^(-$|~$|~[/\\])/.test(path) || resolve(cwd) === folder) return path
  const target = resolve(cwd, path)
  const inside = relative(folder, target)
  return /^(\.\.|~.*|-|)$/.test(inside.split(sep)[0] as string) || isAbsolute(inside) ? target : inside
}
