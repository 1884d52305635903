import { ConfigError } from './error.js'
import { absolute, missingStart, resolved, xdgHomeOf } from './folders.js'
import { inspect, search } from './locate.js'
import { type Message, msg } from './message.js'
import { candidates, candidatesIn, isWholePath, namesOf, placesOf, type Search } from './places.js'
import { isProjectPlace, isUsersOwn } from './project.js'
import type { ConfigName, ConfigPlace, ConfigSpec } from './types.js'

/**
 * Where a write goes: `file`, else `at`, else the nearest file found outside the fixed folders, else the first
 * of `home` and `xdg` in `locate`, else its first place. Nothing is parsed, and the file need not exist.
 */
export async function configPath(
  name: ConfigName,
  spec: ConfigSpec<unknown> & { readonly at?: 'cwd' | 'home' | 'xdg' | undefined } = {},
): Promise<string> {
  if (spec.file !== undefined) return absolute(spec.file, spec)
  const names = namesOf(name)
  const at = names.every(isWholePath) ? undefined : spec.at
  const usable = search(name, spec).filter(({ objection }) => !objection)
  const nearest = usable.find(({ fixed }) => !fixed)
  if (nearest && !at) return nearest.path
  const [first] = names
  if (!at && isWholePath(first))
    return candidates(first, spec).next().value?.path ?? unreachable(first, first, spec)

  const places = at ? [at] : homeFirst(placesOf(spec))
  for (const place of places) {
    const offered = candidatesIn(place, name, spec)
      .filter(({ fixed }) => !(fixed && place === 'xdg'))
      .filter(({ path }) => !(spec.userOnly && isProjectPlace(place)) || isUsersOwn(path, name, spec))
    // A new file under the first name or spelling would hide one under another.
    const target = offered.find(({ path }) => isUsable(path, place)) ?? offered[0]
    if (!target) continue
    const { path } = target
    const objection = inspect(target)?.objection
    if (objection && !usable.some((found) => found.path === path)) refuse(path, ...objection)
    return path
  }
  const [place] = places
  if (place === undefined) throw new TypeError('`locate` names no place to write to')
  if (spec.userOnly && places.every(isProjectPlace))
    refuse(first, 'no-user-place', msg('it would be a project file, not a file of your own'))
  const folders: Record<string, string> = { cwd: '.', parents: '.', home: '~', xdg: xdgHomeOf(spec) }
  return unreachable(first, folders[place] ?? place, spec)
}

function homeFirst(places: readonly ConfigPlace[]): ConfigPlace[] {
  return [...new Set([...places.filter((place) => place === 'home' || place === 'xdg'), ...places])]
}

function isUsable(path: string, place: ConfigPlace): boolean {
  const found = inspect({ path, place, fixed: false })
  return found !== undefined && !found.objection
}

function unreachable(file: string, start: string, spec: Search): never {
  if (resolved(start, spec) !== undefined)
    refuse(file, 'outside', msg('it would lie outside the folders that are allowed'))
  refuse(file, ...missingStart(start))
}

function refuse(file: string, reason: string, cause: Message): never {
  throw new ConfigError('CONFIG_WRITE', msg('cannot write the file: {cause}', { cause }), { file, reason })
}
