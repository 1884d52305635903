import type { BigIntStats } from 'node:fs'
import { fs } from './builtins.js'
import { ConfigError } from './error.js'
import { candidates, onlyFile, placesOf, type Search } from './places.js'
import type { ConfigPlace, ConfigSpec } from './types.js'
import { reasonOf, systemCode } from './wording.js'

export interface Found {
  readonly path: string
  readonly place: ConfigPlace
  /** The same for every path that leads to this file. */
  readonly identity: string
  /** Why the file must not be used. */
  readonly objection: string | undefined
}

const OWN_PLACES: readonly ConfigPlace[] = ['cwd', 'parents', 'home', 'xdg']

function isForeign(owner: bigint): boolean {
  const user = process.geteuid?.()
  return user !== undefined && owner !== 0n && owner !== BigInt(user)
}

function inspect(path: string, place: ConfigPlace): Found | undefined {
  let link: BigIntStats | undefined
  try {
    link = fs.lstatSync(path, { bigint: true, throwIfNoEntry: false })
    if (!link) return undefined
    // Anyone can leave a file, or a link, in a shared folder above the working directory.
    const shared = place === 'cwd' || place === 'parents'
    const foreign = 'it belongs to another user'
    if (shared && link.isSymbolicLink() && isForeign(link.uid)) {
      return { path, place, identity: path, objection: foreign }
    }
    const stats = link.isSymbolicLink() ? fs.statSync(path, { bigint: true }) : link
    if (stats.isDirectory()) return undefined
    const identity = stats.ino ? `${stats.dev}:${stats.ino}` : path
    if (!stats.isFile()) return { path, place, identity, objection: 'it is not a regular file' }
    return { path, place, identity, objection: shared && isForeign(stats.uid) ? foreign : undefined }
  } catch (error) {
    const code = systemCode(error)
    // A closed folder need not hold a config at all, but a link into one was put there to be read.
    const closed = !link && (code === 'EACCES' || code === 'EPERM')
    if (closed || code === 'ENOENT' || code === 'ENOTDIR') return undefined
    return { path, place, identity: path, objection: `it cannot be examined: ${reasonOf(error)}` }
  }
}

/** Every file the search meets, once and in order, those it must skip included. */
export function search(name: string, spec: Search): Found[] {
  const only = onlyFile(name, spec)
  if (only !== undefined && spec.file !== undefined) {
    // A file that the user names may be a pipe, and reading it reports what is wrong with it.
    return [{ path: only, place: only, identity: only, objection: undefined }]
  }
  const met =
    only === undefined
      ? placesOf(spec).flatMap((place) =>
          candidates(name, place, spec).flatMap((path) => inspect(path, place) ?? []),
        )
      : [inspect(only, only) ?? []].flat()
  // A file skipped under `parents` still counts when `home` leads to it too, as it does under sudo.
  const usable = met.filter((found) => !found.objection)
  const same = (a: Found, b: Found): boolean => a.identity === b.identity || a.path === b.path
  return met.filter(
    (found) => (usable.find((it) => same(it, found)) ?? met.find((it) => same(it, found))) === found,
  )
}

/** The config files that exist, in search order. Nothing is parsed. */
export async function findConfig(name: string, spec: ConfigSpec<unknown> = {}): Promise<string[]> {
  return search(name, spec)
    .filter(({ path, objection }) => !objection && fs.existsSync(path))
    .map(({ path }) => path)
}

/**
 * Where a write goes: `file`, else `at`, else the nearest file found outside the fixed folders, else the first
 * of `home` and `xdg` in `locate`, else its first place. Nothing is parsed, and the file need not exist.
 */
export async function configPath(
  name: string,
  spec: ConfigSpec<unknown> & { readonly at?: 'cwd' | 'home' | 'xdg' | undefined } = {},
): Promise<string> {
  const only = onlyFile(name, spec)
  if (only !== undefined) return only
  const usable = search(name, spec).filter((found) => !found.objection)
  const nearest = usable.find((found) => OWN_PLACES.includes(found.place))
  if (nearest && !spec.at) return nearest.path

  const places = placesOf(spec)
  const place = spec.at ?? places.find((it) => it === 'home' || it === 'xdg') ?? places[0]
  if (place === undefined) throw new TypeError('`locate` names no place to write to')
  // A fixed folder has two spellings, and a new file under the first would hide one under the second.
  const file = usable.find((found) => found.place === place)?.path
  if (file !== undefined) return file
  const path = candidates(name, place, spec)[0] as string
  const objection = inspect(path, place)?.objection
  if (objection && !usable.some((found) => found.path === path)) {
    throw new ConfigError('CONFIG_WRITE', `cannot write the file: ${objection}`, { file: path })
  }
  return path
}
