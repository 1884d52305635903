import type { Argument, Option, Source } from './model.js'
import { type Problem, refusal } from './problem.js'
import { PARSERS, type StandardSchema, type ValueType } from './value-types.js'

/** A value as a layer holds it. Every scalar is text, so that all layers share one conversion. */
export type RawValue = string | readonly RawValue[] | { readonly [key: string]: RawValue }

/** Makes a `path` value absolute. The tree knows no file system, so the caller does it. */
export type PathResolver = (path: string, source: Source) => string

type Check = Extract<Problem, { kind: 'invalid-value' }>['check']

/** Converts and checks the values that one option or argument gets from one source. */
export class Converter {
  private pattern: RegExp | undefined

  constructor(
    private readonly subject: Option | Argument,
    private readonly source: Source,
    private readonly resolvePath: PathResolver | undefined,
  ) {}

  /** One value. It is a promise when the type is a function or a schema. */
  one(given: RawValue): unknown {
    const { type, mustMatch } = this.subject
    if (typeof given !== 'string') return this.collection(given)
    const raw = this.respelled(given)
    if (type !== undefined && typeof type !== 'string') return this.custom(type, this.match(raw, raw))
    const value = type === undefined ? raw : this.builtin(type, raw)
    if (type === 'list') return this.collection(value as string[])
    if (mustMatch) this.match(raw, value)
    if (type === 'path') return this.resolvePath?.(raw, this.source) ?? raw
    // Without a type, a choice such as 2 comes back as it was declared.
    return type === undefined && Array.isArray(mustMatch)
      ? mustMatch.find((choice) => `${choice}` === raw)
      : value
  }

  /** A default or `implicit` value. Text is converted for a built-in type; the rest is copied, so no run sees another's changes. */
  declared(value: unknown): unknown {
    const { type, tuple } = this.subject as Option
    if (tuple && Array.isArray(value)) return value.map((word) => this.declared(word))
    if (typeof value === 'string' && typeof type === 'string') {
      return type === 'path' && value !== ''
        ? (this.resolvePath?.(value, this.source) ?? value)
        : (PARSERS[type](value) ?? value)
    }
    return typeof value === 'object' ? copy(value) : value
  }

  /** The value when nothing sets one. */
  fallback(): unknown {
    const { default: given, multiple, type, split } = this.subject as Option
    const value = split && typeof given === 'string' && multiple ? itemsIn(given, split) : given
    if (type === 'pairs' && 'kind' in this.subject) return this.declared(value ?? {})
    return multiple ? [value ?? []].flat().map((item) => this.declared(item)) : this.declared(value)
  }

  builtin(type: keyof typeof PARSERS, raw: RawValue): unknown {
    if (typeof raw !== 'string') this.refuse('shape')
    return PARSERS[type](raw) ?? this.refuse('type', raw)
  }

  refuse(check: Check, text?: string, cause?: unknown): never {
    throw refusal({
      kind: 'invalid-value',
      subject: this.subject,
      source: this.source,
      text,
      check,
      cause,
    })
  }

  private collection(raw: Exclude<RawValue, string>): unknown {
    const isList = Array.isArray(raw)
    const items = Object.values(raw)
    const { type } = this.subject
    const fits = isList ? type === 'list' : type === 'map' || type === 'pairs'
    if (!fits || items.some((item) => typeof item !== 'string')) this.refuse('shape')
    if (type === 'pairs')
      for (const [key, item] of Object.entries(raw)) this.match(`${key}=${item}`, undefined)
    return isList
      ? (items as string[]).map((item) => this.respelled(item)).map((item) => this.match(item, item))
      : { ...raw }
  }

  /** With `ignoreCase`, the choice that a text stands for, as it was declared. */
  private respelled(text: string): string {
    const { ignoreCase, mustMatch } = this.subject
    if (!ignoreCase || !Array.isArray(mustMatch)) return text
    const alike = mustMatch.map(String).filter((choice) => choice.toUpperCase() === text.toUpperCase())
    // Among choices that differ only in case, the exact one must be typed.
    return alike.length === 1 ? (alike[0] as string) : text
  }

  private match(text: string, value: unknown): string {
    const { mustMatch } = this.subject
    if (mustMatch instanceof RegExp) {
      this.pattern ??= new RegExp(`^(?:${mustMatch.source})$`, mustMatch.flags.replace(/[gym]/g, ''))
      if (!this.pattern.test(text)) this.refuse('mustMatch', text)
    } else if (mustMatch && !mustMatch.some((choice) => choice === value || `${choice}` === text)) {
      this.refuse('mustMatch', text)
    }
    return text
  }

  private async custom(type: Exclude<ValueType, string>, text: string): Promise<unknown> {
    try {
      // A schema can itself be callable, so its mark is looked for first.
      if (!('~standard' in type)) return await type(text)
      const result = await (type as StandardSchema)['~standard'].validate(text)
      if (result.issues) throw new Error(result.issues.map((issue) => issue.message).join('; '))
      return result.value
    } catch (cause) {
      this.refuse('custom', text, cause)
    }
  }
}

/** The items in the text of a flag with `split`. */
export function itemsIn(text: string, separator: string): string[] {
  return text === '' ? [] : text.split(separator)
}

/** Copies plain data, dates and URLs at any depth. An instance of another class stays itself. */
function copy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copy)
  if (value instanceof Date) return new Date(value)
  if (value instanceof URL) return new URL(value)
  if (Object.getPrototypeOf(value) !== Object.prototype) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]))
}
