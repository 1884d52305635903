import { printable } from './wording.js'

/** The stable reasons for a `ConfigError`. */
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

interface Facts {
  readonly file?: string | undefined
  readonly line?: number | undefined
  readonly key?: string | undefined
  readonly cause?: unknown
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

  constructor(code: ConfigErrorCode, reason: string, { file, line, key, cause }: Facts = {}) {
    const place = file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}`}: `
    super(printable(place + reason), cause === undefined ? undefined : { cause })
    this.code = code
    this.file = file
    this.line = line
    this.key = key
  }
}
