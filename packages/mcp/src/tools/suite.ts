import type { Layer, Level, Program, Route } from '@gli-ts/tree'

/** A program as agents get to see it. */
export interface Suite {
  readonly program: Program
  /** The program's own options as the server was started with them. They hold for every call. */
  readonly globals?: Route['given'] | undefined
  /** The layers below the input, as they stand at this moment. They show what is set already, and what to mask. */
  readonly layers?: (() => Promise<readonly Layer[]>) | undefined
  /** Whether a call has further sources of values, which may supply any option. Then none is required of an agent. */
  readonly hasOtherSources?: boolean | undefined
  /** Secrets other than the values of masked options, as they stand at this moment. */
  readonly secrets?: (() => Iterable<string>) | undefined
  /** Whether a command may be a tool. */
  readonly only?: ((level: Level) => boolean) | undefined
  /** For a command that gives a value: that value's JSON Schema or Standard Schema, if it has one. */
  readonly result?: ((level: Level) => { readonly schema?: unknown } | undefined) | undefined
  /** Told of a command that could not become a tool, and of trouble with the connection. */
  readonly warn?: ((message: string) => void) | undefined
}
