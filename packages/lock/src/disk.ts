import { accessForNew, grantAt } from './access.js'
import { attempt, systemCode } from './attempt.js'
import { fs, paths } from './builtins.js'
import { linkLoop } from './problems.js'

const MAX_LINKS = 40

/** Expands `~/`. A `..` is left to the system, which follows a symbolic link before it steps back. */
export function absolute(path: string): string {
  const isAtHome = path === '~' || path.startsWith('~/') || path.startsWith(`~${paths.sep}`)
  const named = isAtHome ? process.getBuiltinModule('node:os').homedir() + path.slice(1) : path
  if (process.platform === 'win32' || !named.split('/').includes('..')) return paths.resolve(named)
  return paths.isAbsolute(named) ? named : `${process.cwd()}/${named}`
}

/** Waits until a file, or a folder's entries, are on the disk. Not every system can do that for a folder. */
export function sync(path: string): void {
  // Windows flushes only what is open for writing.
  const descriptor = attempt(() => fs.openSync(path, process.platform === 'win32' ? 'r+' : 'r'))
  if (descriptor === undefined) return
  try {
    fs.fsyncSync(descriptor)
  } catch (error) {
    if (['EIO', 'ENOSPC', 'EDQUOT'].includes(systemCode(error) ?? '')) throw error
  } finally {
    fs.closeSync(descriptor)
  }
}

/** Creates only what is missing, since Windows refuses `mkdir` of a drive's root even though it exists. */
function createFolder(folder: string, mode: number): void {
  const parent = paths.dirname(folder)
  if (parent === folder || fs.statSync(folder, { throwIfNoEntry: false })) return
  createFolder(parent, mode)
  try {
    fs.mkdirSync(folder, mode)
  } catch (error) {
    if (systemCode(error) === 'EEXIST') return
    throw error
  }
  attempt(() => grantAt(folder, accessForNew(folder, mode | (fs.statSync(folder).mode & 0o2000))))
  sync(parent)
}

/** Follows symbolic links by hand, since the last may dangle, and creates the folders on the way. */
export function realTarget(file: string, folderMode: number): string {
  let path = file
  for (let hops = 0; hops < MAX_LINKS; hops++) {
    const named = paths.dirname(path)
    createFolder(named, folderMode)
    // The system's own call fails on some Windows drives.
    const folder = attempt(() => fs.realpathSync.native(named)) ?? fs.realpathSync(named)
    path = paths.join(folder, paths.basename(path))
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path
    // Not normalised: `..` after a linked folder is for the system to resolve.
    const target = fs.readlinkSync(path)
    path = paths.isAbsolute(target) ? target : folder + paths.sep + target
  }
  throw linkLoop()
}
