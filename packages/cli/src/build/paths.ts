import { isAbsolute, relative, sep } from 'node:path'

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
