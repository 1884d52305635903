import { shareLockFolder } from './access.js'
import { attempt, systemCode } from './attempt.js'
import { fs, paths } from './builtins.js'
import { isBusy, retryIfBusy } from './busy.js'
import { asWaiter, deadlockOf, isHeldHere, type Wait } from './holders.js'
import { isFromWriter, listen, livenessOf, writerName } from './liveness.js'
import { msg } from './message.js'
import { LockLost, Refusal } from './problems.js'
import { lockFolderOf } from './undo.js'

// The lock is a folder beside the file. A writer puts a claim with a unique name into it, and holds the lock if
// it then finds no other claim there. Two writers cannot both find that, so at worst both step back and retry.
//
// A dead writer's claim is removed by its name, which no later claim can have, so a takeover never hits a live
// successor. The claim is also the temporary file that is renamed over the real one: a writer that lost the
// lock while it was stopped has nothing left to rename, cannot overwrite the work of another, and starts again.
//
// A writer that touches the file in any other way has no such guard. It first adds a pin, which holds for as
// long as that writer lives.

/** How long a waiter must watch a claim stand still. It times that itself, so no two clocks are compared. */
const SILENCE_MS = 10_000
const TIMEOUT_MS = 60_000
/** Work may start a call for its own lock and not wait for it. That succeeds if the work ends this soon. */
const DEADLOCK_MS = 500
const PIN = '.pin'

export interface Lock {
  /** The claim: an empty file, open for writing. */
  readonly path: string
  readonly descriptor: number
  /** Shows progress during work that keeps timers from running. */
  beat(): void
  /** For a claim that has become the file, whose time of change must stand. */
  stopBeating(): void
  /** Keeps the lock from being taken over while this process lives. Throws if that is too late. */
  pin(): void
  isPinned(): boolean
  isOpen(): boolean
  release(): void
}

/** For each writer that a waiter has met, its last sign of life and since when that stands. */
type Watch = Map<string, { readonly sign: number | undefined; readonly since: number }>

const writerOf = (name: string): string => (name.endsWith(PIN) ? name.slice(0, -PIN.length) : name)

function isSilent(folder: string, writer: string, watch: Watch): boolean {
  const known = watch.get(writer)
  const sign = attempt(() => fs.lstatSync(paths.join(folder, writer)).mtimeMs) ?? known?.sign
  if (known && known.sign === sign) return performance.now() - known.since > SILENCE_MS
  watch.set(writer, { sign, since: performance.now() })
  return false
}

async function isStale(folder: string, name: string, watch: Watch): Promise<boolean> {
  const writer = writerOf(name)
  const liveness = await livenessOf(folder, writer, writer + PIN)
  if (liveness === 'dead') return true
  if (liveness === 'alive' && fs.existsSync(paths.join(folder, writer + PIN))) return false
  return isSilent(folder, writer, watch)
}

/** The claim of another writer that is left in the folder, once the stale ones are gone. */
async function rivalIn(folder: string, watch: Watch, own?: string): Promise<string | undefined> {
  for (;;) {
    // A claim goes before its pin, and the folder is then read again: its writer either sees that the claim
    // has gone, or had its pin in place by then.
    const [name] = fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.name !== own && isFromWriter(entry.name) && !entry.isDirectory())
      .map((entry) => entry.name)
      .sort()
    if (name === undefined) return undefined
    if (!(await isStale(folder, name, watch))) return writerOf(name)
    fs.rmSync(paths.join(folder, name), { force: true })
  }
}

function claim(folder: string): Lock {
  const name = writerName(folder)
  const path = paths.join(folder, name)
  const descriptor = fs.openSync(path, 'wx', 0o600)
  let time = 0
  let pinned = false
  let isOpen = true
  let beats = true
  let stopListening: (() => void) | undefined

  function beat(): void {
    if (!beats || !isOpen) return
    // It moves on even if the clock stands still, in steps that every file system can record.
    time = Math.max(time + 2, Date.now() / 1000)
    attempt(() => fs.futimesSync(descriptor, time, time))
  }
  const heartbeat = setInterval(beat, SILENCE_MS / 5)

  return {
    path,
    descriptor,
    beat,
    stopBeating(): void {
      beats = false
    },
    isOpen: () => isOpen,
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
      isOpen = false
      clearInterval(heartbeat)
      attempt(() => fs.closeSync(descriptor))
      attempt(() => retryIfBusy(() => fs.unlinkSync(path)))
      if (pinned) attempt(() => retryIfBusy(() => fs.unlinkSync(path + PIN)))
      attempt(() => stopListening?.())
      attempt(() => fs.rmdirSync(folder))
    },
  }
}

async function tryLock(file: string, watch: Watch, wait: Wait): Promise<Lock | undefined> {
  const folder = lockFolderOf(file)
  try {
    retryIfBusy(() => fs.mkdirSync(folder))
    attempt(() => shareLockFolder(folder, file))
  } catch (error) {
    if (systemCode(error) !== 'EEXIST') throw error
  }
  let lock: Lock | undefined
  try {
    // Stale claims get deleted, so this must never follow a link to some other folder.
    if (!fs.lstatSync(folder).isDirectory()) {
      const facts = { lock: folder }
      throw new Refusal('lock-in-the-way', msg('{lock} is in the way of its lock', facts), facts)
    }
    wait.claim = await rivalIn(folder, watch)
    if (wait.claim) return undefined
    lock = claim(folder)
    if (!(await rivalIn(folder, watch, paths.basename(lock.path)))) return lock
    lock.release()
  } catch (error) {
    lock?.release()
    attempt(() => fs.rmdirSync(folder))
    // The last holder removed the folder in between, or another user has made it and not yet shared it.
    if (!['ENOENT', 'EACCES'].includes(systemCode(error) ?? '') && !isBusy(error)) throw error
  }
  return undefined
}

function deadlock(kind: 'nested' | 'crossed'): Refusal {
  return kind === 'nested'
    ? new Refusal('nested-lock', msg('this program asked for its lock while already holding it'))
    : new Refusal('deadlock', msg('two tasks of this program each wait for a lock that the other holds'))
}

function timeout(file: string, wait: Wait): Refusal {
  const facts = { lock: lockFolderOf(file) }
  const why = isHeldHere(wait)
    ? msg('another task of this program holds the lock {lock}', facts)
    : msg('another process holds the lock {lock}', facts)
  return new Refusal('timeout', why, facts)
}

export function acquire(file: string): Promise<Lock> {
  return asWaiter(async (wait) => {
    const watch: Watch = new Map()
    const start = performance.now()
    let lastFree = start
    for (let round = 1; performance.now() - start < TIMEOUT_MS; round++) {
      const lock = await tryLock(file, watch, wait)
      if (lock) return lock
      const kind = deadlockOf(wait)
      if (!kind) lastFree = performance.now()
      // The first rounds give way to the holder even where the machine is so slow that they take that long.
      else if (round > 3 && performance.now() - lastFree > DEADLOCK_MS) throw deadlock(kind)
      await new Promise((resolve) => setTimeout(resolve, Math.random() * Math.min(5 * round, 60)))
    }
    throw timeout(file, wait)
  })
}
