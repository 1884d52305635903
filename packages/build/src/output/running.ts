import { readdirSync, readlinkSync } from 'node:fs'
import { join, sep } from 'node:path'

/** How many replaced builds stay on a system that does not tell which are running. */
const KEPT_UNSEEN = 3

/** Those of the replaced builds, latest first, that a run may still need. Each run keeps a file of its build open. */
export function stillNeeded(folder: string, builds: readonly string[]): string[] {
  if (builds.length === 0 || process.platform !== 'linux' || namesIn('/proc/self/fd').length === 0)
    return builds.slice(0, KEPT_UNSEEN)
  const open = namesIn('/proc')
    .filter((name) => Number.isInteger(Number(name)))
    .flatMap((id) => namesIn(`/proc/${id}/fd`).map((descriptor) => targetOf(`/proc/${id}/fd/${descriptor}`)))
  return builds.filter((build) => open.some((path) => path.startsWith(join(folder, build) + sep)))
}

// A process may end at any moment, and one of another user does not show its files.

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

function targetOf(link: string): string {
  try {
    return readlinkSync(link)
  } catch {
    return ''
  }
}
