// The first pass over an app. It finds the modules, rewrites the app's own, and checks each package for hazards.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { BuildFailure, OnLoadResult, Plugin } from 'esbuild'
import { adapt, mayNeedAdapting } from '../app/adapt.js'
import { type Adaptation, type Needs, noNeeds } from '../app/adaptation.js'
import { Constants } from '../app/constants.js'
import { hazardIn } from '../packages/hazards.js'
import type { Package } from '../packages/installed.js'
import { isCode, isRunnable, isScript } from '../paths.js'
import { moduleOf } from '../syntax/modules.js'
import { type Graph, graphOf } from './graph.js'
import { commonOptions, contentsOf, frameworkContents, isMissingPeer } from './options.js'
import { preferSource } from './prefer-source.js'
import { failureOf } from './problems.js'
import type { Project } from './project.js'

export interface Survey {
  readonly graph: Graph
  readonly constants: Constants
  readonly needs: Needs
  /** The app's own modules, by their paths. */
  readonly adapted: ReadonlyMap<string, Adaptation>
}

/** Checking a larger file would take seconds, and bundling it gains little. */
const LARGEST = 4_000_000

/** esbuild lets any name be imported from this, since it does not know the exports of a built-in module. */
const ANY_EXPORTS = 'export * from "node:os"; export default 0'

/**
 * Rewriting a module can bring more imports to light, such as a plugin folder's. And a constant can be followed into
 * another module only once that has been found. So the two take turns, until the code stays the same.
 */
export async function survey(project: Project): Promise<Survey> {
  const checked = new Set<string>()
  let last = await adaptAll(project, new Map())
  for (;;) {
    const seen = new Map<string, string>()
    const next = await adaptAll(project, await walk(project, last, seen, checked))
    const isSame = [...next.adapted].every(
      ([path, { editor, module }]) => String(editor) === (seen.get(path) ?? module.code),
    )
    if (isSame) return next
    last = next
  }
}

async function adaptAll({ request, owners, modules }: Project, graph: Graph): Promise<Survey> {
  const own = [...graph.keys()].filter((path) => isCode(path) && owners.originOf(path) === 'app').sort()
  await modules.read(own)
  const constants = new Constants({
    at: (path) => (owners.originOf(path) === 'app' ? modules.get(path) : undefined),
    importedBy: (importer, specifier) =>
      graph.get(importer)?.find((edge) => edge.specifier === specifier)?.target,
  })
  const needs = noNeeds()
  const adapted = own
    .flatMap((path) => modules.get(path) ?? [])
    .map((module) => adapt(module, request, constants, needs))
  return { graph, constants, needs, adapted: new Map(adapted.map((one) => [one.module.path, one])) }
}

/** Has esbuild follow the imports. `seen` gets the code that it was given for the app's modules. */
async function walk(
  project: Project,
  last: Survey,
  seen: Map<string, string>,
  checked: Set<string>,
): Promise<Graph> {
  const { request, esbuild, owners, modules, hazards } = project

  const loadOwn = async (path: string): Promise<OnLoadResult | undefined> => {
    let adaptation = last.adapted.get(path)
    if (!adaptation && isCode(path) && mayNeedAdapting(readFileSync(path, 'utf8'))) {
      await modules.read([path])
      const module = modules.get(path)
      adaptation = module && adapt(module, request, last.constants, noNeeds())
    }
    if (adaptation) seen.set(path, String(adaptation.editor))
    return adaptation && contentsOf(adaptation.module, adaptation.editor)
  }

  const loadDependency = async (path: string, owner: Package): Promise<OnLoadResult | undefined> => {
    if (!hazards.has(owner.folder) && !checked.has(path)) {
      checked.add(path)
      const hazard = owners.isNative(owner) ? 'it holds native code' : await hazardOfFile(project, path)
      if (hazard) hazards.set(owner.folder, hazard)
    }
    // What an unsafe package imports does not matter here.
    return hazards.has(owner.folder) ? { contents: ANY_EXPORTS, loader: 'js' } : undefined
  }

  const plugin: Plugin = {
    name: 'survey',
    setup(build): void {
      build.onResolve({ filter: /^[^.]/ }, (args) =>
        isMissingPeer(project, args) ? { external: true } : undefined,
      )
      build.onLoad({ filter: /./, namespace: 'file' }, ({ path, with: attributes }) => {
        if (attributes.type || !isRunnable(path)) return undefined
        const origin = owners.originOf(path)
        if (origin === 'framework') return frameworkContents(project, path)
        return origin === 'app' ? loadOwn(path) : loadDependency(path, owners.of(path) as Package)
      })
    },
  }

  const known = hazards.size
  try {
    const { metafile } = await esbuild.build({
      ...commonOptions(project),
      entryPoints: [request.entry],
      plugins: [plugin, preferSource(project)],
    })
    return graphOf(metafile, request.cwd)
  } catch (error) {
    // Node may well run what esbuild cannot read, such as a `require` of something that is not installed.
    const unreadable = ((error as BuildFailure).errors ?? [])
      .flatMap(({ location }) => (location ? resolve(request.cwd, location.file) : []))
      .flatMap((path) => (owners.originOf(path) === 'dependency' ? (owners.of(path) ?? []) : []))
    for (const { folder } of unreadable)
      if (!hazards.has(folder)) hazards.set(folder, 'esbuild cannot bundle it')
    if (unreadable.length === 0 || hazards.size === known) throw failureOf(error, request)
    return walk(project, last, seen, checked)
  }
}

async function hazardOfFile({ modules }: Project, path: string): Promise<string | undefined> {
  const code = readFileSync(path, 'utf8')
  if (code.length > LARGEST) return 'it is too large to check'
  if (!isScript(path)) await modules.read([path])
  const module = isScript(path) ? moduleOf(path, { code }) : modules.get(path)
  return module ? hazardIn(module) : 'the build cannot read it'
}
