import { about, inEnglish, type Message, shownKey, withMessage } from './message.js'

/** The kinds of `ConfigError`. */
export type ConfigErrorCode =
  | 'CONFIG_NOT_FOUND'
  | 'CONFIG_READ'
  | 'CONFIG_ENCODING'
  | 'CONFIG_SYNTAX'
  | 'CONFIG_DUPLICATE_KEY'
  | 'CONFIG_SHAPE'
  | 'CONFIG_LIMIT'
  | 'CONFIG_SCHEMA'
  | 'CONFIG_EXISTS'
  | 'CONFIG_EDIT'
  | 'CONFIG_WRITE'

const BRAND = Symbol.for('gli-ts.config-error')

type Fact = string | number | boolean | readonly string[]

interface Details {
  readonly file?: string | undefined
  readonly line?: number | undefined
  readonly key?: string | undefined
  readonly cause?: unknown
  readonly reason?: string | undefined
  readonly facts?: Readonly<Record<string, Fact | undefined>> | undefined
}

/** A config file cannot be read, is not valid, or cannot be written. The message names place and cause. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError'
  readonly code: ConfigErrorCode
  /** Unset only when a schema rejects a config that has no file. */
  readonly file: string | undefined
  /** Counted from 1. */
  readonly line: number | undefined
  /** Dotted, from the top of the file. */
  readonly key: string | undefined
  /** The cause as a stable code, finer than `code`, such as `extends-loop`. Later releases may add more. */
  readonly reason: string
  /** What the message is made of, such as `file`, `line` and `limit`. It holds no value from the file. */
  readonly facts: Readonly<Record<string, Fact>>

  constructor(code: ConfigErrorCode, problem: string | Message, details: Details = {}) {
    const { file, line, key, cause, reason = 'other', facts } = details
    const message = about(file, line, problem)
    super(inEnglish(message), cause === undefined ? undefined : { cause })
    this.code = code
    this.file = file
    this.line = line
    this.key = key
    this.reason = reason
    const given = Object.entries({ file, line, key: key && shownKey(key), ...facts })
    this.facts = Object.fromEntries(given.filter(([, fact]) => fact !== undefined)) as Record<string, Fact>
    withMessage(this, message)
    Object.defineProperty(this, BRAND, { value: true })
  }

  /** A program may hold several copies of this class, since gli-ts builds this package into its own files. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: a subclass inherits this method, and must keep the usual meaning
    if (Object.getPrototypeOf(this) !== Error)
      return Object.prototype.isPrototypeOf.call(this.prototype, value as object)
    // biome-ignore-end lint/complexity/noThisInStatic: see above
    return typeof value === 'object' && value !== null && BRAND in value
  }
}
