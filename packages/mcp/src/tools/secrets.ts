import type { Layer, Level, Route } from '@gli-ts/tree'

/** As help shows a masked default. */
const MASK = '********'

/** The values of masked options, and the way to keep them out of what is sent. */
export class Secrets {
  private readonly texts = new Set<string>()
  private pattern: RegExp | undefined

  /** The most characters that one of them takes. */
  longest = 0

  /** Adds the text in a value, at any depth, in each spelling that output commonly gives it. */
  add(value: unknown): void {
    for (const text of textsIn(value)) {
      const inUrl = encodeURIComponent(Buffer.from(text).toString())
      for (const spelling of [text, text.trim(), JSON.stringify(text).slice(1, -1), inUrl]) {
        if (spelling.trim() === '' || this.texts.has(spelling)) continue
        this.texts.add(spelling)
        this.longest = Math.max(this.longest, spelling.length)
        this.pattern = undefined
      }
    }
  }

  /** Adds what any layer has for a masked option, since an action can read one that another layer overrides. */
  gather(levels: readonly Level[], given: Route['given'] | undefined, layers: readonly Layer[]): void {
    for (const level of levels) {
      for (const option of level.options.filter(({ mask }) => mask)) {
        const found = layers.map((layer) => layer(option, level)?.value)
        const texts = textsIn([option.default, given?.get(option), found])
        this.add(texts)
        if (option.type === 'list') this.add(texts.map((text) => text.split(',')))
        if (option.type === 'map') this.add(texts.map((text) => text.split(',').map(afterEquals)))
        if (option.type === 'pairs') this.add(texts.map(afterEquals))
      }
    }
  }

  inText(text: string): string {
    if (this.texts.size === 0) return text
    this.pattern ??= new RegExp(
      [...this.texts]
        .sort((a, b) => b.length - a.length)
        .map((secret) => secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
        .join('|'),
      'g',
    )
    return text.replace(this.pattern, MASK)
  }

  inJson(value: unknown): unknown {
    if (this.texts.size === 0) return value
    if (typeof value === 'string') return this.inText(value)
    if (typeof value === 'number') return this.inText(`${value}`) === `${value}` ? value : MASK
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return value.map((item) => this.inJson(item))
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [this.inText(key), this.inJson(item)]),
    )
  }
}

function afterEquals(pair: string): string {
  return pair.slice(pair.indexOf('=') + 1)
}

/** The strings and numbers in plain data. What a converter made can be anything, so the walk ends at other classes. */
export function textsIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (['string', 'number', 'bigint'].includes(typeof value)) return [String(value)]
  if (value instanceof URL) return [value.href, value.password]
  if (typeof value !== 'object' || value === null || seen.has(value)) return []
  seen.add(value)
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value))
  return isPlain ? Object.values(value).flatMap((item) => textsIn(item, seen)) : []
}
