import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { basename, dirname, extname, isAbsolute, join } from 'node:path'
import type { Graph } from '../bundle/graph.js'
import type { Project } from '../bundle/project.js'
import { BuildError } from '../error.js'
import { isFrameworkName, nameIn, packageNamed, scopeOf } from '../packages/installed.js'
import { Shipment } from '../packages/shipment.js'
import { type Part, partAt } from '../part.js'
import { isCode, isDependency, isLeftOut, isScript, isWithin, kindAt, portablePath } from '../paths.js'
import { isExternal } from '../request.js'
import { type Module, moduleOf } from '../syntax/modules.js'
import { type Node, sourceOf, textOf } from '../syntax/tree.js'
import { adapt } from './adapt.js'
import { type Needs, noNeeds } from './adaptation.js'
import { Constants } from './constants.js'

/** The copies of the app's own files. */
export interface OwnFiles {
  readonly parts: ReadonlyMap<string, Part>
  /** Where the entry's folder lies among the parts. */
  readonly home: string
}

/** npm leaves files of these names out of a package, or obeys them. */
const NOT_PACKED = ['.gitignore', '.npmignore', '.npmrc']

/** Copies what `needs` and `--include` name. It adds to `needs` the packages that the scripts among them import. */
export function ownFiles({ request, owners }: Project, needs: Needs, bundled: Graph): OwnFiles {
  const { cwd, entry, output } = request
  const files = new Map<string, Part>()
  const followed = new Map<string, boolean>()
  const warn = (path: string, text: string): void =>
    void needs.warnings.add(`${portablePath(cwd, path)} ${text}`)

  const copy = (path: string, isRun: boolean, above: readonly string[] = []): void => {
    if (kindAt(path) === 'folder') {
      const real = realpathSync(path)
      if (real === output || above.includes(real)) return
      needs.starts.add(path)
      for (const name of readdirSync(path).sort()) {
        const child = join(path, name)
        if (!isLeftOut(name)) copy(child, isRun, [...above, real])
        else if (!request.include.includes(child))
          warn(child, 'is not built in, as no hidden file or node_modules folder is')
      }
    }
    if (kindAt(path) !== 'file') return
    if (path.endsWith('.node'))
      throw new BuildError(
        `${portablePath(cwd, path)} is native code, which cannot be built in; move it to a package, and name that with --external`,
      )
    const part = partAt(path)
    files.set(path, part)
    if (NOT_PACKED.includes(basename(path)))
      warn(path, 'is in the build, but npm pack will drop it; rename it')
    const isNodeScript = isScript(path) || (extname(path) === '' && startsNode(part))
    if (
      (isCode(path) || isNodeScript) &&
      !path.endsWith('.d.ts') &&
      followed.get(path) !== true &&
      followed.get(path) !== isRun
    ) {
      followed.set(path, isRun)
      if (isNodeScript) copyImports(path, isRun)
      else if (isRun)
        warn(path, 'is copied as it is, and is not compiled; to run it, give it a build of its own')
    }
  }

  /** A script that is not known to be run may be a template. It gets what can be shipped for it, and no warnings. */
  const copyImports = (path: string, isRun: boolean): void => {
    const remark = (text: string): void => (isRun ? warn(path, text) : undefined)
    // Its `type` tells Node how to read a `.js` file, and one without an extension.
    const scope = scopeOf(path)
    if (scope && ['.js', ''].includes(extname(path)) && !files.has(scope.path)) {
      const { type, imports } = scope.manifest
      files.set(scope.path, { content: JSON.stringify({ type, imports }) })
    }
    const module = moduleOf(path, { code: readFileSync(path, 'utf8') })
    if (!module) return
    // The script lies among the copies, so it is not rewritten. Its rewritten form only shows what it needs.
    const own = isRun ? { ...noNeeds(), packages: needs.packages, warnings: needs.warnings } : noNeeds()
    const alone = new Constants({ at: () => undefined, importedBy: () => undefined })
    const code = String(adapt(module, request, alone, own).editor)
    for (const [other, runs] of own.copies)
      if (!files.has(other) || other === scope?.path) copy(other, isRun && runs)

    for (const specifier of specifiersIn(moduleOf(path, { code }) ?? module)) {
      if (isBuiltin(specifier) || isExternal(specifier, request)) continue
      if (isFrameworkName(nameIn(specifier))) {
        remark('is copied, and a copy cannot import gli-ts; import it by name, or give it a build of its own')
      } else if (isAbsolute(specifier) || specifier.startsWith('.') || specifier.startsWith('#')) {
        const found = resolved(specifier, path)
        if (isAbsolute(specifier) && !isWithin(cwd, specifier)) continue
        if (!found || isDependency(found)) remark(`imports '${specifier}', which the build cannot copy`)
        else if (isRun || !found.endsWith('.node')) copy(found, isRun)
        if (found && needs.loadsAnything && isCode(found) && bundled.has(found))
          remark(
            `imports ${portablePath(cwd, found)}, which is also bundled, so the two do not share its state`,
          )
      } else if (isRun || isShippable(specifier, path)) needs.packages.set(specifier, path)
    }
  }

  const isShippable = (specifier: string, importer: string): boolean => {
    const found = packageNamed(nameIn(specifier), dirname(importer))
    return found !== undefined && !new Shipment(request, owners).nativeUnder(found)
  }

  for (const [path, isRun] of needs.copies) copy(path, isRun || needs.loadsAnything)
  for (const path of request.include) if (!isDependency(path)) copy(path, true)

  let root = dirname(entry)
  for (const path of [...files.keys(), ...needs.starts])
    while (!isWithin(root, path) && root !== dirname(root)) root = dirname(root)
  const nameOf = (path: string): string => `files/${portablePath(root, path)}`
  // A way such as `here + '/../forms'` leads through a folder, and npm packs no empty one.
  for (const folder of needs.starts) {
    const isEmpty = ![...files.keys()].some((path) => isWithin(folder, path))
    if (isEmpty) files.set(join(folder, '.keep'), { content: '' })
  }
  return {
    parts: new Map([...files].map(([path, part]) => [nameOf(path), part])),
    home: nameOf(dirname(entry)),
  }
}

function specifiersIn({ nodes }: Module): string[] {
  return nodes.flatMap((node) => {
    if (node.type === 'ImportExpression') return specifierOf(node.source)
    const isRequire =
      node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require'
    return isRequire ? specifierOf(node.arguments[0]) : (sourceOf(node) ?? [])
  })
}

/** Whether a file is a script for Node, by its `#!` line. */
function startsNode({ content }: Part): boolean {
  const [first = ''] = Buffer.from(content.slice(0, 256)).toString('latin1').split('\n')
  return first.startsWith('#!') && first.includes('node')
}

/** A pattern is given as `./words/*`. */
function specifierOf(node: Node | undefined): string | [] {
  const start = node?.type === 'TemplateLiteral' && node.quasis[0]?.value.cooked
  return textOf(node) ?? (String(start).startsWith('.') ? `${start}*` : [])
}

function resolved(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier)
  } catch {
    return undefined
  }
}
