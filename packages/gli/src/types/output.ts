import type { Hint } from './hints.js'

/** What a command does to the world. */
export type Effect = 'read' | 'write' | 'destructive'

/** How far a long task has come. Without `total` it shows as a spinner. */
export interface Progress {
  readonly done?: number | undefined
  readonly total?: number | undefined
  readonly message?: string | undefined
}

/** What `print` gets: the result, or each item of one that streams. */
type Printed<Result> = Result extends AsyncIterable<infer Item> ? Item : Result

/** One row of a result: an item of a list or a stream, or else the value itself. At the compiler's first look it is unknown. */
type RowOf<Value> = unknown extends Value
  ? Value
  : Value extends string | ReadonlyMap<unknown, unknown>
    ? Value
    : Value extends AsyncIterable<infer Row> | Iterable<infer Row>
      ? WithAwaitedFields<Awaited<Row>>
      : WithAwaitedFields<NonNullable<Value>>

/** The promises in a row are awaited before a column sees it. A row without any keeps its type's name. */
type WithAwaitedFields<Row> = Row extends object
  ? true extends IsPromise<Row[keyof Row]>
    ? { [Key in keyof Row]: Awaited<Row[Key]> }
    : Row
  : Row

type IsPromise<Value> = 0 extends 1 & Value ? false : Value extends PromiseLike<unknown> ? true : false

/** The keys of a row, also those that only some of its forms have. */
type KeyOf<Row> = Row extends ReadonlyMap<unknown, unknown> ? string : Row extends object ? keyof Row : never

/** Gives the cell of a column. Colour in it shows on a terminal. */
type Cell<Row> = (row: Row) => unknown

/** A method's parameter is checked both ways, so a function with a row type of its own passes the compiler's first look. */
type AnyCell = { cell(row: unknown): unknown }['cell']

/** The name of a column. */
export type ColumnName = string | number

/** The columns of a table, in order: `true` for a key of the row, or a function under any name. */
export type Columns<Row, Names extends ColumnName = never> = {
  readonly [name: string]: boolean | (unknown extends Row ? AnyCell : Cell<Row>) | undefined
} & {
  readonly [Key in Names | (KeyOf<Row> & ColumnName)]?: unknown extends Row
    ? boolean | AnyCell
    : Key extends KeyOf<Row>
      ? boolean | Cell<Row>
      : Cell<Row> | Hint<`the rows have no key '${Key}': correct the name, or give a function`>
}

/** How a result is shown to people and described to programs. */
export interface ResultSpec<Value, Context, Names extends ColumnName = never> {
  /** Shows the result, or one item of a stream, to a person: it writes, or returns text or rows. `--json` skips it. */
  print?: ((value: Printed<Value>, context: Context) => unknown) | undefined
  /** The columns of its table: `{ id: true, author: (row) => row.author.login }`. JSON keeps the whole value. */
  columns?: (NoInfer<Columns<RowOf<Value>, Names>> & NamesIn<Names>) | undefined
  /** Describes the result's JSON for MCP: a JSON Schema, or a Standard Schema that can give one. */
  schema?: object | undefined
}

/** Lets the compiler infer the names of the columns, and demands nothing. */
type NamesIn<Names extends ColumnName> = [Names] extends [unknown] ? unknown : Record<Names, unknown>

/** How `next` prints, where that differs from what the command and its line say. */
export interface PrintOptions {
  /** Prints JSON, or does not, whatever `--json` says. */
  readonly json?: boolean | undefined
  /** Prints a table of these columns, in place of the command's `print` and `columns`. */
  readonly columns?: Columns<never> | undefined
}

/** What an `onResult` hook learns of the command, beside the usual context. */
interface ResultFacts {
  /** The columns that `next(value)` would print, if any are declared. */
  readonly columns: Readonly<Record<string, boolean | Cell<unknown> | undefined>> | undefined
  /** The command's `effect`, if it has one. */
  readonly effect: Effect | undefined
}

/** What gli-ts must know of an `onResult` hook before the action runs. */
export interface ResultHookSpec<Global> {
  /** Names the options of this level that steer the hook. Typing one for a command with no result draws a warning. */
  readonly options?: readonly string[] | undefined
  /** Whether the hook will print for a program to read. As under `--json`, all else then goes to stderr. */
  readonly printsData?: ((context: { readonly global: Global }) => boolean) | undefined
  /** Runs the hook after those without this, also of inner levels. It suits one that prints in a format of its own. */
  readonly last?: boolean | undefined
}

/** Sees a result before it is printed. A result that streams is an async iterable. */
export type ResultHook<Context> = (
  value: unknown,
  context: Context & ResultFacts,
  next: (value: unknown, options?: PrintOptions) => Promise<void>,
) => unknown
