import type { Compiled, Host, Identity, Launcher } from './host.js'
import type { mapStacks } from './stacks.js'

/**
 * All of a built app that is compiled without a cache, so it only reads scripts and their caches. Each function that it
 * calls is compiled on every run, Node's own too, so it calls few. `saveCache` describes the cache's format.
 */
export function launch({ id, parts }: Identity, launcher: Launcher): void {
  // Unlike `require`, this makes no ES module wrapper for the built-in.
  const fs = process.getBuiltinModule('node:fs')
  const { dirname, isAbsolute, sep } = process.getBuiltinModule('node:path')
  const { Script } = process.getBuiltinModule('node:vm')
  const { env } = process
  const user = process.geteuid?.()
  const isDebugging = ['true', '1'].includes(env.GLI_DEBUG?.toLowerCase() ?? '')

  const { filename } = launcher
  const folder = (parts ? dirname(filename) + sep + parts.replace('/', sep) : filename) + sep

  const missing = (name: string): string =>
    `${folder + name} is missing; ${filename} needs the whole folder ${parts?.split('/')[0]} of its build beside it`
  try {
    // It stays open. That is how a later build knows that this one is still running, and leaves it in place.
    if (parts) fs.openSync(`${folder}main.js`, 'r')
  } catch (error) {
    if (fs.readFileSync(filename, 'utf8').includes(id)) {
      const { code, message } = error as NodeJS.ErrnoException
      console.error(`error: ${code === 'ENOENT' ? missing('main.js') : message}`)
      process.exitCode = 1
    } else {
      // A build has replaced the launcher since Node read it.
      delete launcher.require.cache[filename]
      launcher.require(filename)
    }
    return
  }

  function isPrivate(folder: string, shared = false): boolean {
    for (let path = fs.realpathSync.native(folder); user !== undefined; path = dirname(path)) {
      const { uid, mode } = fs.statSync(path)
      if (uid !== user && !(shared && uid === 0)) return false
      if (mode & 0o022 && !(shared && mode & 0o1000)) return false
      if (path === sep) break
      shared = true
    }
    return true
  }

  let cache: Host['cache']
  let isReadable = false
  try {
    let base = user === undefined ? env.LOCALAPPDATA : env.XDG_CACHE_HOME
    if (user !== undefined && !(base && isAbsolute(base))) {
      const home = env.HOME ?? process.getBuiltinModule('node:os').homedir()
      base = home && `${home}/.cache`
    }
    if (base && isAbsolute(base) && !isDebugging && !env.NODE_DISABLE_COMPILE_CACHE) {
      // Each copy of a build has a cache of its own, since a cache is tied to the files that it was made from.
      let copy = 0
      for (let index = 0; index < filename.length; index++)
        copy = (copy * 31 + filename.charCodeAt(index)) & 0xffffff
      cache = { folder: `${base}/gli-ts/${id}-1-${process.version}-${process.arch}@${copy}`, isPrivate }
      isReadable = isPrivate(cache.folder)
    }
  } catch {
    // Whatever goes wrong with a cache, the run goes on without it.
  }

  function readCache(file: string): [header: Float64Array, data: Uint8Array] | [] {
    let descriptor: number | undefined
    try {
      const { uid, mode, size } = fs.statSync(file)
      if (user !== undefined && (uid !== user || mode & 0o022)) return []
      const header = new Float64Array(35)
      const data = new Uint8Array((size - header.byteLength) / 2)
      const copy = new Uint8Array(data.length)
      descriptor = fs.openSync(file, 'r')
      if (fs.readvSync(descriptor, [header, data, copy]) !== size) return []
      return data.length > 0 && Buffer.compare(data, Buffer.prototype.swap32.call(copy)) === 0
        ? [header, data]
        : []
    } catch {
      return []
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor)
    }
  }

  const compiled: Compiled[] = []
  const host: Host = {
    ...launcher,
    id,
    folder,
    isExecutable: !parts,
    cache,
    compiled,
    read: (name) =>
      parts
        ? fs.readFileSync(folder + name, 'utf8')
        : process.getBuiltinModule('node:sea').getAsset(name, 'utf8'),
    evaluate(name) {
      const origin = fs.statSync(parts ? folder + name : process.execPath, { throwIfNoEntry: false })
      if (!origin) throw new Error(parts ? missing(name) : `${filename} was removed while it ran`)
      const found = isReadable ? readCache(`${cache?.folder}/${name}.cache`) : []
      const header = found[0]
      const isOurs = header?.[0] === origin.size && header[1] === origin.ino && header[2] === origin.ctimeMs
      const script = new Script(host.read(name), {
        filename: folder + name,
        cachedData: isOurs ? found[1] : undefined,
      })
      compiled.push({
        name,
        script,
        origin,
        header: isOurs && !script.cachedDataRejected ? header : undefined,
      })
      return script.runInThisContext()
    },
  }

  if (isDebugging) host.evaluate<typeof mapStacks>('stacks.js')(host)
  host.evaluate<(host: Host) => void>('main.js')(host)
}
