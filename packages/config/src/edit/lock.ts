import { fs, paths } from '../builtins.js'
import { isPassing, patiently } from '../bytes.js'
import { lockFolderOf, UNDO } from '../undo.js'
import { systemCode } from '../wording.js'
import { shareLockFolder } from './access.js'
import { attempt } from './attempt.js'
import { listen, livenessOf, writerName } from './liveness.js'

// The lock is a folder beside the file. A writer puts a claim with a unique name into it, and holds the lock if
// it then finds no other claim there. Two writers cannot both find that, so at worst both step back and retry.
//
// A dead writer's claim is removed by its name, which no later claim can have, so a takeover never hits a live
// successor. The claim is also the temporary file that is renamed over the config: a writer that was passed
// over while it was stopped has nothing left to rename, cannot overwrite the work of another, and starts again.
//
// A writer that touches the file in any other way has no such guard. It first adds a pin, which holds for as
// long as that writer lives.

/** How long a waiter must watch a claim stand still. It times that itself, so no two clocks are compared. */
const SILENCE_MS = 10_000
const PATIENCE_MS = 60_000
const PIN = '.pin'

/** Another writer came between, and nothing has been written. */
export class LockLost extends Error {
  override readonly message = 'other writers kept coming between'
}

export interface Lock {
  /** The claim: an empty file, open for writing. */
  readonly path: string
  readonly descriptor: number
  /** Shows progress during work that keeps timers from running. */
  beat(): void
  /** Keeps the lock from being taken over while this process lives. Throws if that is too late. */
  pin(): void
  isPinned(): boolean
  release(): void
}

/** For each writer that a waiter has met, its last sign of life and since when that stands. */
type Watch = Map<string, { readonly sign: number | undefined; readonly since: number }>

function isSilent(folder: string, writer: string, watch: Watch): boolean {
  const known = watch.get(writer)
  const sign = attempt(() => fs.lstatSync(paths.join(folder, writer)).mtimeMs) ?? known?.sign
  if (known && known.sign === sign) return performance.now() - known.since > SILENCE_MS
  watch.set(writer, { sign, since: performance.now() })
  return false
}

async function isVoid(folder: string, name: string, watch: Watch): Promise<boolean> {
  const writer = name.endsWith(PIN) ? name.slice(0, -PIN.length) : name
  const liveness = await livenessOf(folder, writer, writer + PIN)
  if (liveness === 'dead') return true
  if (liveness === 'alive' && fs.existsSync(paths.join(folder, writer + PIN))) return false
  return isSilent(folder, writer, watch)
}

/** Whether the folder holds nothing of another writer's, once what is void is gone. */
async function isFree(folder: string, watch: Watch, own?: string): Promise<boolean> {
  for (;;) {
    // A claim goes before its pin, and the folder is then read again: its writer either sees that the claim
    // has gone, or had its pin in place by then.
    const [name] = fs
      .readdirSync(folder)
      .filter((entry) => entry !== own && entry !== UNDO)
      .sort()
    if (name === undefined) return true
    if (!(await isVoid(folder, name, watch))) return false
    fs.rmSync(paths.join(folder, name), { force: true })
  }
}

function claim(folder: string): Lock {
  const name = writerName(folder)
  const path = paths.join(folder, name)
  const descriptor = fs.openSync(path, 'wx', 0o600)
  let time = 0
  let pinned = false
  let stopListening: (() => void) | undefined

  function beat(): void {
    // It moves on even if the clock stands still, in steps that every file system can record.
    time = Math.max(time + 2, Date.now() / 1000)
    attempt(() => fs.futimesSync(descriptor, time, time))
  }
  const heartbeat = setInterval(beat, SILENCE_MS / 5)

  return {
    path,
    descriptor,
    beat,
    isPinned: () => fs.existsSync(path + PIN),
    pin(): void {
      if (!pinned && fs.existsSync(path)) {
        pinned = true
        stopListening = listen(folder, name + PIN, `${name}.new`)
        if (!stopListening) fs.writeFileSync(path + PIN, '', { flag: 'wx' })
      }
      if (!fs.existsSync(path)) throw new LockLost()
    },
    release(): void {
      clearInterval(heartbeat)
      attempt(() => fs.closeSync(descriptor))
      attempt(() => patiently(() => fs.unlinkSync(path)))
      if (pinned) attempt(() => patiently(() => fs.unlinkSync(path + PIN)))
      attempt(() => stopListening?.())
      attempt(() => fs.rmdirSync(folder))
    },
  }
}

async function tryLock(file: string, watch: Watch): Promise<Lock | undefined> {
  const folder = lockFolderOf(file)
  try {
    patiently(() => fs.mkdirSync(folder))
    attempt(() => shareLockFolder(folder, file))
  } catch (error) {
    if (systemCode(error) !== 'EEXIST') throw error
  }
  let lock: Lock | undefined
  try {
    // Void claims get deleted, so this must never follow a link to some other folder.
    if (!fs.lstatSync(folder).isDirectory()) throw new Error(`${folder} is in the way of its lock`)
    if (!(await isFree(folder, watch))) return undefined
    lock = claim(folder)
    if (await isFree(folder, watch, paths.basename(lock.path))) return lock
    lock.release()
  } catch (error) {
    lock?.release()
    attempt(() => fs.rmdirSync(folder))
    // The last holder removed the folder in between, or another user has made it and not yet shared it.
    if (!['ENOENT', 'EACCES'].includes(systemCode(error) ?? '') && !isPassing(error)) throw error
  }
  return undefined
}

export async function acquire(file: string): Promise<Lock> {
  const watch: Watch = new Map()
  const deadline = performance.now() + PATIENCE_MS
  for (let round = 1; performance.now() < deadline; round++) {
    const lock = await tryLock(file, watch)
    if (lock) return lock
    await new Promise((resolve) => setTimeout(resolve, Math.random() * Math.min(5 * round, 60)))
  }
  throw new Error(`another process holds the lock ${lockFolderOf(file)}`)
}
