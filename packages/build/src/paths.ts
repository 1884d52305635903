import { realpathSync, statSync } from 'node:fs'
import { basename, dirname, extname, isAbsolute, join, relative, sep } from 'node:path'
import { BuildError } from './error.js'

/** The path from `folder` to `path`, with forward slashes, as a build stores it for any system. */
export function portablePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/')
}

/** Whether `path` is `folder` or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

export function isDependency(path: string): boolean {
  return path.split(/[/\\]/).includes('node_modules')
}

/** esbuild follows links, so every path that is compared with its own must too. The path need not exist yet. */
export function realPath(path: string): string {
  try {
    return realpathSync(path)
  } catch (error) {
    if (dirname(path) === path) throw new BuildError(`cannot reach ${path}: ${(error as Error).message}`)
    return join(realPath(dirname(path)), basename(path))
  }
}

/** What lies at a path, if anything can. */
export function kindAt(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path)
    return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : undefined
  } catch {
    return undefined
  }
}

export function isScript(path: string): boolean {
  return ['.js', '.mjs', '.cjs'].includes(extname(path))
}

/** `a.js` gives `a.ts`, and `a.mjs` gives `a.mts`. Any other name stays. */
export function asTypeScript(path: string): string {
  return path.endsWith('js') ? `${path.slice(0, -'js'.length)}ts` : path
}

/** Whether a file holds code, in any language that esbuild reads. */
export function isCode(path: string): boolean {
  return isScript(path) || ['.ts', '.mts', '.cts', '.tsx', '.jsx'].includes(extname(path))
}

/** A build is made to be published, and a hidden file such as `.env` may hold secrets. */
export function isLeftOut(name: string): boolean {
  return name === 'node_modules' || (name.startsWith('.') && name !== '..')
}

/** Whether Node would run a file. Data, such as JSON, is bundled from any package. */
export function isRunnable(file: string): boolean {
  return isCode(file) || ['', '.node'].includes(extname(file))
}
