import { basename, relative, resolve } from 'node:path'
import { appFacts } from './app/app-facts.js'
import { ownFiles } from './app/own-files.js'
import { bundle } from './bundle/bundle.js'
import { scriptsOf } from './bundle/parts.js'
import type { Project } from './bundle/project.js'
import { survey } from './bundle/survey.js'
import { BuildError } from './error.js'
import type { Payload } from './executable/executable.js'
import { givenNodes, type Order, planExecutables } from './executable/plan.js'
import { OWN_SYSTEM, TARGETS } from './executable/targets.js'
import type { BuildOptions, BuildResult } from './options.js'
import { planFolder } from './output/folder.js'
import { replaceFiles } from './output/replace-files.js'
import { choose } from './packages/choose.js'
import { copiesOf, type WholePackage } from './packages/copies.js'
import { notices } from './packages/notices.js'
import { Owners } from './packages/owners.js'
import { isWithin, kindAt, realPath } from './paths.js'
import type { Request } from './request.js'
import { Modules } from './syntax/modules.js'
import { findPeer, loadEsbuild } from './tools.js'

/** Builds an app into a folder that needs only Node, or into executables. If that fails, the last build stays whole. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  const warnings = new Set<string>()
  const request = requestOf(options, (message) => void warnings.add(message))
  const esbuild = loadEsbuild(request.entry)
  const order = orderOf(options, request)
  const owners = new Owners(request.entry)
  const project = { request, esbuild, owners, modules: new Modules(esbuild), hazards: new Map() }

  const { wholePackages, ...payload } = await payloadOf(project)
  const plan = order
    ? await planExecutables(request, order, payload)
    : planFolder(request, payload.app, new Map([...payload.scripts, ...payload.copies]), payload.notices)
  if (!options.dryRun) {
    replaceFiles(plan.files, request.cwd)
    plan.cleanUp?.()
  }
  const files = [...plan.files.keys()]
  const programs = order ? files.filter((path) => basename(path) !== 'SHA256SUMS') : files.slice(-1)
  return { programs, files, wholePackages, warnings: [...warnings] }
}

async function payloadOf(project: Project): Promise<Payload & { wholePackages: readonly WholePackage[] }> {
  const { request, esbuild, owners } = project
  const surveyed = await survey(project)
  const { graph, needs, constants, adapted } = surveyed
  const own = ownFiles(project, needs, graph)
  for (const warning of needs.warnings) request.warn(warning)
  const choice = await choose(project, graph, needs)
  const chunks = await bundle(project, surveyed, choice)
  const copies = copiesOf(choice)

  const modules = [...adapted.values()].map(({ module }) => module)
  const { name, isIdle } = appFacts(request.entry, modules, constants)
  if (isIdle)
    request.warn(
      `${relative(request.cwd, request.entry)} never starts the app; name the script that calls main()`,
    )

  const bundled = [...chunks.values()].flatMap((chunk) =>
    [...chunk.modules.values()].flatMap(({ path }) => owners.of(path) ?? []),
  )
  const others = new Map([...bundled, ...choice.layout.values()].map((one) => [one.folder, one]))
  others.delete(owners.of(request.entry)?.folder ?? '')
  return {
    app: name,
    scripts: await scriptsOf(esbuild, chunks, own.home),
    copies: new Map([...own.parts, ...copies.parts]),
    needs: copies.needs,
    notices: notices([...others.values()]),
    wholePackages: copies.listed,
  }
}

function requestOf(options: BuildOptions, warn: Request['warn']): Request {
  const cwd = realPath(resolve(options.cwd ?? '.'))
  const absolute = (path: string): string => realPath(resolve(cwd, path))
  const [entry, output] = [absolute(options.entry), absolute(options.output ?? 'dist')]
  const include = (options.include ?? []).map(absolute)
  if (kindAt(entry) !== 'file') throw new BuildError(`there is no file ${relative(cwd, entry)}`)
  for (const path of include) {
    if (!kindAt(path)) throw new BuildError(`there is no ${relative(cwd, path)} to include`)
    if (isWithin(output, path) && !isWithin(output, entry))
      throw new BuildError(`${relative(cwd, path)} lies in the output, so it cannot be included`)
  }
  return { entry, output, cwd, include, external: options.external ?? [], isExecutable: !!options.exe, warn }
}

function orderOf(options: BuildOptions, { entry, cwd }: Request): Order | undefined {
  const targets = [...new Set(options.targets)]
  const paths = (options.nodes ?? []).map((path) => resolve(cwd, path))
  if (!options.exe) {
    if (targets.length + paths.length > 0)
      throw new BuildError('--target and --node are for executables; add --exe')
    return undefined
  }
  const unknown = targets.find((target) => !TARGETS.includes(target))
  if (unknown !== undefined)
    throw new BuildError(`unknown target '${unknown}'; choose from ${TARGETS.join(', ')}`)
  return {
    postject: findPeer('postject', entry),
    targets,
    nodes: givenNodes(paths, targets.length > 0 ? targets : [OWN_SYSTEM], cwd),
    env: options.env ?? process.env,
    dryRun: !!options.dryRun,
  }
}
