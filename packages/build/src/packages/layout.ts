import { readdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { BuildError } from '../error.js'
import { type Part, partAt } from '../part.js'
import { kindAt } from '../paths.js'
import type { Shipped } from './shipment.js'

/** Where the copies of packages lie, as `node_modules/a/node_modules/b`. A package may have more than one. */
export type Layout = ReadonlyMap<string, Shipped>

/** With these in it, `npm pack` would drop files of the copy. */
const SKIPPED = ['.npmignore', '.gitignore', '.git']

const DEEPEST = 20

/**
 * Lays packages out as npm does, without links: each as high as it can go, and nested where another version has its name.
 * `wanted` are those that the app asks for, with their names.
 */
export function layOut(wanted: readonly (readonly [name: string, Shipped])[]): Layout {
  const layout = new Map<string, Shipped>()
  const waiting: string[] = []
  const put = (place: string, shipped: Shipped): void => {
    if (place.split('/node_modules/').length > DEEPEST)
      throw new BuildError(
        `several versions of ${shipped.name} depend on each other; pass --external ${shipped.name}`,
      )
    layout.set(place, shipped)
    waiting.push(place)
  }
  const putDependencies = (): void => {
    for (let place = waiting.shift(); place; place = waiting.shift()) {
      for (const [name, shipped] of layout.get(place)?.dependencies ?? []) {
        const seen = layout.get(placeFound(layout, place, name) ?? '')
        if (seen !== shipped) put(`${seen ? `${place}/` : ''}node_modules/${name}`, shipped)
      }
    }
  }

  for (const [name, shipped] of wanted)
    if (!layout.has(`node_modules/${name}`)) put(`node_modules/${name}`, shipped)
  putDependencies()
  for (const [name, shipped] of wanted) {
    if (!placeOf(layout, shipped)) put(`versions/${layout.size}/node_modules/${name}`, shipped)
    putDependencies()
  }
  return layout
}

export function placeOf(layout: Layout, shipped: Shipped): string | undefined {
  for (const [place, found] of layout) if (found === shipped) return place
  return undefined
}

/** A place, and those of all that the package there depends on. */
export function placesNeeded(layout: Layout, start: string): string[] {
  const found = new Set([start])
  for (const place of found)
    for (const name of layout.get(place)?.dependencies.keys() ?? [])
      found.add(placeFound(layout, place, name) ?? place)
  return [...found]
}

/** Where Node finds a name from a place. */
function placeFound(layout: Layout, from: string, name: string): string | undefined {
  const steps = from.split('/')
  for (let length = steps.length; length >= 0; length--) {
    const place = [...steps.slice(0, length), 'node_modules', name].join('/')
    if (layout.has(place)) return place
  }
  return undefined
}

/** The files of a package by their paths in it, without the packages that were installed into it. */
export function filesOf({ folder }: Shipped): Map<string, Part> {
  const files = new Map<string, Part>()
  const add = (way: string, above: readonly string[]): void => {
    const real = realpathSync(join(folder, way))
    if (above.includes(real)) return
    for (const name of readdirSync(real).sort()) {
      if (SKIPPED.includes(name) || way + name === 'node_modules') continue
      const kind = kindAt(join(real, name))
      if (kind === 'file') files.set(way + name, partAt(join(real, name)))
      if (kind === 'folder') add(`${way + name}/`, [...above, real])
    }
  }
  add('', [])
  return files
}
