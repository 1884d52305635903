import type { Host } from './host.js'
import type { unpack } from './unpack.js'

/** The way to what was copied into a build. `way` is a path from the entry's folder, and `id` one among the parts. */
export interface Shipped {
  file(way: string): string
  fileUrl(way: string): URL
  /** The `require`, the `import()` and the `import.meta` of a module that lay among the copies. */
  requireFrom(way: string): NodeJS.Require
  importFrom(way: string): Host['importModule']
  meta(way: string): object
  /** Where a module of a package can be loaded from. */
  module(id: string): string
  require(id: string): unknown
  importAt(filename: string): Host['importModule']
  /** Imports without waiting, as Node does for an ES module that is required. */
  importNow(specifier: string): object
}

/** What this needs of the rest of the run-time. */
export interface Services {
  metaAt(filename: string): object
  /** Lets the module at a URL import the gli-ts of this build. */
  share(framework: object, url: string): void
  /** That gli-ts, if a shipped package imports it. */
  shared?: object | undefined
}

export function shipped(host: Host, runtime: Services, home: string): Shipped {
  const { join } = process.getBuiltinModule('node:path')
  const modules = (): typeof import('node:module') => process.getBuiltinModule('node:module')
  const urlOf = (path: string): URL => process.getBuiltinModule('node:url').pathToFileURL(path)
  let unpacked: ((id: string) => string) | undefined

  /** The folder that holds the parts, once what `id` needs is there. */
  const folderFor = (id: string): string => {
    if (!host.isExecutable) return host.folder
    unpacked ??= host.evaluate<typeof unpack>('unpack.js')(host)
    return unpacked(id)
  }

  /** The exports of some code, as a module at `filename`. */
  const compiled = (filename: string, code: string, format: string): NodeJS.Module['exports'] => {
    const module = Object.assign(new (modules().Module)(filename), { filename })
    Reflect.get(module, '_compile').call(module, code, filename, format)
    return module.exports
  }

  const self: Shipped = {
    file: (way) => join(folderFor('files/'), home, way),
    fileUrl: (way) => urlOf(self.file(way)),
    requireFrom: (way) => modules().createRequire(self.file(way)),
    importFrom: (way) => self.importAt(self.file(way)),
    meta(way) {
      const filename = self.file(way)
      // Only an ES module can ask Node to resolve a name as `import` would.
      const resolve = (id: string): string =>
        compiled(`${filename}.mjs`, 'export const { resolve } = import.meta', 'module').resolve(id)
      return Object.assign(runtime.metaAt(filename), { resolve })
    },
    module(id) {
      const path = join(folderFor(id), id)
      if (!process.getBuiltinModule('node:fs').existsSync(path))
        throw new Error(
          `${path} is missing; copy a build with all its files, those in node_modules folders too`,
        )
      if (runtime.shared) runtime.share(runtime.shared, urlOf(path).href)
      return path
    },
    require: (id) => modules().createRequire(host.filename)(self.module(id)),
    importNow(specifier) {
      const isShipped = specifier.startsWith('gli:shipped/')
      const id = isShipped ? urlOf(self.module(specifier.slice('gli:shipped/'.length))).href : specifier
      // Node keeps an ES module under its file name, so each needs one of its own.
      const filename = `${host.filename}.${encodeURIComponent(specifier).replaceAll('%', '_')}.mjs`
      return compiled(filename, `export * as all from ${JSON.stringify(id)}`, 'module').all
    },
    importAt: (filename) =>
      compiled(filename, 'module.exports = (id, options) => import(id, options)', 'commonjs'),
  }
  return self
}
