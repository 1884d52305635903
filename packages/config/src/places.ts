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

function isReachable(path: string, search: Search): boolean {
  return search.within?.some((folder) => isInside(resolved(folder, search) ?? folder, path)) ?? true
}

/** `folder` is absolute already. A plain name is just appended, since resolving it would take longer than looking for it. */
function pathIn(folder: string, name: string): string | undefined {
  const isPlain = !name.includes('/') && !name.includes('\\') && !name.endsWith('.')
  if (!isPlain) return resolved(`./${name}`, { cwd: folder })
  return folder.endsWith(paths.sep) ? folder + name : folder + paths.sep + name
}

/** The paths that a place stands for, nearest first. */
export function candidatesIn(place: ConfigPlace, name: ConfigName, search: Search): Candidate[] {
  const names = namesOf(name).filter((it) => !isWholePath(it))
  const found: Candidate[] = []
  function add(folder: string | undefined, spellings: readonly string[], fixed = false): void {
    for (const spelling of spellings) {
      const path = folder && pathIn(folder, spelling)
      if (path && isReachable(path, search)) found.push({ path, place, fixed })
    }
  }
  if (place === 'cwd' || place === 'home') add(resolved(place === 'cwd' ? '.' : '~', search), names)
  else if (place === 'parents') for (const folder of parentsOf(search)) add(folder, names)
  else if (place === 'xdg') {
    const app = search.app ?? paths.parse(undotted(names[0] ?? '')).name
    const spellings = names.map((it) => `${app}/${undotted(it)}`)
    add(resolved(xdgHomeOf(search), search), spellings)
    for (const folder of xdgSystemFoldersOf(search)) add(resolved(folder, search), spellings, true)
  } else {
    const spellings = names.flatMap((it) => [it, undotted(it)])
    add(resolved(place, search), spellings, true)
  }
  return found
}

/** Every path to look at, in order and as it is asked for. The places take their turn where the first plain name stands. */
export function* candidates(name: ConfigName, search: Search): Generator<Candidate, undefined> {
  const names = namesOf(name)
  const firstPlain = names.find((it) => !isWholePath(it))
  for (const it of names) {
    if (it === firstPlain) for (const place of placesOf(search)) yield* candidatesIn(place, name, search)
    const path = isWholePath(it) && resolved(it, search)
    if (path && isReachable(path, search)) yield { path, place: undefined, fixed: false }
  }
}
