import { fs, paths } from '../builtins.js'
import { systemCode } from '../wording.js'

// The lock is a folder beside the file. A writer puts a claim with a unique name into it, and holds the lock if
// it then finds no other claim there. Two writers cannot both find that, so at worst both step back and retry.
//
// A dead writer's claim is removed by its name, which no later claim can have, so a takeover never hits a live
// successor. The claim is also the temporary file that is renamed over the config: a writer that was wrongly
// taken for dead has nothing left to rename, and cannot overwrite the work of another.

/** After this long without a sign of life, a claim is void even if its process seems to exist. */
const STALE_MS = 10_000
const PATIENCE_MS = 60_000

export interface Lock {
  /** The claim: an empty file, open for writing. */
  readonly path: string
  readonly descriptor: number
  release(): void
}

const host = process
  .getBuiltinModule('node:os')
  .hostname()
  .replace(/[^\w-]/g, '_')

/** Runs a step whose failure leaves nothing to do, because another writer got there first. */
function attempt(step: () => void): void {
  try {
    step()
  } catch {}
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return systemCode(error) !== 'ESRCH'
  }
}

function isVoid(folder: string, name: string): boolean {
  const [pid, claimHost] = name.split('.')
  if (claimHost === host && !isRunning(Number(pid))) return true
  const stats = fs.lstatSync(paths.join(folder, name), { throwIfNoEntry: false })
  return !stats || Math.abs(Date.now() - stats.mtimeMs) > STALE_MS
}

/** Whether the folder holds no claim but `own`, once the void ones are gone. */
function isFree(folder: string, own?: string): boolean {
  for (const name of fs.readdirSync(folder)) {
    if (name === own) continue
    if (!isVoid(folder, name)) return false
    fs.rmSync(paths.join(folder, name), { force: true })
  }
  return true
}

function claim(folder: string): Lock {
  const path = paths.join(folder, `${process.pid}.${host}.${Math.random().toString(36).slice(2)}`)
  const descriptor = fs.openSync(path, 'wx', 0o600)
  const heartbeat = setInterval(
    () => attempt(() => fs.utimesSync(path, new Date(), new Date())),
    STALE_MS / 5,
  )
  return {
    path,
    descriptor,
    release(): void {
      clearInterval(heartbeat)
      attempt(() => fs.closeSync(descriptor))
      attempt(() => fs.unlinkSync(path))
      attempt(() => fs.rmdirSync(folder))
    },
  }
}

/** Gives the folder the owner and mode of its parent, so that a user can clear what a killed `sudo` left. */
function share(folder: string): void {
  const { uid, gid, mode } = fs.statSync(paths.dirname(folder))
  const descriptor = fs.openSync(folder, fs.constants.O_DIRECTORY | fs.constants.O_NOFOLLOW)
  // In a sticky folder such as /tmp, users cannot replace each other's files, and so share no lock.
  if (!(mode & 0o1000)) attempt(() => fs.fchmodSync(descriptor, (mode & 0o2777) | 0o700))
  attempt(() => fs.fchownSync(descriptor, -1, gid))
  attempt(() => fs.fchownSync(descriptor, uid, -1))
  fs.closeSync(descriptor)
}

function tryLock(folder: string): Lock | undefined {
  try {
    fs.mkdirSync(folder)
    attempt(() => share(folder))
  } catch (error) {
    if (systemCode(error) !== 'EEXIST') throw error
  }
  let lock: Lock | undefined
  try {
    // Void claims get deleted, so this must never follow a link to some other folder.
    if (!fs.lstatSync(folder).isDirectory()) throw new Error(`${folder} is in the way of its lock`)
    if (!isFree(folder)) return undefined
    lock = claim(folder)
    if (isFree(folder, paths.basename(lock.path))) return lock
  } catch (error) {
    // The last holder removed the folder in between.
    if (systemCode(error) !== 'ENOENT') {
      lock?.release()
      attempt(() => fs.rmdirSync(folder))
      throw error
    }
  }
  lock?.release()
  return undefined
}

export async function acquire(file: string): Promise<Lock> {
  const folder = `${file}.edit-lock`
  const deadline = performance.now() + PATIENCE_MS
  for (let round = 1; performance.now() < deadline; round++) {
    const lock = tryLock(folder)
    if (lock) return lock
    await new Promise((resolve) => setTimeout(resolve, Math.random() * Math.min(5 * round, 60)))
  }
  throw new Error(`another process holds the lock ${folder}`)
}
