/** The names between braces in a text. */
type Placeholders<Text extends string> = Text extends `${string}{${infer Name}}${infer Rest}`
  ?
      | (Name extends '' | `${string}${' ' | '{' | '"' | ',' | ':' | '-' | '.'}${string}` ? never : Name)
      | Placeholders<Rest>
  : never

/** The values that a text needs: one for each placeholder. */
export type ValuesFor<Text extends string, Value> = string extends Text
  ? [values?: Readonly<Record<string, Value>>]
  : [Placeholders<Text>] extends [never]
    ? [values?: { readonly count?: number }]
    : [values: { readonly [Name in Placeholders<Text>]: Value } & { readonly count?: Value }]

/** Gives a text in the run's language, with its `{placeholders}` filled in. `count` chooses the plural form. */
export type Translate = <Text extends string>(
  this: void,
  text: Text,
  ...values: ValuesFor<Text, string | number | bigint>
) => string
