import { type ConfigNode, isUnset, treeOf } from '../tree.js'
import type { ConfigValue } from '../types.js'
import { fingerprint } from './fingerprint.js'

// Decides which item of an old list each item of a new one continues, so that it keeps that item's text and
// comments. From `[a, { id: 1, n: 1 }, b]` to `[{ id: 1, n: 2 }, a, c]`: `a` is equal to an old item, the map shares
// `id: 1` with one, and `c` takes the place of `b`. It takes O(n log n) time, where a shortest diff takes O(n²).

export interface Match {
  /** The index in the old list, unless the item is new. */
  readonly from: number | undefined
  /** Whether it can stay where it stands. */
  readonly stays: boolean
  /** Whether it only fills the place of the old item, and has nothing in common with it. */
  readonly replacesOther?: boolean
}

type Sources = (number | undefined)[]

function matchEqual(old: readonly string[], fresh: readonly string[]): Sources {
  const sources: Sources = fresh.map(() => undefined)
  let [first, oldEnd, freshEnd] = [0, old.length, fresh.length]
  // The common start and end come first, so that of several equal items the right one goes.
  for (; first < oldEnd && first < freshEnd && old[first] === fresh[first]; first++) sources[first] = first
  while (oldEnd > first && freshEnd > first && old[oldEnd - 1] === fresh[freshEnd - 1])
    sources[--freshEnd] = --oldEnd
  const places = new Map<string | undefined, number[]>()
  for (let index = oldEnd - 1; index >= first; index--) {
    const known = places.get(old[index])
    if (known) known.push(index)
    else places.set(old[index], [index])
  }
  for (let index = first; index < freshEnd; index++) sources[index] = places.get(fresh[index])?.pop()
  return sources
}

/** What an item can be recognised by after a change: the text of each scalar in it, with the nearest key. */
function traitsOf(node: ConfigNode, key = '', traits = new Set<string>()): Set<string> {
  if (node.kind === 'list') for (const item of node.items) traitsOf(item, key, traits)
  else if (node.kind === 'map') for (const entry of node.entries) traitsOf(entry.node, entry.key, traits)
  else if (!isUnset(node)) traits.add(`${key}=${node.text}`)
  return traits
}

/** Gives each unmatched item the old one with which it shares the most traits that no other has. */
function matchAlike(old: readonly ConfigNode[], fresh: readonly ConfigNode[], sources: Sources): void {
  const taken = new Set(sources)
  const owners = new Map<string, number | undefined>()
  old.forEach((node, index) => {
    for (const trait of traitsOf(node)) owners.set(trait, owners.has(trait) ? undefined : index)
  })
  fresh.forEach((node, index) => {
    if (sources[index] !== undefined) return
    const votes = new Map<number | undefined, number>()
    for (const trait of traitsOf(node)) {
      const owner = owners.get(trait)
      if (owner === undefined || taken.has(owner)) continue
      const count = (votes.get(owner) ?? 0) + 1
      votes.set(owner, count)
      if (owner === sources[index] || count > (votes.get(sources[index]) ?? 0)) sources[index] = owner
    }
    taken.add(sources[index])
  })
}

/** The most old indexes that are still in their order: a longest rising subsequence. */
function inOrder(sources: Sources): number[] {
  const ends: number[] = []
  const before = new Map<number, number | undefined>()
  for (const source of sources) {
    if (source === undefined) continue
    let [low, high] = [0, ends.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((ends[middle] as number) < source) low = middle + 1
      else high = middle
    }
    before.set(source, ends[low - 1])
    ends[low] = source
  }
  const chain: number[] = []
  for (let at = ends.at(-1); at !== undefined; at = before.get(at)) chain.push(at)
  return chain
}

/** An item that matches none takes the place of an old one that has gone from there, if there is one. */
export function matchItems(old: readonly ConfigNode[], values: readonly ConfigValue[]): Match[] {
  const fresh = values.map((value) => treeOf(value, ''))
  const prints = (nodes: readonly ConfigNode[]): string[] => nodes.map((node) => fingerprint(node))
  const sources = matchEqual(prints(old), prints(fresh))
  matchAlike(old, fresh, sources)
  const taken = new Set(sources)
  const staying = new Set(inOrder(sources))
  let next = 0
  return sources.map((from) => {
    if (from !== undefined) {
      if (staying.has(from)) next = from + 1
      return { from, stays: staying.has(from) }
    }
    while (taken.has(next) && !staying.has(next)) next++
    const isVacant = next < old.length && !taken.has(next)
    return isVacant ? { from: next++, stays: true, replacesOther: true } : { from, stays: false }
  })
}
