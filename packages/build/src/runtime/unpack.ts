import type { Host } from './host.js'

/** The asset `copies.json` of an executable. The asset `copies` holds the files' contents, one after the other. */
export interface Contents {
  readonly files: readonly (readonly [name: string, size: number, mode: number])[]
  /** For the folder of each package, and for `files`, the folders that are unpacked with it. */
  readonly needs: Readonly<Record<string, readonly string[]>>
}

/** Gives a function that puts on the disk what an executable's file needs, until the process ends, and tells where. */
export function unpack(host: Host): (id: string) => string {
  const fs = process.getBuiltinModule('node:fs')
  const { dirname, join, sep } = process.getBuiltinModule('node:path')
  const { Module } = process.getBuiltinModule('node:module')
  const { files, needs }: Contents = JSON.parse(host.read('copies.json'))
  const bytes = process.getBuiltinModule('node:sea').getRawAsset('copies') as ArrayBuffer
  const temp = process.getBuiltinModule('node:os').tmpdir()
  const top = fs.realpathSync(fs.mkdtempSync(join(temp, `gli-files-${host.id}-`)))
  const folder = join(top, 'app')

  const remove = (): void => {
    try {
      fs.rmSync(top, { recursive: true, force: true })
    } catch {
      // Windows keeps a file that is in use.
    }
  }
  process.on('exit', remove)

  // A signal that nothing listens for ends the process without an `exit` event. Listeners count each other to decide
  // who ends it, so this one is there only while there is no other.
  const SIGNALS: readonly NodeJS.Signals[] = ['SIGHUP', 'SIGINT', 'SIGTERM', 'SIGQUIT']
  const kill = process.kill.bind(process)
  const isAlone = (signal: NodeJS.Signals): boolean =>
    process.listeners(signal).every((other) => other === die)
  const die = (signal: NodeJS.Signals): void => {
    if (!isAlone(signal)) return
    remove()
    process.off(signal, die)
    kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal)
  }
  const listen = (): void => {
    for (const signal of SIGNALS) {
      if (process.listenerCount(signal) === 0) process.on(signal, die)
      else if (!isAlone(signal)) process.off(signal, die)
    }
  }
  for (const event of ['newListener', 'removeListener'])
    process.on(event, (name) => SIGNALS.includes(name) && process.nextTick(listen))
  listen()
  // Such a listener mostly ends by removing itself and sending the signal again.
  process.kill = (pid, signal = 'SIGTERM'): true => {
    if (pid === process.pid && SIGNALS.includes(signal as NodeJS.Signals)) die(signal as NodeJS.Signals)
    return kill(pid, signal)
  }

  // Packages are looked for among the copies, then beside the executable, and not in the folders above the copies.
  const pathsFrom: (from: string) => string[] = Reflect.get(Module, '_nodeModulePaths')
  const beside = pathsFrom(dirname(host.filename))
  Reflect.set(Module, '_nodeModulePaths', (from: string): string[] => {
    if (from.startsWith(top))
      return [...pathsFrom(from).filter((path) => path.startsWith(folder + sep)), ...beside]
    return from === host.filename ? [join(folder, 'node_modules'), ...beside] : pathsFrom(from)
  })
  // ES modules and workers do not ask that function.
  const nearest = beside.find((path) => fs.existsSync(path))
  try {
    if (nearest) fs.symlinkSync(nearest, join(top, 'node_modules'), 'junction')
  } catch {
    // Not every file system has links. Only an `import` of an external package misses this one.
  }

  const done = new Set<string>()
  const written = new Set<string>()
  const places = Object.keys(needs)
  return (id) => {
    const place = places.findLast((one) => id.startsWith(`${one}/`)) ?? ''
    const wanted = (needs[place] ?? []).filter((one) => !done.has(one))
    let offset = 0
    for (const [name, size, mode] of wanted.length > 0 ? files : []) {
      if (!written.has(name) && wanted.some((one) => name.startsWith(`${one}/`))) {
        fs.mkdirSync(dirname(join(folder, name)), { recursive: true })
        fs.writeFileSync(join(folder, name), new Uint8Array(bytes, offset, size), { mode })
        written.add(name)
      }
      offset += size
    }
    for (const one of wanted) done.add(one)
    return folder
  }
}
