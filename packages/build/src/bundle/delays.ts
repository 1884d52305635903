// While a module waits at a top-level `await`, Node runs those that do not depend on it. In a bundle they wait too.
import { portablePath } from '../paths.js'
import type { Module } from '../syntax/modules.js'
import { type Graph, importersOf } from './graph.js'
import type { Project } from './project.js'
import type { Survey } from './survey.js'

/** Warns of each of the `waiting` modules that holds up a module which does more than declare things. */
export function warnOfDelays(
  { request }: Project,
  { graph, adapted }: Survey,
  waiting: ReadonlySet<string>,
): void {
  const acting = new Set([
    ...waiting,
    ...[...adapted.values()].flatMap(({ module }) => actingFor(module, graph)),
  ])
  const lazy = [...graph.values()]
    .flat()
    .flatMap(({ kind, target }) => (kind === 'dynamic-import' && target) || [])
  const seen = new Set<string>()
  for (const root of [request.entry, ...lazy]) {
    const order = runOrder(graph, root, seen)
    for (const [place, path] of order.entries()) {
      const dependents = waiting.has(path) && importersOf(graph, path)
      const delayed =
        dependents && order.slice(place + 1).find((later) => acting.has(later) && !dependents.has(later))
      if (!delayed) continue
      const [first, second] = [path, delayed].map((each) => portablePath(request.cwd, each))
      request.warn(
        `${second} runs after the top-level await of ${first}, and from the source during it; import it earlier, or have it import that module`,
      )
    }
  }
}

/** The module itself, if it has statements that act, and those that it imports only for what they do. */
function actingFor({ path, program }: Module, graph: Graph): string[] {
  return program.body.flatMap((node) => {
    if (node.type !== 'ImportDeclaration')
      return node.type.endsWith('Statement') && node.type !== 'EmptyStatement' && !('directive' in node)
        ? path
        : []
    if (node.specifiers.length > 0) return []
    return graph.get(path)?.find(({ specifier }) => specifier === node.source.value)?.target ?? []
  })
}

/** The modules that run when `root` is imported, each after its imports, less those that have been `seen`. */
function runOrder(graph: Graph, root: string, seen: Set<string>): string[] {
  if (seen.has(root)) return []
  seen.add(root)
  const imported = (graph.get(root) ?? []).flatMap(({ kind, target }) =>
    kind === 'import-statement' && target ? runOrder(graph, target, seen) : [],
  )
  return [...imported, root]
}
