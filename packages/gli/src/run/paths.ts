import type { Source } from '@gli-ts/tree'
import type { Surroundings } from '../types/io.js'

// `getBuiltinModule` skips the ES module wrapper that an import of a built-in has to make.

/** Replaces a leading `~` with the home folder. */
export function expandHome(path: string, env: Surroundings['env']): string {
  if (!/^~($|[/\\])/.test(path)) return path
  const home = env.HOME || env.USERPROFILE || process.getBuiltinModule('node:os').homedir()
  return home + path.slice(1)
}

/** The value of a `path`: absolute, from the config file that holds it or else the working directory. `-` stays. */
export function absolutePath(path: string, source: Source, surroundings: Surroundings): string {
  if (path === '-') return path
  const { dirname, resolve } = process.getBuiltinModule('node:path')
  return resolve(
    source.kind === 'config' ? dirname(source.file) : surroundings.cwd,
    expandHome(path, surroundings.env),
  )
}
