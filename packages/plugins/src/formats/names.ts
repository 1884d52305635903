export const FORMATS = ['table', 'json', 'yaml', 'csv', 'tsv'] as const

export type Format = (typeof FORMATS)[number]

/** A name of each of the two flags. */
export interface FlagNames {
  readonly output: string
  readonly fields: string
}

/** The values of the two flags. They are read from the app's options, since a command may have flags of the same names. */
export function chosenIn(
  { global }: { readonly global: Readonly<Record<string, unknown>> },
  flags: FlagNames,
): { format: Format | undefined; fields: readonly string[] } {
  const read = (name: string): unknown =>
    global[name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())]
  return { format: read(flags.output) as Format | undefined, fields: read(flags.fields) as string[] }
}
