// The marks between joined messages belong to the language too: French puts a space before a semicolon.
import { type Lookup, label } from '../message.js'

const PAIRS: Readonly<Record<string, string>> = {
  '; ': label('{first}; {second}'),
  ': ': label('{first}: {second}'),
  ', ': label('{first}, {second}'),
}

/** What `joined` makes, such as `{0}; {1}; {2}`, and how the config and lock packages put a place before a problem. */
const JOINED = /^\{(?:0|place)\}([;:,] )\{(?:1|problem)\}(?:\1\{\d+\})*$/

/** Also translates a template that only joins other messages, a pair at a time. */
export function withPunctuation(lookup: Lookup): Lookup {
  return (text, values) => {
    const separator = JOINED.exec(text)?.[1]
    const pair = separator && lookup(PAIRS[separator] as string, undefined)
    if (!separator || !pair) return lookup(text, values)
    return text
      .split(separator)
      .reduce((first, second) =>
        pair.replace(/\{(?:first|second)\}/g, (name) => (name === '{first}' ? first : second)),
      )
  }
}
