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

/** A translation's plural forms, by the categories of `Intl.PluralRules`. */
type PluralForms = { readonly [Form in Intl.LDMLPluralRule]?: string }

/** For each English text, its translation. */
export type Catalogue = Readonly<Record<string, string | PluralForms>>

/** For each locale, such as `de` or `pt_BR`, a function that imports its catalogue. */
export type Catalogues = Readonly<
  Record<string, () => Promise<{ readonly default: Catalogue } | Catalogue> | Catalogue>
>
