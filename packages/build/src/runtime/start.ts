import type { Host } from './host.js'
import type { shareFramework } from './share-framework.js'
import type { Services, Shipped, shipped } from './shipped.js'

type Load = () => Promise<object>

/** An ES module of the bundle as a function, which resolves to its exports. */
type Chunk = (runtime: Runtime, require: NodeJS.Require) => Promise<object>

/** What the app's code calls in place of the module system. Its paths start at the entry's folder. */
interface Runtime extends Services {
  chunk(name: string): Promise<object>
  import(specifier: string | URL, options?: ImportCallOptions): Promise<object>
  /** Imports a module into its slot, from which the code that is loaded with it reads its exports. */
  load(specifier: string): Promise<void>
  slot(specifier: string): { module?: object }
  /** The exports of a CommonJS module as those of an ES module. */
  namespace(exports: unknown): object
  /** The `import.meta` of a module as if it lay beside the program, or of the entry. */
  meta(path?: string): object
  /** The files and packages that were copied into the build. */
  shipped(): Shipped
  plugins(folder: string, modules: Record<string, Load>): void
  /** The gli-ts of this build. It is set if the app has plugins. */
  framework?: Load | undefined
}

/**
 * Runs the chunk `entry`. `chunks` are those that every run needs; any other is read when it is first imported.
 * `home` is where the entry's folder lies among the parts.
 */
export function start(host: Host, chunks: Record<string, Chunk>, entry: string, home: string): void {
  const { dirname, join, resolve } = process.getBuiltinModule('node:path')
  const urlOf = (path: string): string => process.getBuiltinModule('node:url').pathToFileURL(path).href
  const loaded = new Map<string, Promise<object>>()
  const metas = new Map<string, object>()
  const slots = new Map<string, { module?: object }>()
  const folders = new Map<string, Record<string, Load>>()
  let copies: Shipped | undefined
  let sharing: ((url: string) => void) | undefined

  // An executable's own `require` knows only the built-in modules.
  const outer = host.isExecutable
    ? process.getBuiltinModule('node:module').createRequire(host.filename)
    : host.require
  const require = Object.assign((id: string) => process.getBuiltinModule(id) ?? outer(id), outer, {
    main: undefined,
  })

  const runtime: Runtime = {
    chunk(name) {
      const exports =
        loaded.get(name) ?? (async () => (chunks[name] ?? host.evaluate<Chunk>(name))(runtime, require))()
      loaded.set(name, exports)
      return exports
    },
    async import(specifier, options) {
      let id = String(specifier)
      const builtin = process.getBuiltinModule(id)
      if (builtin) return runtime.namespace(builtin)
      if (id.startsWith('gli:shipped/')) id = urlOf(runtime.shipped().module(id.slice('gli:shipped/'.length)))
      else if (runtime.framework && id.startsWith('file:')) runtime.share(await runtime.framework(), id)
      // And its own `import` would look for packages in the working directory.
      return (host.isExecutable ? runtime.shipped().importAt(host.filename) : host.importModule)(id, options)
    },
    async load(specifier) {
      runtime.slot(specifier).module = await runtime.import(specifier)
    },
    slot(specifier) {
      const slot = slots.get(specifier) ?? {}
      slots.set(specifier, slot)
      return slot
    },
    namespace(exports) {
      const namespace = Object.create(null)
      // Getters, since reading some exports loads more code or prints a warning.
      for (const name of Object(exports) === exports ? Object.keys(exports as object) : []) {
        const get = (): unknown => Reflect.get(exports as object, name)
        if (name !== 'default') Object.defineProperty(namespace, name, { get, enumerable: true })
      }
      namespace.default = exports
      return namespace
    },
    meta(path = '') {
      const meta =
        metas.get(path) ?? runtime.metaAt(path ? join(dirname(host.filename), path) : host.filename)
      metas.set(path, meta)
      return meta
    },
    metaAt: (filename) => ({
      filename,
      dirname: dirname(filename),
      main: filename === host.filename,
      get url(): string {
        return urlOf(filename)
      },
      resolve(id: string): string {
        if (process.getBuiltinModule(id) && !id.startsWith('node:')) return `node:${id}`
        return /^(\.{0,2}\/|\w+:)/.test(id) ? new URL(id, urlOf(filename)).href : urlOf(outer.resolve(id))
      },
    }),
    shipped() {
      copies ??= host.evaluate<typeof shipped>('shipped.js')(host, runtime, home)
      return copies
    },
    plugins(folder, modules) {
      folders.set(resolve(dirname(host.filename), folder), modules)
      Reflect.set(globalThis, Symbol.for('gli-ts.plugins'), (asked: string) => {
        const found = folders.get(resolve(asked))
        return found && Object.entries(found).map(([name, load]) => ({ file: join(asked, name), load }))
      })
    },
    share(framework, url) {
      sharing ??= host.evaluate<typeof shareFramework>('share-framework.js')(framework)
      sharing(url)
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
    (error) => {
      isSettled = true
      process.nextTick(() => {
        throw error
      })
    },
  )
}
