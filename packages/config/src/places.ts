// The paths that a search looks at.
import { fs, paths } from './builtins.js'
import { isInside, resolved, startsAtHome, upwardsFrom, xdgHomeOf, xdgSystemFoldersOf } from './folders.js'
import type { ConfigName, ConfigPlace, ConfigSpec } from './types.js'

export type Search = Pick<
  ConfigSpec,
  'userOnly' | 'locate' | 'stopAt' | 'within' | 'file' | 'app' | 'cwd' | 'env'
>

export interface Candidate {
  readonly path: string
  /** Unset for a name that is a whole path. */
  readonly place: ConfigPlace | undefined
  /** Whether it lies where all users' settings do, so that no write goes there unasked. */
  readonly fixed: boolean
}

export function placesOf({ locate = ['cwd', 'parents', 'home', 'xdg'] }: Search): readonly ConfigPlace[] {
  return typeof locate === 'string' ? [locate] : locate
}

export function namesOf(name: ConfigName): readonly [string, ...string[]] {
  const [first, ...others] = [name].flat()
  if (first === undefined) throw new TypeError('A config needs a name')
  return [first, ...others]
}

export function isWholePath(name: string): boolean {
  return paths.isAbsolute(name) || startsAtHome(name)
}

function undotted(name: string): string {
  return name.replace(/^\.(?![./\\])/, '')
}

function parentsOf(search: Search): string[] {
  const cwd = resolved('.', search)
  const folders = cwd === undefined ? [] : upwardsFrom(cwd)
  const { stopAt } = search
  const last = stopAt ? folders.findIndex((folder) => fs.existsSync(paths.join(folder, stopAt))) : -1
  return last < 0 ? folders : folders.slice(0, last + 1)
}

function reachable(path: string | undefined, search: Search): string[] {
  if (path === undefined) return []
  const holds = (folder: string): boolean => isInside(resolved(folder, search) ?? folder, path)
  return search.within?.some(holds) === false ? [] : [path]
}

/** The paths that a place stands for, nearest first. */
export function candidatesIn(place: ConfigPlace, name: ConfigName, search: Search): Candidate[] {
  const names = namesOf(name).filter((it) => !isWholePath(it))
  const under = (folders: readonly string[], spellings: readonly string[], fixed = false): Candidate[] =>
    folders
      .flatMap((folder) => resolved(folder, search) ?? [])
      .flatMap((folder) => spellings.flatMap((it) => reachable(resolved(`./${it}`, { cwd: folder }), search)))
      .map((path) => ({ path, place, fixed }))
  switch (place) {
    case 'cwd':
      return under(['.'], names)
    case 'parents':
      return under(parentsOf(search), names)
    case 'home':
      return under(['~'], names)
    case 'xdg': {
      const app = search.app ?? paths.parse(undotted(names[0] ?? '')).name
      const spellings = names.map((it) => paths.join(app, undotted(it)))
      return [...under([xdgHomeOf(search)], spellings), ...under(xdgSystemFoldersOf(search), spellings, true)]
    }
    default:
      return under(
        [place],
        names.flatMap((it) => [it, undotted(it)]),
        true,
      )
  }
}

/** Every path to look at, in order. The places take their turn where the first plain name stands. */
export function candidates(name: ConfigName, search: Search): Candidate[] {
  const names = namesOf(name)
  const firstPlain = names.find((it) => !isWholePath(it))
  return names.flatMap((it) => {
    if (it === firstPlain) return placesOf(search).flatMap((place) => candidatesIn(place, name, search))
    const found = isWholePath(it) ? reachable(resolved(it, search), search) : []
    return found.map((path) => ({ path, place: undefined, fixed: false }))
  })
}
