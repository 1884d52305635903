import type { Source } from '@gli-ts/tree'
import { GliError } from '../errors.js'
import { msg } from '../message.js'
import type { Surroundings } from '../types/io.js'

// `getBuiltinModule` skips the ES module wrapper that an import of a built-in has to make.

/** Replaces a leading `~` with the home folder: the same one in which config files are looked for. */
export function expandHome(path: string, env: Surroundings['env']): string {
  if (!/^~($|[/\\])/.test(path)) return path
  const home =
    (process.platform === 'win32' && env.USERPROFILE) || env.HOME || env.USERPROFILE || accountHome()
  if (!home)
    throw new GliError(msg("there is no home folder for '{path}'; set HOME", { path }), 'NO_FOLDER', 1)
  return home + path.slice(1)
}

function accountHome(): string {
  try {
    return process.getBuiltinModule('node:os').homedir()
  } catch {
    return ''
  }
}

/** The value of a `path`: absolute, from the config file that holds it or else the working directory. `-` stays. */
export function absolutePath(path: string, source: Source, surroundings: Surroundings): string {
  if (path === '-') return path
  const { dirname, resolve } = process.getBuiltinModule('node:path')
  const whole = expandHome(path, surroundings.env)
  // The working directory may be gone, so it is asked for only where it counts. On Windows it lends `\x` its drive.
  const isAbsolute = whole[0] === '/' && process.platform !== 'win32'
  const start = isAbsolute ? '' : source.kind === 'config' ? dirname(source.file) : surroundings.cwd
  const folded = resolve(start, whole)
  // `link/..` is the folder above the link's target, which only the file system knows.
  const [head] = /^[./]*[^./].*\/\.\.(?=\/|$)/s.exec(whole) ?? []
  if (!head) return folded
  const {
    existsSync,
    realpathSync: { native: real },
  } = process.getBuiltinModule('node:fs')
  try {
    const followed = resolve(real(`${start}/${head}`) + whole.slice(head.length))
    return real(followed) === (existsSync(folded) && real(folded)) ? folded : followed
  } catch {
    return folded
  }
}
