import type { Layer } from './layers.js'
import type { Level, Option } from './model.js'
import type { Invocation } from './resolve.js'
import type { Route } from './route.js'
import { withParts } from './secret-parts.js'
import { patternsFor } from './secret-patterns.js'

const MASK = '********'

/** Collects the values of masked options, and replaces them in text with `********`. */
export class Masker {
  private readonly patterns = new Map<string, RegExp[] | undefined>()

  /** The secrets that it knows. */
  get secrets(): string[] {
    return [...this.patterns.keys()]
  }

  /** Adds the strings and numbers in a value, at any depth. */
  add(value: unknown): this {
    for (const secret of textsIn(value).flatMap(withParts)) {
      if (secret.trim() !== '' && !this.patterns.has(secret)) this.patterns.set(secret, undefined)
    }
    return this
  }

  /** Adds what the line, any layer or the default has for a masked option, even where another overrides it. */
  addGiven(levels: readonly Level[], given: Route['given'] | undefined, layers: readonly Layer[]): this {
    for (const level of levels) {
      for (const option of level.options.filter(({ mask }) => mask)) {
        const found = layers.map((layer) => layer.everyValue?.(option, level) ?? layer(option, level)?.value)
        const texts = textsIn([option.default, given?.get(option), found])
        this.add([texts, texts.map((text) => itemsOf(option, text))])
      }
    }
    return this
  }

  /** Adds the converted values of masked options, also for the members of a chain. */
  addValues({ values, chain = [] }: Invocation): this {
    for (const [option, { value }] of values) if (option.mask) this.add(value)
    for (const member of chain) this.addValues(member)
    return this
  }

  /** The text without the secrets, also where they are escaped or encoded. */
  mask(text: string): string {
    const spans = this.secrets.flatMap((secret) => this.spansOf(secret, text)).sort(([a], [b]) => a - b)
    let masked = ''
    let done = -1
    // Secrets that overlap or touch become one mask, so that nothing of either is left.
    for (const [start, end] of spans) {
      if (start > done) masked += text.slice(Math.max(done, 0), start) + MASK
      done = Math.max(done, end)
    }
    return masked + text.slice(Math.max(done, 0))
  }

  /** The secrets that `mask` would find in the text. */
  secretsIn(text: string): string[] {
    return this.secrets.filter((secret) => this.spansOf(secret, text).length > 0)
  }

  private spansOf(secret: string, text: string): [start: number, end: number][] {
    const patterns = this.patterns.get(secret) ?? patternsFor(secret)
    this.patterns.set(secret, patterns)
    const spans: [number, number][] = []
    for (const pattern of patterns) {
      for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
        spans.push([found.index, pattern.lastIndex])
        // The next match may overlap this one.
        pattern.lastIndex = found.index + 1
      }
    }
    return spans
  }
}

/** The secrets within one text of an option that holds several. */
function itemsOf({ type, split, tuple }: Option, text: string): string[] {
  const uses = tuple ? text.split(/\s+/) : split ? text.split(split) : [text]
  const items = type === 'list' || type === 'map' ? uses.flatMap((use) => use.split(',')) : uses
  return type === 'map' || type === 'pairs' ? items.map((pair) => pair.slice(pair.indexOf('=') + 1)) : items
}

/** What a converter made can be anything, so the walk ends at classes other than these. */
function textsIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (['string', 'number', 'bigint'].includes(typeof value) || value instanceof URL) return [String(value)]
  if (typeof value !== 'object' || value === null || seen.has(value)) return []
  seen.add(value)
  if (value instanceof Uint8Array) return [new TextDecoder().decode(value)]
  if (value instanceof Set || value instanceof Map) return textsIn([...value.values()], seen)
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value))
  return isPlain ? Object.values(value).flatMap((item) => textsIn(item, seen)) : []
}
