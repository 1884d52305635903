import type { Stats } from 'node:fs'
import type { Cache, Compiled, Host, Identity, Launcher } from './host.js'
import type { saveCache } from './save-cache.js'
import type { mapStacks } from './stacks.js'

/**
 * All of a built app that is compiled without a cache, so it only reads scripts and their caches. `saveCache` describes
 * the cache's format.
 */
export function launch({ id, parts }: Identity, launcher: Launcher): void {
  // Unlike `require`, this makes no ES module wrapper for the built-in.
  const fs = process.getBuiltinModule('node:fs')
  const { dirname, isAbsolute, sep } = process.getBuiltinModule('node:path')
  const { Script } = process.getBuiltinModule('node:vm')
  const { env } = process
  const user = process.geteuid?.()
  const compiled: Compiled[] = []
  let isStale = false
  let runsSeen: string | undefined

  const isOwn = ({ uid, mode }: Stats): boolean => user === undefined || (uid === user && !(mode & 0o022))

  function isPrivate(folder: string, shared = false): boolean {
    for (let path = fs.realpathSync.native(folder); user !== undefined; path = dirname(path)) {
      const stats = fs.statSync(path)
      const isGuarded =
        (stats.uid === 0 || stats.uid === user) && (!(stats.mode & 0o022) || stats.mode & 0o1000)
      if (!(shared ? isGuarded : isOwn(stats))) return false
      if (path === sep) break
      shared = true
    }
    return true
  }

  function findCache(): Cache | undefined {
    const named = user === undefined ? env.LOCALAPPDATA : env.XDG_CACHE_HOME
    const home = (): string => env.HOME ?? process.getBuiltinModule('node:os').homedir()
    const base = named && isAbsolute(named) ? named : user !== undefined && home() && `${home()}/.cache`
    if (!base || !isAbsolute(base)) return undefined
    return { folder: `${base}/gli-ts/${id}-1-${process.version}-${process.arch}`, isPrivate }
  }

  function readCache(file: string, source: string): Buffer | undefined {
    const descriptor = fs.openSync(file, 'r')
    try {
      const stats = fs.fstatSync(descriptor)
      const bytes = Buffer.allocUnsafeSlow(stats.size)
      if (!isOwn(stats) || fs.readSync(descriptor, bytes, 0, stats.size, 0) !== stats.size) return undefined
      const size = bytes.readUInt32LE(0)
      const data = bytes.subarray(8, 8 + size)
      const copy = bytes.subarray(8 + size, 8 + 2 * size).swap32()
      const end = 8 + 2 * size + bytes.readUInt32LE(4)
      if (!data.equals(copy) || bytes.toString('utf8', 8 + 2 * size, end) !== source) return undefined
      if (compiled.length === 0) runsSeen = bytes.toString('utf8', end)
      return data
    } finally {
      fs.closeSync(descriptor)
    }
  }

  /** Whatever goes wrong with a cache, the run goes on without it. */
  function attempt<Value>(action: () => Value): Value | undefined {
    try {
      return action()
    } catch {
      return undefined
    }
  }

  const isDebugging = env.GLI_DEBUG !== undefined && /^(true|1)$/i.test(env.GLI_DEBUG)
  const cache = isDebugging || env.NODE_DISABLE_COMPILE_CACHE ? undefined : attempt(findCache)
  const readable = cache && attempt(() => isPrivate(cache.folder)) && cache.folder
  const folder = parts ? dirname(launcher.filename) + sep + parts.replace('/', sep) : launcher.filename
  const host: Host = {
    ...launcher,
    isExecutable: !parts,
    pathOf: (name) => folder + sep + name,
    read: (name) =>
      parts
        ? fs.readFileSync(host.pathOf(name), 'utf8')
        : process.getBuiltinModule('node:sea').getAsset(name, 'utf8'),
    evaluate(name) {
      const source = host.read(name)
      const cachedData = readable ? attempt(() => readCache(`${readable}/${name}.cache`, source)) : undefined
      const script = new Script(source, { filename: host.pathOf(name), cachedData })
      if (!cachedData || script.cachedDataRejected) isStale = true
      compiled.push({ name, source, script })
      return script.runInThisContext()
    },
  }

  // A cache that is taken at the end holds the functions that were called. Each new kind of run adds its own.
  if (cache) {
    process.on('exit', () => {
      const kind = `<${compiled.map(({ name }) => name).sort()}>`
      if (!isStale && runsSeen?.includes(kind)) return
      attempt(() => {
        const save: typeof saveCache = new Script(host.read('save-cache.js')).runInThisContext()
        save(cache, compiled, (runsSeen ?? '').replace(kind, '') + kind)
      })
    })
  }
  if (isDebugging) host.evaluate<typeof mapStacks>('stacks.js')(host)
  host.evaluate<(host: Host) => void>('main.js')(host)
}
