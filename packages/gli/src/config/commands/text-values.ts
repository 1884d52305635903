// The values that typed text can spell.
import type { ConfigValue } from '@gli-ts/config'

/** The number or boolean that a text spells, or else the text. */
function scalar(text: string): ConfigValue {
  if (/^[+-]?\d+$/.test(text) && !Number.isSafeInteger(Number(text))) return BigInt(text)
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))) return Number(text)
  if (/^(true|yes|on)$/i.test(text)) return true
  return /^(false|no|off)$/i.test(text) ? false : text
}

/** A file cannot store null, so JSON that holds one spells nothing. */
function fromJson(text: string): ConfigValue[] {
  try {
    let holdsNull = false
    const value: ConfigValue = JSON.parse(text, (_key, item: unknown) => {
      holdsNull ||= item === null
      return item
    })
    return holdsNull || typeof value !== 'object' ? [] : [value]
  } catch {
    return []
  }
}

function lists(items: readonly string[]): ConfigValue[] {
  return [items, items.map(scalar), items.map((item) => fromJson(item)[0] ?? item)]
}

/** What the texts that were given for one key can mean, the plainest first. Several are always a list. */
export function readingsOf(texts: readonly string[]): ConfigValue[] {
  const [text = ''] = texts
  if (texts.length > 1) return lists(texts)
  const inner = /^\[(.*)\]$/s.exec(text)?.[1]
  const items = text === '' ? [] : (inner?.split(',').map((item) => item.trim()) ?? text.split(','))
  const json = fromJson(text)
  const flag = text === '0' || text === '1' ? [text === '1'] : []
  return [...new Set([text, scalar(text), ...flag, ...(json.length > 0 ? json : lists(items))])]
}
