import type { Host } from './host.js'
import type { shareFramework } from './share-framework.js'
import type { unpack } from './unpack.js'

type Load = () => Promise<object>

/** An ES module of the bundle as a function, which resolves to its exports. */
type Chunk = (runtime: Runtime, require: NodeJS.Require) => Promise<object>

/** What the app's code calls in place of the module system. Its paths start at the entry's folder. */
interface Runtime {
  chunk(name: string): Promise<object>
  import(specifier: string | URL, options?: ImportCallOptions): Promise<object>
  /** The `import.meta` of a module, or of the entry. */
  meta(path?: string): object
  /** Where a file or folder that was built in can be read. */
  file(name: string): string
  fileUrl(name: string): string
  plugins(folder: string, modules: Record<string, Load>): void
  /** The gli-ts of this build. It is set if the app has plugins. */
  framework?: Load | undefined
}

/** Runs the chunk `entry`. `chunks` are those that every run needs; any other is read when it is first imported. */
export function start(host: Host, chunks: Record<string, Chunk>, entry: string): void {
  const { dirname, join, resolve } = process.getBuiltinModule('node:path')
  const urlOf = (path: string): string => process.getBuiltinModule('node:url').pathToFileURL(path).href
  const loaded = new Map<string, Promise<object>>()
  const metas = new Map<string, object>()
  const folders = new Map<string, Record<string, Load>>()
  let unpacked: ((name: string) => string) | undefined
  let shared: Promise<(url: string) => void> | undefined

  // An executable's own `require` knows only the built-in modules.
  const outer = host.isExecutable
    ? process.getBuiltinModule('node:module').createRequire(host.filename)
    : host.require
  const require = Object.assign((id: string) => process.getBuiltinModule(id) ?? outer(id), outer, {
    main: undefined,
  })

  // And its own `import` would look for packages in the working directory.
  const importBeside = (): Host['importModule'] => {
    const module = new (process.getBuiltinModule('node:module').Module)(host.filename)
    Reflect.get(module, '_compile').call(
      module,
      'module.exports = (id, options) => import(id, options)',
      host.filename,
    )
    return module.exports
  }

  const runtime: Runtime = {
    chunk(name) {
      const exports =
        loaded.get(name) ?? (async () => (chunks[name] ?? host.evaluate<Chunk>(name))(runtime, require))()
      loaded.set(name, exports)
      return exports
    },
    async import(specifier, options) {
      const id = String(specifier)
      const builtin = process.getBuiltinModule(id)
      if (builtin) return { ...builtin, default: builtin }
      if (runtime.framework && id.startsWith('file:')) {
        shared ??= runtime.framework().then(host.evaluate<typeof shareFramework>('share-framework.js'))
        ;(await shared)(id)
      }
      return (host.isExecutable ? importBeside() : host.importModule)(id, options)
    },
    meta(path = '') {
      const filename = path ? join(dirname(host.filename), path) : host.filename
      const meta = metas.get(path) ?? {
        filename,
        dirname: dirname(filename),
        main: !path,
        get url(): string {
          return urlOf(filename)
        },
        resolve: (id: string): string =>
          /^(\.{0,2}\/|\w+:)/.test(id) ? new URL(id, urlOf(filename)).href : urlOf(outer.resolve(id)),
      }
      metas.set(path, meta)
      return meta
    },
    file(name) {
      if (!host.isExecutable) return join(host.folder, name)
      unpacked ??= host.evaluate<typeof unpack>('unpack.js')(host)
      return unpacked(name)
    },
    fileUrl: (name) => urlOf(runtime.file(name)),
    plugins(folder, modules) {
      folders.set(resolve(dirname(host.filename), folder), modules)
      Reflect.set(globalThis, Symbol.for('gli-ts.plugins'), (asked: string) => {
        const found = folders.get(resolve(asked))
        return found && Object.entries(found).map(([name, load]) => ({ file: join(asked, name), load }))
      })
    },
  }

  // Node gives an executable its name as it was typed.
  if (host.isExecutable) process.argv[1] = host.filename

  // As for an ES module: an `await` that nothing can settle exits 13, and a failure is an uncaught exception.
  let isSettled = false
  let isStalled: boolean | undefined
  process.on('beforeExit', () => {
    if (isStalled !== undefined) return
    isStalled = !isSettled && process.exitCode === undefined
    if (isStalled) process.exitCode = 13
  })
  runtime.chunk(entry).then(
    () => {
      isSettled = true
      if (isStalled && process.exitCode === 13) process.exitCode = 0
    },
    (error) =>
      process.nextTick(() => {
        throw error
      }),
  )
}
