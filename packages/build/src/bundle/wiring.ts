// The esbuild plugin of the real pass. It hands over the rewritten modules, and makes up those that join the rest.
import { basename, dirname } from 'node:path'
import type { OnLoadResult, OnResolveArgs, OnResolveResult, Plugin } from 'esbuild'
import type { Choice, Outside } from '../packages/choose.js'
import { portablePath } from '../paths.js'
import { lineOf, type Module } from '../syntax/modules.js'
import { type Node, sourceOf } from '../syntax/tree.js'
import { canWait, cycleAbove, type Edge, isRequired } from './graph.js'
import { contentsOf, frameworkContents, isMissingPeer } from './options.js'
import type { Project } from './project.js'
import type { Survey } from './survey.js'

/** Starts a specifier that the run-time looks for among the parts. */
export const SHIPPED = 'gli:shipped/'
/** Starts the specifier of a module that its importer loads for itself, at the right moment. */
export const DEFERRED = 'gli:deferred/'
/** Starts the name of a native package, which fails the build if the code that imports it is kept. */
export const NATIVE = 'gli:native/'
/** The only export of a chunk that stands for a lazily imported module. */
export const NAMESPACE = '__gliNamespace'

export function wiring(project: Project, survey: Survey, choice: Choice, isOrdered: boolean): Plugin {
  const { request, owners } = project
  const quote = JSON.stringify
  const made = new Map<string, string>()
  const make = (name: string, code: string, sideEffects = true): OnResolveResult => {
    made.set(name, code)
    return { path: name, namespace: 'gli', sideEffects }
  }
  const specifierOf = ({ specifier }: Edge, outside: Outside): string =>
    outside.kind === 'shipped' ? SHIPPED + outside.id : specifier

  const shares = [...choice.layout.values()].some(({ needsFramework }) => needsFramework)

  // esbuild moves the imports that it leaves to Node above all other code. So each is loaded where it stood.
  const deferred = new Set<Edge>()
  const isCommonJs = (path: string): boolean => usesCommonJs(project.modules.get(path))
  for (const [path, { editor, module }] of survey.adapted) {
    for (const edge of survey.graph.get(path) ?? []) {
      const outside = choice.outside.get(edge)
      const isAwaited = outside?.kind === 'external' || (outside?.kind === 'shipped' && outside.isEsm)
      if (!isAwaited || edge.kind !== 'import-statement' || edge.hasAttributes) continue
      const statement = module.program.body.find((node) => sourceOf(node) === edge.specifier)
      if (!statement) continue
      // Before Node 22.15, gli-ts is shared by a hook that only an awaited import passes through.
      const isAtOnce = !shares && isRequired(survey.graph, path)
      if (!isAtOnce && !canWait(survey.graph, path, isCommonJs)) {
        const cycle = cycleAbove(survey.graph, path)
        const cause = cycle
          ? `${portablePath(request.cwd, cycle)} is in an import cycle`
          : 'CommonJS code leads here'
        request.warn(
          `${portablePath(request.cwd, path)}:${lineOf(module, statement)}: ${edge.specifier} loads earlier than from the source, since ${cause}; load it with import() where it is used`,
        )
        continue
      }
      editor.appendLeft(
        statement.start,
        `import ${quote(`gli:${isAtOnce ? 'now' : 'load'}/${specifierOf(edge, outside)}`)};`,
      )
      deferred.add(edge)
    }
  }

  const resolveMadeUp = (path: string): OnResolveResult => {
    const name = path.slice('gli:'.length)
    if (name.startsWith('load/')) return make(name, `await __gli.load(${quote(name.slice('load/'.length))})`)
    if (name.startsWith('now/')) {
      const specifier = quote(name.slice('now/'.length))
      return make(name, `__gli.slot(${specifier}).module = __gli.shipped().importNow(${specifier})`)
    }
    // esbuild runs a shared chunk before the modules that import it, out of the source's order. But all that a
    // `require` can reach is wrapped in functions, which are called in the right order. So an unused module does that.
    if (name === 'unused') return make(name, 'export const unused = require("gli:everything")', false)
    if (name === 'everything') return make(name, 'import("gli:entry")')
    // The entry is kept by this use of it, even if its package says that it has no side effects.
    if (name === 'entry')
      return make(name, `import * as entry from ${quote(request.entry)}; __gli.entry = entry`)
    if (name === 'share') return make(name, 'import * as framework from "gli-ts"; __gli.shared = framework')
    const imports = [isOrdered && '{ unused } from "gli:unused"', shares && '"gli:share"', '"gli:entry"']
    return make(name, imports.map((clause) => (clause ? `import ${clause};` : '')).join(''))
  }

  const onResolve = (args: OnResolveArgs): OnResolveResult | undefined => {
    const { path, importer, kind } = args
    if (path.startsWith('gli:')) return resolveMadeUp(path)
    if (isMissingPeer(project, args)) return { external: true }
    const edge = survey.graph.get(importer)?.find((one) => one.specifier === path && one.kind === kind)
    const outside = edge && choice.outside.get(edge)
    if (outside?.kind === 'native') return { path: NATIVE + outside.name, external: true }
    if (outside?.kind === 'shipped' && !outside.isEsm && kind !== 'dynamic-import')
      return make(`${outside.id}.cjs`, `module.exports = __gli.shipped().require(${quote(outside.id)})`)
    if (edge && outside)
      return { path: (deferred.has(edge) ? DEFERRED : '') + specifierOf(edge, outside), external: true }
    if (kind !== 'dynamic-import' || !edge?.target || edge.hasAttributes) return undefined
    if (owners.originOf(edge.target) === 'framework') return undefined
    // A chunk can export only names that esbuild knows, which leaves out those of CommonJS. This object has them all.
    // With the extension .mjs, its `default` is the one that Node gives.
    const code = `import * as ${NAMESPACE} from ${quote(edge.target)}; export { ${NAMESPACE} }`
    const way = portablePath(request.cwd, edge.target)
    return make(`${way}/${basename(way).split('.')[0]}.mjs`, code)
  }

  const onLoad = (path: string): OnLoadResult | undefined => {
    const adaptation = survey.adapted.get(path)
    if (adaptation) return contentsOf(adaptation.module, adaptation.editor)
    return owners.originOf(path) === 'framework' ? frameworkContents(project, path) : undefined
  }

  return {
    name: 'gli',
    setup(build): void {
      build.onResolve({ filter: /./ }, onResolve)
      build.onLoad({ filter: /./, namespace: 'file' }, (args) =>
        args.with.type ? undefined : onLoad(args.path),
      )
      build.onLoad({ filter: /./, namespace: 'gli' }, ({ path }) => ({
        contents: made.get(path) ?? '',
        resolveDir: dirname(request.entry),
      }))
    },
  }
}

/** TypeScript lets a module have both `import` statements and `module.exports`. esbuild then takes it for CommonJS. */
function usesCommonJs(module: Module | undefined): boolean {
  const isGlobal = (node: Node): boolean => !module?.bindingOf(node)
  return [...(module?.references ?? [])].some(
    (node) =>
      node.type === 'Identifier' && ['module', 'exports', 'require'].includes(node.name) && isGlobal(node),
  )
}
