import { paths } from './builtins.js'
import type { ConfigPlace, ConfigSpec } from './types.js'

export type Search = Pick<ConfigSpec, 'locate' | 'file' | 'app' | 'cwd' | 'env'>

export function placesOf({ locate = ['cwd', 'parents', 'home', 'xdg'] }: Search): readonly ConfigPlace[] {
  return typeof locate === 'string' ? [locate] : locate
}

function homeOf({ env = process.env }: Search): string {
  const named = process.platform === 'win32' ? env.USERPROFILE || env.HOME : env.HOME || env.USERPROFILE
  return named || process.getBuiltinModule('node:os').homedir()
}

function xdgHomeOf(search: Search): string {
  const { XDG_CONFIG_HOME: named, APPDATA: roaming } = search.env ?? process.env
  // The XDG specification says to ignore a relative path.
  if (named && paths.isAbsolute(named)) return named
  return (process.platform === 'win32' && roaming) || paths.join(homeOf(search), '.config')
}

function startsAtHome(path: string): boolean {
  return path === '~' || path.startsWith('~/') || path.startsWith(`~${paths.sep}`)
}

export function absolute(path: string, search: Search): string {
  return paths.resolve(search.cwd ?? '', startsAtHome(path) ? homeOf(search) + path.slice(1) : path)
}

/** The one file that stands in for the whole search, if there is one. */
export function onlyFile(name: string, search: Search): string | undefined {
  if (search.file !== undefined) return absolute(search.file, search)
  return paths.isAbsolute(name) || startsAtHome(name) ? absolute(name, search) : undefined
}

function upwardsFrom(folder: string): string[] {
  const parent = paths.dirname(folder)
  return parent === folder ? [folder] : [folder, ...upwardsFrom(parent)]
}

/** The paths that a place stands for, nearest first. */
export function candidates(name: string, place: ConfigPlace, search: Search): string[] {
  const undotted = name.replace(/^\.(?![./\\])/, '')
  switch (place) {
    case 'cwd':
      return [paths.join(absolute('.', search), name)]
    case 'parents':
      return upwardsFrom(absolute('.', search)).map((folder) => paths.join(folder, name))
    case 'home':
      return [paths.join(absolute('~', search), name)]
    case 'xdg':
      return [
        absolute(paths.join(xdgHomeOf(search), search.app ?? paths.parse(undotted).name, undotted), search),
      ]
    default:
      return [name, undotted].map((spelling) => paths.join(absolute(place, search), spelling))
  }
}
