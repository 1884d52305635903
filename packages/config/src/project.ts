// A project file is one that was found from the working directory. It may have come with a clone, unread by the user.
import { fs, paths } from './builtins.js'
import { attempt, entryOf, resolved } from './folders.js'
import { candidates, isWholePath, placesOf, type Search } from './places.js'
import type { ConfigName, ConfigPlace, ConfigSpec } from './types.js'

/** `cwd`, `parents`, and a fixed folder such as `.config` that is relative to the working directory. */
export function isProjectPlace(place: ConfigPlace | undefined): boolean {
  return place !== undefined && place !== 'home' && place !== 'xdg' && !isWholePath(place)
}

/**
 * Whether this is a file of the user's own places, searched or not, or what the user has linked one of those to.
 * A link in the other direction proves nothing, since a clone can hold one.
 */
export function isUsersOwn(path: string, name: ConfigName, search: Search): boolean {
  const locate = ['home', 'xdg', ...placesOf(search).filter(isWholePath)]
  const own: string[] = []
  for (const candidate of candidates(name, { ...search, locate, within: undefined })) {
    if (candidate.path === path) return true
    own.push(candidate.path)
  }
  const comparable = fs.existsSync(path) ? own.filter((it) => fs.existsSync(it)) : own
  const entry = comparable.length > 0 && entryOf(path)
  return comparable.some((it) => entryOf(it) === entry || attempt(() => fs.realpathSync.native(it)) === entry)
}

/** Whether the file at `path` is a project file of this search, or would be one once it is created. Nothing is parsed. */
export function isProjectFile(path: string, name: ConfigName, spec: ConfigSpec<unknown> = {}): boolean {
  const file = resolved(path, spec)
  if (file === undefined || spec.file !== undefined) return false
  const entry = entryOf(file)
  const isFound = [...candidates(name, { ...spec, locate: ['cwd', ...placesOf(spec)] })].some(
    (it) =>
      isProjectPlace(it.place) &&
      paths.basename(it.path) === paths.basename(file) &&
      entryOf(it.path) === entry,
  )
  return isFound && !isUsersOwn(file, name, spec)
}
