/** Gives an English text in the reader's language, with its `{placeholders}` filled in. */
export type Translate = (text: string, values?: Readonly<Record<string, string>>) => string

export function english(text: string, values: Readonly<Record<string, string>> = {}): string {
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => values[name] ?? placeholder)
}
