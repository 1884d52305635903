import { type ConfigScalar, exactInteger } from '../tree.js'

/** What a scalar without quotes means, by the core schema of YAML 1.2. */
export function plainValue(text: string): ConfigScalar['value'] {
  if (/^(?:~|null|Null|NULL|)$/.test(text)) return null
  if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text)) return text.length === 4
  if (!/^[-+.\d]/.test(text)) return text
  if (/^(?:[-+]?\d+|0x[\da-fA-F]+|0o[0-7]+)$/.test(text)) return exactInteger(text)
  if (/^[-+]?\.(?:inf|Inf|INF)$/.test(text)) return text[0] === '-' ? -Infinity : Infinity
  if (/^\.(?:nan|NaN|NAN)$/.test(text)) return Number.NaN
  const isFloat = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/.test(text)
  return isFloat && Number.isFinite(Number(text)) ? Number(text) : text
}
