// The folders that a search starts from. A process can lack any of them.
import { fs, paths } from './builtins.js'
import { ConfigError } from './error.js'
import { type Message, msg } from './message.js'
import type { ConfigSpec } from './types.js'

export type Surroundings = Pick<ConfigSpec, 'cwd' | 'env'>

/** Why a path has no absolute form. */
export function missingStart(path: string): [reason: string, why: Message] {
  return startsAtHome(path)
    ? ['no-home', msg('there is no home folder; set HOME')]
    : ['no-cwd', msg('the working directory does not exist any more')]
}

export function attempt(find: () => string): string | undefined {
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

/**
 * Like `path.resolve`, but `..` leads where the system would go. If `link` points to `/data/conf`, then `link/../c.yml`
 * is `/data/c.yml`, not `./c.yml`. Windows itself goes by the text.
 */
function resolveLikeSystem(cwd: string, path: string): string {
  const whole = paths.isAbsolute(path) ? path : `${cwd || '.'}/${path}`
  const names = whole.split('/')
  if (process.platform === 'win32' || !names.includes('..')) return paths.resolve(cwd, path)
  const isLink = (at: string): boolean => fs.lstatSync(at, { bigint: true }).isSymbolicLink()
  const real = (at: string): string => attempt(() => (isLink(at) ? fs.realpathSync.native(at) : at)) ?? at
  const start = paths.isAbsolute(whole) ? '/' : process.cwd()
  return paths.resolve(names.reduce((at, name) => paths.join(name === '..' ? real(at) : at, name), start))
}

/** The same for all paths to one entry of a folder. If that entry is a link, it is not followed. */
export function entryOf(path: string): string {
  return attempt(() => paths.join(fs.realpathSync.native(paths.dirname(path)), paths.basename(path))) ?? path
}

/** The absolute form of a path, unless it starts at a home folder or working directory that is not there. */
export function resolved(path: string, surroundings: Surroundings): string | undefined {
  const home = startsAtHome(path) ? homeOf(surroundings) : ''
  if (home === undefined) return undefined
  return attempt(() => resolveLikeSystem(surroundings.cwd ?? '', home ? home + path.slice(1) : path))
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
  const [reason, cause] = missingStart(file)
  throw new ConfigError('CONFIG_NOT_FOUND', msg('cannot find the file: {cause}', { cause }), { file, reason })
}
