import type { ConfigValue } from '../types.js'
import { inline, likeSample, type Notation, quoted } from './literals.js'
import { isEmpty, isMap } from './values.js'

/** Starts like a word or a path and holds nothing that YAML gives a meaning. */
const WORD = /^(?:_*\p{L}|\/|~\/|\.\.?\/)[\p{L}\p{M}\p{N}_./@+=~ -]*(?<! )$/u
/** Outside brackets, a URL needs no quotes either. */
const URL_TEXT = /^[a-z]+:\/\/[\w./@+=~:?&%-]*[\w/]$/
/** What YAML 1.1 or 1.2 reads as a boolean or null. */
const KEYWORD = /^(?:y|n|yes|no|on|off|true|false|null)$/i

function scalar(text: string): string {
  return text.length <= 1000 && WORD.test(text) && !KEYWORD.test(text) ? text : quoted(text)
}

const FLOW: Notation = { text: scalar, key: (name) => `${scalar(name)}: `, specialPrefix: '.', padding: '' }

/** `sample` is the text of a value whose style to follow. */
export function yamlValue(value: ConfigValue, inFlow: boolean, sample = ''): string {
  const isUrl = !inFlow && typeof value === 'string' && URL_TEXT.test(value)
  return likeSample(value, sample) ?? (isUrl ? value : inline(value, FLOW))
}

/** Whether a value has maps within it, and so is hard to read on one line. */
export function isNested(value: ConfigValue): boolean {
  return (
    typeof value === 'object' &&
    Object.values(value).some((it) => (isMap(it) && !isEmpty(it)) || isNested(it))
  )
}

/** The members of a list or map in block style. Only lists without maps stay in brackets. */
export function yamlLines(value: ConfigValue, step: string): string[] {
  return Object.entries(value).flatMap(([name, item]) => {
    const lead = isMap(value) ? `${scalar(name)}:` : '-'
    if (!isNested([item])) return [`${lead} ${yamlValue(item, false)}`]
    const lines = yamlLines(item, step)
    if (isMap(value)) return [lead, ...lines.map((line) => step + line)]
    return lines.map((line, index) => (index === 0 ? '- ' : '  ') + line)
  })
}

/**
 * The keys of a path, as written. In a file with Ruby symbols they are symbols too, except for the `commands`
 * that Ruby GLI puts above each level's command names and looks up as a string.
 */
export function yamlKeys(path: readonly string[], symbols: boolean, inFlow: boolean): string[] {
  return path.map((name, index) => {
    if (!symbols || (name === 'commands' && index % 2 === 0)) return scalar(name)
    // Ruby's parser takes a colon at the start of a flow key for punctuation.
    return !inFlow && /^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(name)
      ? `:${name}`
      : `!ruby/symbol ${scalar(name)}`
  })
}
