import { resolve } from 'node:path'
import type { ImportKind, Metafile } from 'esbuild'

export interface Edge {
  readonly specifier: string
  readonly kind: ImportKind
  /** The file that it leads to. A built-in module or a package that is left out has none. */
  readonly target: string | undefined
  readonly hasAttributes: boolean
}

/** The imports of each module, by its path. */
export type Graph = ReadonlyMap<string, readonly Edge[]>

export function graphOf({ inputs }: Metafile, cwd: string): Graph {
  const files = Object.entries(inputs).filter(([path]) => !isVirtual(path))
  return new Map(
    files.map(([path, { imports }]) => [
      resolve(cwd, path),
      imports.map((edge) => ({
        specifier: edge.original ?? edge.path,
        kind: edge.kind,
        target: edge.external ? undefined : resolve(cwd, edge.path),
        hasAttributes: edge.with !== undefined,
      })),
    ]),
  )
}

/** Whether a path in esbuild's report is that of a module which the build made up. */
export function isVirtual(path: string): boolean {
  return path.startsWith('gli:') || path.startsWith('data:') || path.startsWith('<')
}

/** The modules that import `module` statically, directly or not. It is among them if it is in a cycle. */
export function importersOf(graph: Graph, module: string): Set<string> {
  const found = new Set<string>()
  const waiting = [module]
  for (const imported of waiting) {
    for (const [path, edges] of graph) {
      const imports = edges.some(({ kind, target }) => kind === 'import-statement' && target === imported)
      if (imports && !found.has(path)) waiting.push(path)
      if (imports) found.add(path)
    }
  }
  return found
}

/** A module in an import cycle that would have to wait if `module` did. In a bundle it would wait for itself. */
export function cycleAbove(graph: Graph, module: string): string | undefined {
  return [...importersOf(graph, module)].find((path) => importersOf(graph, path).has(path))
}

/** Whether a `require` leads to a module. Node then loads all that it imports without waiting. */
export function isRequired(graph: Graph, module: string): boolean {
  const above = importersOf(graph, module).add(module)
  return [...graph.values()]
    .flat()
    .some(({ kind, target }) => kind === 'require-call' && above.has(target ?? ''))
}

/** Whether a module may be given a top-level `await`. */
export function canWait(graph: Graph, module: string, isCommonJs: (path: string) => boolean): boolean {
  const waiting = importersOf(graph, module).add(module)
  return (
    !isRequired(graph, module) && ![...waiting].some(isCommonJs) && cycleAbove(graph, module) === undefined
  )
}
