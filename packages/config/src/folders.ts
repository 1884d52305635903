// The folders that a search starts from. A process can lack any of them.
import { paths } from './builtins.js'
import { ConfigError } from './error.js'
import type { ConfigSpec } from './types.js'

export type Surroundings = Pick<ConfigSpec, 'cwd' | 'env'>

export const NO_HOME = 'there is no home folder; set HOME'
export const NO_CWD = 'the working directory does not exist any more'

function attempt(find: () => string): string | undefined {
  try {
    return find() || undefined
  } catch {
    return undefined
  }
}

export function homeOf({ env = process.env }: Surroundings): string | undefined {
  const named = process.platform === 'win32' ? env.USERPROFILE || env.HOME : env.HOME || env.USERPROFILE
  return named || attempt(() => process.getBuiltinModule('node:os').homedir())
}

export function startsAtHome(path: string): boolean {
  return path === '~' || path.startsWith('~/') || path.startsWith(`~${paths.sep}`)
}

/** The absolute form of a path, unless it starts at a home folder or working directory that is not there. */
export function resolved(path: string, surroundings: Surroundings): string | undefined {
  const home = startsAtHome(path) ? homeOf(surroundings) : ''
  if (home === undefined) return undefined
  return attempt(() => paths.resolve(surroundings.cwd ?? '', home ? home + path.slice(1) : path))
}

export function xdgHomeOf({ env = process.env }: Surroundings): string {
  // The XDG specification says to ignore a relative path.
  if (env.XDG_CONFIG_HOME && paths.isAbsolute(env.XDG_CONFIG_HOME)) return env.XDG_CONFIG_HOME
  return (process.platform === 'win32' && env.APPDATA) || '~/.config'
}

/** The folders in which an administrator keeps the settings of all users. */
export function xdgSystemFoldersOf({ env = process.env }: Surroundings): string[] {
  const listed = env.XDG_CONFIG_DIRS || (process.platform === 'win32' ? '' : '/etc/xdg')
  return listed.split(paths.delimiter).filter((folder) => paths.isAbsolute(folder))
}

export function upwardsFrom(folder: string): string[] {
  const parent = paths.dirname(folder)
  return parent === folder ? [folder] : [folder, ...upwardsFrom(parent)]
}

export function isInside(folder: string, path: string): boolean {
  const way = paths.relative(folder, path)
  return way.split(paths.sep)[0] !== '..' && !paths.isAbsolute(way)
}

/** The absolute form of a file that was asked for by name. */
export function absolute(file: string, surroundings: Surroundings): string {
  const path = resolved(file, surroundings)
  if (path !== undefined) return path
  const reason = startsAtHome(file) ? NO_HOME : NO_CWD
  throw new ConfigError('CONFIG_NOT_FOUND', `cannot find the file: ${reason}`, { file })
}
