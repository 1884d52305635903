import type { Part } from '../part.js'
import type { Choice } from './choose.js'
import { filesOf, placeOf, placesNeeded } from './layout.js'
import { type Shipped, withDependencies } from './shipment.js'

/** A package that is shipped whole, instead of being bundled. */
export interface WholePackage {
  readonly name: string
  readonly version: string | undefined
  readonly reason: string
  /** How many other packages come along with it. */
  readonly dependencies: number
  /** The size of its files and theirs. */
  readonly bytes: number
}

export interface Copies {
  readonly parts: ReadonlyMap<string, Part>
  readonly listed: readonly WholePackage[]
  /** For each package's place, and for `files`, the places that an executable must unpack before it is used. */
  readonly needs: Readonly<Record<string, readonly string[]>>
}

export function copiesOf({ layout, shipment, named }: Choice): Copies {
  const parts = new Map<string, Part>()
  const sizes = new Map<Shipped, number>()
  for (const [place, shipped] of layout) {
    const files = [...filesOf(shipped)]
    for (const [name, part] of files) parts.set(`${place}/${name}`, part)
    sizes.set(shipped, sum(files.map(([, { content }]) => content.length)))
  }

  const listed = [...shipment.reasons]
    .filter(([shipped]) => sizes.has(shipped))
    .map(([shipped, reason]): WholePackage => {
      const all = [...withDependencies(shipped)]
      const bytes = sum(all.map((one) => sizes.get(one) ?? 0))
      return {
        name: shipped.name,
        version: shipped.manifest.version,
        reason,
        dependencies: all.length - 1,
        bytes,
      }
    })
    .sort((one, other) => other.bytes - one.bytes)

  const always = named.flatMap((shipped) => placesNeeded(layout, placeOf(layout, shipped) ?? ''))
  const needs = ['files', ...layout.keys()].map((place) => [
    place,
    [...placesNeeded(layout, place), ...always],
  ])
  return { parts, listed, needs: Object.fromEntries(needs) }
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}
