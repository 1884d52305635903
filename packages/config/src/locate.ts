import type { BigIntStats } from 'node:fs'
import { fs } from './builtins.js'
import { absolute } from './folders.js'
import { about, inEnglish, type Message, msg, withMessage } from './message.js'
import { type Candidate, candidates, type Search } from './places.js'
import { isProjectPlace, isUsersOwn } from './project.js'
import { causeOf, systemCode } from './system-errors.js'
import type { ConfigName, ConfigSpec } from './types.js'

export interface Found extends Candidate {
  /** The same for every path that leads to this file. */
  readonly identity: string
  /** Why the file must not be used. */
  readonly objection: Objection | undefined
  readonly isProject?: boolean
}

type Objection = readonly [reason: string, why: Message]

function isForeign(owner: bigint): boolean {
  const user = process.geteuid?.()
  return user !== undefined && owner !== 0n && owner !== BigInt(user)
}

/** Such a file, as root may leave one, is nothing that this user could fix. */
function isPrivateToOther(path: string, { uid, mode }: BigIntStats): boolean {
  const user = process.geteuid?.()
  if (user === undefined || uid === BigInt(user) || (mode & 0o400n) === 0n) return false
  try {
    fs.accessSync(path, fs.constants.R_OK)
    return false
  } catch {
    return true
  }
}

export function inspect(candidate: Candidate): Found | undefined {
  const { path, place } = candidate
  let link: BigIntStats | undefined
  try {
    link = fs.lstatSync(path, { bigint: true, throwIfNoEntry: false })
    if (!link) return undefined
    // Anyone can leave a file, or a link, in a shared folder above the working directory.
    const shared = place === 'cwd' || place === 'parents'
    const foreign = (): Objection => ['other-owner', msg('it belongs to another user')]
    if (shared && link.isSymbolicLink() && isForeign(link.uid)) {
      return { ...candidate, identity: path, objection: foreign() }
    }
    const stats = link.isSymbolicLink() ? fs.statSync(path, { bigint: true }) : link
    if (stats.isDirectory()) return undefined
    const identity = stats.ino ? `${stats.dev}:${stats.ino}` : path
    if (!stats.isFile())
      return { ...candidate, identity, objection: ['not-a-file', msg('it is not a regular file')] }
    if (shared && isForeign(stats.uid)) return { ...candidate, identity, objection: foreign() }
    if (!isPrivateToOther(path, stats)) return { ...candidate, identity, objection: undefined }
    const why = msg('it belongs to another user, who has not made it readable')
    return { ...candidate, identity, objection: ['other-owner', why] }
  } catch (error) {
    const code = systemCode(error)
    // A closed folder need not hold a config at all, but a link into one was put there to be read.
    const closed = !link && (code === 'EACCES' || code === 'EPERM')
    if (closed || code === 'ENOENT' || code === 'ENOTDIR') return undefined
    const [reason, cause] = causeOf(error)
    return {
      ...candidate,
      identity: path,
      objection: [reason, msg('it cannot be examined: {cause}', { cause })],
    }
  }
}

/** Every file the search meets, once and in order, those it must skip included. */
export function search(name: ConfigName, spec: Search, firstIsEnough = false): Found[] {
  if (spec.file !== undefined) {
    // A file that the user names may be a pipe, and reading it reports what is wrong with it.
    const path = absolute(spec.file, spec)
    return [{ path, place: undefined, fixed: false, identity: path, objection: undefined }]
  }
  const met: Found[] = []
  for (const candidate of candidates(name, spec)) {
    const found = inspect(candidate)
    if (!found) continue
    const isProject = isProjectPlace(found.place) && !isUsersOwn(found.path, name, spec)
    if (isProject && spec.userOnly) continue
    met.push({ ...found, isProject })
    if (firstIsEnough && met.length === 1 && !found.objection) return met
  }
  // A file skipped under `parents` still counts when `home` leads to it too, as it does under sudo.
  const usable = met.filter((found) => !found.objection)
  const same = (a: Found, b: Found): boolean => a.identity === b.identity || a.path === b.path
  return met.filter(
    (found) => (usable.find((it) => same(it, found)) ?? met.find((it) => same(it, found))) === found,
  )
}

export function skipWarning({ path, objection }: Found): Message {
  return about(path, undefined, msg('skipped, because {cause}', { cause: objection?.[1] ?? '' }))
}

/** The config files that exist, in search order. Nothing is parsed. `onSkip` gets a sentence for each unusable one. */
export async function findConfig(
  name: ConfigName,
  spec: ConfigSpec<unknown> & { readonly onSkip?: ((warning: string) => void) | undefined } = {},
): Promise<string[]> {
  const met = search(name, spec)
  const warnings = met.filter(({ objection }) => objection).map(skipWarning)
  for (const warning of warnings) spec.onSkip?.(inEnglish(warning))
  const usable = met.filter(({ path, objection }) => !objection && fs.existsSync(path))
  return withMessage(
    usable.map(({ path }) => path),
    warnings,
  )
}
