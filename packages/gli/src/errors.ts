import type { Source } from '@gli-ts/tree'
import { MESSAGE, render } from './message.js'

/** A string, or a text with `{placeholders}` and their values, which is shown in the user's language. */
type Text =
  | string
  | { readonly text: string; readonly values?: Readonly<Record<string, Text | number | bigint>> | undefined }

/** The base of every error that gli-ts raises. */
export class GliError extends Error {
  override name = 'GliError'

  constructor(
    message: Text,
    /** Stays the same between releases, unlike the message. */
    readonly code: string,
    /** What the run ends with. */
    readonly exitCode: number,
    options?: ErrorOptions,
  ) {
    const isTemplate =
      typeof (message as { text?: unknown } | undefined)?.text === 'string' && !(message instanceof Error)
    super(isTemplate ? render(message) : (message as string), options)
    if (isTemplate) Object.defineProperty(this, MESSAGE, { value: message })
  }
}

/** Ends the run with a message and an exit code. `exitNow` throws it. */
export class CustomExit extends GliError {
  override name = 'CustomExit'

  constructor(message: Text, exitCode = 1) {
    super(message, 'CUSTOM_EXIT', exitCode)
  }
}

/** What is known of a mistake in a command line or config value. Each is there where it applies. */
export interface Facts {
  /** The primary names of the command that was reached. */
  readonly command?: readonly string[] | undefined
  /** The option at fault, with its dashes. */
  readonly option?: string | undefined
  /** Every option involved, where there are several. */
  readonly options?: readonly string[] | undefined
  /** The name of the positional argument at fault. */
  readonly argument?: string | undefined
  /** The word or value at fault, unless it is masked. */
  readonly value?: string | undefined
  readonly source?: Source | undefined
  /** What may have been meant, the likeliest first. */
  readonly suggestions?: readonly string[] | undefined
}

type Details = Facts & { readonly code?: string; readonly cause?: unknown }

export interface InputError extends Facts {}

/** A mistake in what the user gave, with its facts as fields. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor assigns the facts, and all are optional
export class InputError extends GliError {
  constructor(message: Text, code: string, exitCode: number, details: Details) {
    super(message, code, exitCode)
    Object.assign(this, details)
  }
}

/** The command line cannot be run. Thrown from an action, it is shown with the synopsis too. Exit code 64. */
export class BadCommandLine extends InputError {
  override name = 'BadCommandLine'

  constructor(message: Text, details: Details = {}) {
    super(message, 'BAD_COMMAND_LINE', 64, details)
  }
}

/** A word, its `value`, names no command. */
export class UnknownCommand extends BadCommandLine {
  override name = 'UnknownCommand'
  override readonly code = 'UNKNOWN_COMMAND'
}

/** An `option` before any command is not the app's. */
export class UnknownGlobalArgument extends BadCommandLine {
  override name = 'UnknownGlobalArgument'
  override readonly code = 'UNKNOWN_GLOBAL_ARGUMENT'
}

/** An `option` after a command is not in scope. */
export class UnknownCommandArgument extends BadCommandLine {
  override name = 'UnknownCommandArgument'
  override readonly code = 'UNKNOWN_COMMAND_ARGUMENT'
}

/** A config file or environment variable is bad; `source` says which. Exit code 78. */
export class BadConfig extends InputError {
  override name = 'BadConfig'

  constructor(message: Text, details: Details = {}) {
    super(message, 'BAD_CONFIG', 78, details)
  }
}

/** A `pre` hook returned `false`. Exit code 65. */
export class PreconditionFailed extends GliError {
  override name = 'PreconditionFailed'

  constructor(message: Text) {
    super(message, 'PRECONDITION_FAILED', 65)
  }
}

/** The app's author made a mistake in a declaration. Exit code 70. */
export class DefinitionError extends GliError {
  override name = 'DefinitionError'

  constructor(message: string, options?: ErrorOptions) {
    super(message, 'DEFINITION_ERROR', 70, options)
  }
}

/** Ends the run with `error: message` and this exit code. With code 0 the message is plain output. */
export function exitNow(message: string, code = 1): never {
  throw new CustomExit(message, code)
}

/** Ends the run with the message, the command's help page and exit code 64. */
export function helpNow(message = ''): never {
  throw new BadCommandLine(message, { code: 'HELP_REQUESTED' })
}
