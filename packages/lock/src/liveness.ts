import { attempt, systemCode } from './attempt.js'
import { fs, paths } from './builtins.js'

// Whether a writer still runs, as far as the system can prove it. A process ID means something only within
// one PID namespace. A listening socket answers in all of them, even while its process is busy or stopped.

export type Liveness = 'alive' | 'dead' | 'unknown'

/** Linux's flag for a descriptor that only names a file. Node has no constant for it. */
const O_PATH = 0o10000000

const random = (): string => Math.random().toString(36).slice(2)
const digitsOf = (text: string | undefined): string => text?.replace(/\W|^pid/g, '') ?? random()

/** The running kernel, and the set of process IDs that this process sees. What is unknown matches no other writer. */
function machine(): [kernel: string, namespace: string] {
  if (process.platform !== 'linux')
    return [process.getBuiltinModule('node:os').hostname().replace(/\W/g, '_'), '']
  return [
    digitsOf(attempt(() => fs.readFileSync('/proc/sys/kernel/random/boot_id', 'utf8'))),
    digitsOf(attempt(() => fs.readlinkSync('/proc/self/ns/pid'))),
  ]
}

/** A socket does not answer through another mount of a network folder, so the device is part of the place. */
const placeOf = (kernel: string, folder: string): string =>
  `${kernel.slice(0, 32)}-${fs.statSync(folder).dev}`

/** A name that no other claim ever has, and that says where its writer runs: `PID.NAMESPACE.KERNEL-DEVICE.RANDOM`. */
export function writerName(folder: string): string {
  const [kernel, namespace] = machine()
  return [process.pid, namespace, placeOf(kernel, folder), random()].join('.')
}

/** Whether an entry of the lock folder is a claim, a pin or a pin's draft. Other programs leave entries there too. */
export function isFromWriter(name: string): boolean {
  // The second form is release 1.0's `PID.HOST.RANDOM`.
  return /^\d+\.(?:\w*\.\w*--?\d+\.[a-z\d]*(?:\.pin|\.new)?|[\w-]*\.[a-z\d]{7,})$/.test(name)
}

/** A socket's address holds about 100 bytes, so it is spelled through an open descriptor of its folder. */
function openAddress(folder: string, name: string): { address: string; close(): void } {
  const descriptor = fs.openSync(folder, fs.constants.O_DIRECTORY | fs.constants.O_NOFOLLOW)
  return { address: `/proc/self/fd/${descriptor}/${name}`, close: () => fs.closeSync(descriptor) }
}

/** Lets every user connect. The path is not trusted, since others may write to the folder. */
function openToAll(address: string): void {
  const descriptor = fs.openSync(address, O_PATH | fs.constants.O_NOFOLLOW)
  if (fs.fstatSync(descriptor, { bigint: true }).isSocket())
    attempt(() => fs.chmodSync(`/proc/self/fd/${descriptor}`, 0o666))
  fs.closeSync(descriptor)
}

/**
 * Listens under this name in the folder, if the system allows it. Returns how to stop.
 * A socket that is bound but does not listen yet refuses a connection as a dead one does, so it begins under the name `draft`.
 */
export function listen(folder: string, name: string, draft: string): (() => void) | undefined {
  if (process.platform !== 'linux') return undefined
  const { address, close } = openAddress(folder, draft)
  const server = process.getBuiltinModule('node:net').createServer((socket) => socket.destroy())
  attempt(() =>
    server
      .on('error', () => {})
      .listen({ path: address, exclusive: true })
      .unref(),
  )
  const stop = (): void => {
    server.close()
    close()
  }
  if (!server.listening) return void stop()
  attempt(() => openToAll(address))
  try {
    fs.renameSync(address, `${paths.dirname(address)}/${name}`)
    return stop
  } catch {
    return void stop()
  }
}

function tryToConnect(folder: string, name: string): Promise<Liveness> {
  const { address, close } = openAddress(folder, name)
  return new Promise<Liveness>((resolve) => {
    const socket = process.getBuiltinModule('node:net').connect(address, () => {
      socket.destroy()
      resolve('alive')
    })
    socket.on('error', (error) => {
      const code = systemCode(error)
      // The queue of a writer that is too busy to answer fills up.
      resolve(code === 'ECONNREFUSED' ? 'dead' : code === 'EAGAIN' ? 'alive' : 'unknown')
    })
  }).finally(close)
}

/** `socket` names where the writer would listen, in the folder. */
export async function livenessOf(folder: string, writer: string, socket: string): Promise<Liveness> {
  const [pid, itsNamespace, place] = writer.split('.')
  const [kernel, namespace] = machine()
  if (place !== placeOf(kernel, folder)) return 'unknown'
  const listens = attempt(() => fs.lstatSync(`${folder}/${socket}`, { bigint: true }).isSocket())
  const answer = listens ? await tryToConnect(folder, socket) : 'unknown'
  if (answer !== 'unknown' || itsNamespace !== namespace) return answer
  try {
    process.kill(Number(pid), 0)
    return 'alive'
  } catch (error) {
    return systemCode(error) === 'ESRCH' ? 'dead' : 'alive'
  }
}
