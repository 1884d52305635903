// What users of other frameworks write, and what it is called here. A declaration throws at once, so none of this can load later.
import { OTHER_KEYS } from '../types/other-keys.js'
import { SPEC_KEYS } from './spec-keys.js'

const OTHER_TYPES = {
  'write integer': 'int integer',
  'write number': 'float num number',
  'write boolean': 'bool boolean',
  'write string': 'str text string',
  'write path': 'file dir directory',
  'write map': 'object',
  'use switch() with { count: true }': 'count',
  'write mustMatch': 'enum choice choices',
  "write { multiple: true }, or 'list' for commas": 'array',
}

/** The way from a spec key that does not exist to one of the `allowed`, or `''`. */
export function keyAdvice(key: string, allowed: readonly string[]): string {
  const call = Object.entries(SPEC_KEYS).find(([, keys]) => keys === allowed)?.[0]
  // The small specs, such as an example's, share only `desc` with a command.
  const advice = lookUp(key, OTHER_KEYS[(call ?? 'command') as keyof typeof OTHER_KEYS])
  return call || (advice === "write 'desc'" && allowed.includes('desc')) ? advice : ''
}

/** The same for the name of a type. */
export function typeAdvice(type: string): string {
  return lookUp(type.endsWith('[]') ? 'array' : type.toLowerCase(), OTHER_TYPES)
}

/** The compiler would print quotes with backslashes, so the tables have few, and they are added here. */
function lookUp(guess: string, table: Readonly<Record<string, string>>): string {
  const advice = Object.keys(table).find((text) => table[text]?.split(' ').includes(guess)) ?? ''
  return advice.replace(/^write (\w+)/, "write '$1'")
}
