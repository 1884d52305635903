// Text for end users. It stays a template with values until it is shown, so that it can be shown in any language.
import type { ValuesFor } from './types/translations.js'

/** A whole sentence. Its English text is also its key in a catalogue, and `String(message)` gives it in English. */
export interface Message {
  readonly text: string
  readonly values?: Values | undefined
}

/** What fills a placeholder. Only a `Message` is translated; a string is shown as it is. */
export type Value = string | number | bigint | Message

export type Values = Readonly<Record<string, Value>>

/** Gives a text's translation, if there is one. */
export type Lookup = (text: string, values: Values | undefined) => string | undefined

/** The key under which an error keeps its `Message`. The errors of the other packages use it too. */
export const MESSAGE: unique symbol = Symbol.for('gli-ts.message')

/** Makes a message. Write the text as a literal, since the catalogues are checked against these calls. */
export function msg<Text extends string>(text: Text, ...[values]: ValuesFor<Text, Value>): Message {
  const message = { text, values, toString: (): string => render(message) }
  return message
}

/** Marks a text that is stored now and translated where it is shown, such as the description of a built-in command. */
export function label(text: string): string {
  return text
}

/** Several sentences or names as one message, without those that are empty. */
export function joined(parts: readonly (Message | string | false | undefined)[], separator: string): Message {
  const values = parts.filter(Boolean) as Value[]
  return msg(values.map((_, index) => `{${index}}`).join(separator), Object.fromEntries(values.entries()))
}

/** Fills in the placeholders in one pass, so that a value is never read as a template. */
export function render(message: Value, lookup?: Lookup): string {
  if (typeof message !== 'object' || !message) return String(message)
  const { text, values } = message
  const template = lookup?.(text, values) ?? text
  if (!values) return template
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? render(values[name] as Value, lookup) : placeholder,
  )
}

/** What an error says: its `Message`, unless it has none or its text was changed since. */
export function messageOf(error: Error): Message | string {
  const message = (error as { [MESSAGE]?: Message })[MESSAGE]
  return message && render(message) === error.message ? message : error.message
}
