// A file's values as the text that the command line would give, so that the option's type alone decides their meaning.
import type { ConfigNode, ConfigScalar } from '@gli-ts/config'
import type { Option, RawValue } from '@gli-ts/tree'
import { isUnset } from './sections.js'

/** A timestamp of YAML or TOML. Ruby writes `2024-03-04 10:00:00.000000000 Z`. */
const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|[ \t]+)(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?)[ \t]*(?:([Zz]|UTC)|([+-])(\d\d?)(?::?(\d\d))?)?$/

export function rawValue(node: ConfigNode, option?: Option): RawValue {
  if (node.kind === 'list')
    return node.items.filter((item) => !isUnset(item)).map((item) => rawValue(item, option))
  if (node.kind === 'scalar') return option ? scalarText(node, option) : node.text
  return Object.fromEntries(
    node.entries.filter((entry) => !isUnset(entry.node)).map(({ key, node }) => [key, rawValue(node)]),
  )
}

function scalarText({ text, value }: ConfigScalar, { type, count }: Option): string {
  if (type === 'date') return isoDate(text)
  const isNumeric = count || type === 'integer' || type === 'number' || type === 'bigint'
  if (!isNumeric) return text
  if (typeof value === 'string') return oldYamlNumber(text)
  // A tool that writes JSON may turn 12 into 12.0. A fraction that is too small for a double must not pass as whole.
  if (type !== 'number' && Number.isSafeInteger(value) && /^[+-]?\d+(\.0*|(\.\d{1,15})?e\+?\d+)$/i.test(text))
    return String(value)
  // The formats have notations of their own, such as 0o755 and 10_000.
  return /^[+-]?0[xob]/.test(text) ? String(value) : text.replaceAll('_', '')
}

/** YAML 1.2 reads some of Ruby's numbers as text, such as `1_000` and `-0x1f`. A plain `0x1f` that is text was quoted. */
function oldYamlNumber(text: string): string {
  if (/^[+-]?\d+(_\d+)+(\.\d+)?$/.test(text)) return text.replaceAll('_', '')
  const [, sign = '', digits = ''] =
    /^([+-]?)(0b[01]+(?:_[01]+)*|0o[0-7]+(?:_[0-7]+)*|0x[\da-fA-F]+(?:_[\da-fA-F]+)*)$/.exec(text) ?? []
  return digits && /^[+-]|^0b|_/.test(text) ? sign + BigInt(digits.replaceAll('_', '')) : text
}

function isoDate(text: string): string {
  const [, year, month, day, hour, time, utc, sign, hours, minutes] = TIMESTAMP.exec(text) ?? []
  if (!year) return text
  const two = (digits = ''): string => digits.padStart(2, '0')
  const zone = utc ? 'Z' : sign ? `${sign}${two(hours)}:${two(minutes)}` : ''
  return `${year}-${two(month)}-${two(day)}T${two(hour)}${time}${zone}`
}
