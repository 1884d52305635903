// Decides which packages are shipped whole, and where their copies lie.
import { readFileSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { compileFunction } from 'node:vm'
import type { Needs } from '../app/adaptation.js'
import type { Edge, Graph } from '../bundle/graph.js'
import type { Project } from '../bundle/project.js'
import { BuildError } from '../error.js'
import { isDependency, isRunnable, portablePath } from '../paths.js'
import { isExternal } from '../request.js'
import type { Module } from '../syntax/modules.js'
import { sourceOf, textOf } from '../syntax/tree.js'
import {
  dependenciesOf,
  isFrameworkName,
  nameIn,
  type Package,
  packageNamed,
  packageOf,
  scopeOf,
} from './installed.js'
import { type Layout, layOut, placeOf } from './layout.js'
import { leftOutNotice, Shipment, type Shipped } from './shipment.js'
import { addUndeclared } from './undeclared.js'

/** What becomes of an import that is not bundled. */
export type Outside =
  /** `id` is the path of the file among the parts. */
  | { readonly kind: 'shipped'; readonly id: string; readonly isEsm: boolean }
  | { readonly kind: 'external' }
  | { readonly kind: 'native'; readonly name: string }

export interface Choice {
  readonly shipment: Shipment
  readonly layout: Layout
  /** The packages that something finds by name at run time. */
  readonly named: readonly Shipped[]
  readonly outside: ReadonlyMap<Edge, Outside>
}

export async function choose(project: Project, graph: Graph, needs: Needs): Promise<Choice> {
  const { request, owners } = project
  const shipment = new Shipment(request, owners)
  const named = askedFor(project, needs, shipment)
  let crossings = settledCrossings(project, graph, shipment)
  if (shipment.packages.size > 0) {
    named.push(...mentioned(project, graph, shipment))
    const files = [...crossings.values()].flatMap((crossing) => ('file' in crossing ? crossing.file : []))
    await addUndeclared(project, [...new Set(files), ...named.map(([, { folder }]) => folder)], shipment)
    crossings = settledCrossings(project, graph, shipment)
  }

  const imported = [...crossings.values()].flatMap((crossing) =>
    'file' in crossing ? [crossing.shipped] : [],
  )
  const layout = layOut([...named, ...imported.map((shipped) => [shipped.name, shipped] as const)])
  const outside = new Map<Edge, Outside>()
  for (const [edge, crossing] of crossings) {
    if (!('file' in crossing)) outside.set(edge, crossing)
    else {
      const id = `${placeOf(layout, crossing.shipped)}/${portablePath(crossing.shipped.folder, crossing.file)}`
      outside.set(edge, { kind: 'shipped', id, isEsm: crossing.isEsm })
    }
  }
  return { shipment, layout, outside, named: named.map(([, shipped]) => shipped) }
}

type Crossing = Exclude<Outside, { kind: 'shipped' }> | { shipped: Shipped; file: string; isEsm: boolean }

/** Shipping one package can turn the imports of others into crossings, so this walks until nothing is added. */
function settledCrossings(project: Project, graph: Graph, shipment: Shipment): Map<Edge, Crossing> {
  for (;;) {
    const before = shipment.packages.size
    const crossings = crossingsOf(project, graph, shipment)
    if (shipment.packages.size === before) return crossings
  }
}

/** The imports that lead from bundled code out of the bundle. It adds to `shipment` the unsafe packages that it meets. */
function crossingsOf(
  { owners, hazards, request }: Project,
  graph: Graph,
  shipment: Shipment,
): Map<Edge, Crossing> {
  const crossings = new Map<Edge, Crossing>()
  const bundled = new Set([...graph.keys()].filter((path) => owners.originOf(path) === 'app').sort())
  for (const importer of bundled) {
    const [user, origin] = [owners.of(importer), owners.originOf(importer)]
    for (const edge of graph.get(importer) ?? []) {
      const { target: file } = edge
      if (file === undefined) {
        if (isExternal(edge.specifier, request)) crossings.set(edge, { kind: 'external' })
        continue
      }
      const owner = owners.originOf(file) === 'dependency' && isRunnable(file) ? owners.of(file) : undefined
      if (!owner || owner.folder === user?.folder) {
        bundled.add(file)
        continue
      }
      const hazard = hazards.get(owner.folder)
      const native = hazard === undefined ? undefined : shipment.nativeUnder(owner)
      if (native) {
        const isOptional = origin === 'dependency' && isOptionalFor(user as Package, nameIn(edge.specifier))
        if (isOptional) request.warn(leftOutNotice(owner.name, user as Package))
        crossings.set(edge, isOptional ? { kind: 'external' } : { kind: 'native', name: native.name })
        continue
      }
      if (hazard !== undefined) shipment.add(owner, hazard)
      // There is to be one copy of a package. But gli-ts shares no objects with the app, and starts sooner from its own.
      const keepsOwnCopy =
        hazard === undefined && (origin === 'framework' || shipment.packages.has(user?.folder ?? ''))
      const shipped = keepsOwnCopy ? undefined : shipment.packages.get(owner.folder)
      if (!shipped) {
        bundled.add(file)
        continue
      }
      const isEsm = edge.kind === 'import-statement' && isEsModule(file)
      crossings.set(edge, { shipped, file, isEsm })
      // Such an import has to be waited for, which only the app's own modules are rewritten to do.
      if (isEsm && origin === 'dependency') shipment.add(user as Package, `it imports ${owner.name}`)
    }
  }
  return crossings
}

function isOptionalFor(user: Package, wanted: string): boolean {
  return dependenciesOf(user).every(({ name, isOptional }) => name !== wanted || isOptional)
}

function isEsModule(file: string): boolean {
  if (extname(file) !== '.js') return extname(file) === '.mjs'
  const type = scopeOf(file)?.manifest.type
  if (type) return type === 'module'
  try {
    compileFunction(readFileSync(file, 'utf8'))
    return false
  } catch {
    return true
  }
}

/** The packages that `--include` names, and those whose files the app asks for. */
function askedFor({ request }: Project, needs: Needs, shipment: Shipment): [string, Shipped][] {
  const named: [string, Shipped][] = []
  for (const path of request.include.filter(isDependency)) {
    const found = packageOf(join(path, 'package.json'))
    if (!found)
      throw new BuildError(`${portablePath(request.cwd, path)} is no package; name one, as node_modules/NAME`)
    named.push([found.name, shipment.add(found, '--include names it')])
  }
  for (const [specifier, importer] of [...needs.packages].sort()) {
    const [name, shown] = [nameIn(specifier), portablePath(request.cwd, importer)]
    const found = !isFrameworkName(name) && packageNamed(name, dirname(importer))
    if (found) named.push([name, shipment.add(found, `${shown} needs its files`)])
    else request.warn(`${shown} asks for the files of ${name}, which are not in the build`)
  }
  return named
}

/** A package may be told to load another, as by `pino({ transport: { target: 'pino-pretty' } })`. */
function mentioned(
  { request, modules, owners }: Project,
  graph: Graph,
  shipment: Shipment,
): [string, Shipped][] {
  const { dependencies, devDependencies } = scopeOf(request.entry)?.manifest ?? {}
  const texts = [...graph.keys()].flatMap((path) => {
    const module = owners.originOf(path) === 'app' && modules.get(path)
    return module ? textsIn(module).map(nameIn) : []
  })
  // As a word, 'typescript' mostly means the language.
  const names = Object.keys({ ...dependencies, ...devDependencies }).filter(
    (name) =>
      texts.includes(name) && name !== 'typescript' && !isFrameworkName(name) && !isExternal(name, request),
  )
  return names.flatMap((name): [string, Shipped][] => {
    const found = packageNamed(name, dirname(request.entry))
    return found && !shipment.nativeUnder(found)
      ? [[name, shipment.add(found, 'the app names it in a string')]]
      : []
  })
}

/** The strings of a module, other than what it imports. */
function textsIn(module: Module): string[] {
  return module.nodes.flatMap((node) => {
    const text = textOf(node)
    const parent = module.parentOf(node)
    if (text === undefined || !parent || parent.type === 'ImportExpression' || sourceOf(parent)) return []
    const isRequired =
      parent.type === 'CallExpression' &&
      parent.callee.type === 'Identifier' &&
      parent.callee.name === 'require'
    return isRequired ? [] : text
  })
}
