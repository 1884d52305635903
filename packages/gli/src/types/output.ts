/** What a command does to the world. */
export type Effect = 'read' | 'write' | 'destructive'

/** How far a long task has come. Without `total` it shows as a spinner. */
export interface Progress {
  readonly done?: number | undefined
  readonly total?: number | undefined
  readonly message?: string | undefined
}

/** What `print` gets: the result, or each item of one that streams. */
export type Printed<Result> = Result extends AsyncIterable<infer Item> ? Item : Result

/** How a result is shown to people and described to programs. */
export interface ResultSpec<Value, Context> {
  /** Writes the result, or one item of an async iterable, for a person. `--json` passes it over. */
  print?: ((value: Value, context: Context) => unknown) | undefined
  /** Describes the result's JSON for MCP: a JSON Schema, or a Standard Schema that can give one. */
  schema?: object | undefined
}
