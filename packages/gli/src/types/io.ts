/** Where a run writes: a stream, or anything else with `write`. */
export interface Output {
  write(text: string): unknown
  readonly isTTY?: boolean | undefined
  readonly columns?: number | undefined
}

/** What a run reads: a stream, or any other source of chunks. */
export interface Input extends AsyncIterable<string | Uint8Array> {
  readonly isTTY?: boolean | undefined
}

/** The surroundings of a run. */
export interface Surroundings {
  readonly stdin: Input
  readonly stdout: Output
  readonly stderr: Output
  readonly env: Readonly<Record<string, string | undefined>>
  readonly cwd: string
}

/** What `run` uses in place of the real process. `signal` interrupts the run as Ctrl-C would. */
export type IO = { readonly [Key in keyof Surroundings]?: Surroundings[Key] | undefined } & {
  readonly signal?: AbortSignal | undefined
}
