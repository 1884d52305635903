import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { basename, dirname, isAbsolute, join } from 'node:path'
import { BuildError } from '../error.js'
import { isFrameworkName, nameIn, scopeOf } from '../packages/installed.js'
import { type Part, partAt } from '../part.js'
import { isCode, isDependency, isScript, isWithin, kindAt, portablePath } from '../paths.js'
import { isExternal, type Request } from '../request.js'
import { type Module, moduleOf } from '../syntax/modules.js'
import { sourceOf, textOf } from '../syntax/tree.js'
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

/** A build is made to be published, and a hidden file such as `.env` may hold secrets. */
export function isLeftOut(name: string): boolean {
  return name === 'node_modules' || (name.startsWith('.') && name !== '..')
}

/** Copies what `needs` and `--include` name. It adds to `needs` the packages that the scripts among them import. */
export function ownFiles(request: Request, needs: Needs): OwnFiles {
  const { cwd, entry, output } = request
  const files = new Map<string, Part>()
  const followed = new Set<string>()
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
    files.set(path, partAt(path))
    if (NOT_PACKED.includes(basename(path)))
      warn(path, 'is in the build, but npm pack will drop it; rename it')
    if (!isRun || !isCode(path) || path.endsWith('.d.ts') || followed.has(path)) return
    followed.add(path)
    if (isScript(path)) copyImports(path)
    else warn(path, 'is copied as it is, and is not compiled; to run it, give it a build of its own')
  }

  const copyImports = (path: string): void => {
    // Its `type` tells Node how to read a `.js` file.
    const scope = scopeOf(path)
    if (scope && path.endsWith('.js') && !files.has(scope.path)) {
      const { type, imports } = scope.manifest
      files.set(scope.path, { content: JSON.stringify({ type: type ?? 'commonjs', imports }) })
    }
    const module = moduleOf(path, { code: readFileSync(path, 'utf8') })
    if (!module) return
    for (const specifier of specifiersIn(module)) {
      if (isBuiltin(specifier) || isAbsolute(specifier) || isExternal(specifier, request)) continue
      if (isFrameworkName(nameIn(specifier))) {
        warn(
          path,
          'is copied, and a copy cannot import gli-ts; import it by name, or give it a build of its own',
        )
      } else if (specifier.startsWith('.') || specifier.startsWith('#')) {
        const found = resolved(specifier, path)
        if (found && !isDependency(found)) copy(found, true)
        else warn(path, `imports '${specifier}', which the build cannot copy`)
      } else needs.packages.set(specifier, path)
    }
    // The script lies among the copies, so it needs no rewriting, only the files that it names.
    const own = { ...noNeeds(), packages: needs.packages, warnings: needs.warnings }
    adapt(module, request, new Constants({ at: () => undefined, importedBy: () => undefined }), own)
    for (const [other, isRun] of own.copies)
      if (!files.has(other) || other === scope?.path) copy(other, isRun)
  }

  for (const [path, isRun] of needs.copies) copy(path, isRun)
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
    if (node.type === 'ImportExpression') return textOf(node.source) ?? []
    const isRequire =
      node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require'
    return (isRequire ? textOf(node.arguments[0]) : sourceOf(node)) ?? []
  })
}

function resolved(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier)
  } catch {
    return undefined
  }
}
