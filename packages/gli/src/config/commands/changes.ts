// Turns values as they were typed into what a file stores.

import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import type { ConfigChange, ConfigValue } from '@gli-ts/config'
import { type Option, type Route, resolveOption } from '@gli-ts/tree'
import { BadCommandLine } from '../../errors.js'
import { msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { quote } from '../../text/quote.js'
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
  const uses = option.tuple ? typed : typed.map((text) => useOf(option, text))
  const found = await resolveOption(option, level, new Map([[option, uses]]))
  // The key has told which option the value is for, so the other words of the line need not cast doubt on it.
  if (found.problem) return run.refuse(found.problem, { ...(run.route as Route), argv: [] })
  const key = [...sectionKey(level), optionKeys(option)]
  if (option.tuple && uses.at(-1) === false) return { key, value: false }
  if (isNative(option))
    return { key, value: found.value as ConfigValue, asText: typeof found.value === 'object' }
  const { split, tuple, multiple } = option
  const items = uses
    .slice(uses.lastIndexOf(false) + 1)
    .flatMap<string | boolean>((use) =>
      split && typeof use === 'string' ? (use ? use.split(split) : []) : use,
    )
  const stored = items.map((use) => {
    if (use === true && option.implicit === true) return true
    if (option.implicit === true && use === 'false' && !option.multiple && typeof option.type !== 'function')
      return false
    const text = typeof use === 'string' ? use : valueText(option.implicit)
    return option.type === 'path' ? seenFrom(dirname(file), text, run) : declaredSpelling(option, text)
  })
  const values = tuple
    ? Array.from({ length: stored.length / tuple.length }, (_, at) =>
        stored.slice(at * tuple.length, (at + 1) * tuple.length),
      )
    : stored
  return { key, value: multiple ? values : (values.at(-1) ?? false), asText: true }
}

function declaredSpelling({ ignoreCase, mustMatch }: Option, text: string): string {
  const choices = ignoreCase && Array.isArray(mustMatch) ? mustMatch.map(String) : []
  return choices.includes(text)
    ? text
    : (choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ?? text)
}

/** The words of a tuple in one text. As in a variable, white space separates them, or it is a JSON array. */
export function tupleWords(
  { tuple = [], negatable }: Option,
  key: string,
  text: string,
): (string | boolean)[] {
  if (negatable && /^false$/i.test(text)) return [false]
  const words = (jsonArray(text) ?? text.split(/\s+/).filter(Boolean)).flat()
  const isWhole = words.length === tuple.length && words.every((word) => typeof word !== 'object')
  if (isWhole) return words.map(String)
  const facts = {
    key: quote(key),
    count: tuple.length,
    example: quote(`${key}=${tuple.join(' ').toUpperCase()}`),
  }
  throw new BadCommandLine(
    msg('{key} takes {count} words, as in {example}, or a JSON array of them', facts),
    { code: 'INVALID_VALUE' },
  )
}

function jsonArray(text: string): unknown[] | undefined {
  try {
    return text.trimStart().startsWith('[') ? JSON.parse(text) : undefined
  } catch {
    return undefined
  }
}

/** One tuple as `tupleWords` reads it. */
export function tupleText(tuple: unknown): string {
  const words = [tuple].flat().map(valueText)
  return words.some((word) => /\s|^$|^\[/.test(word)) ? JSON.stringify(words) : words.join(' ')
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
