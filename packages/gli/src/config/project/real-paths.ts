// Where a path leads in the file system, which a clone's symbolic links can make differ from what it reads like.

// An import of these takes a millisecond more.
const { readlinkSync, realpathSync } = process.getBuiltinModule('node:fs')
const { basename, dirname, isAbsolute, join, relative, sep } = process.getBuiltinModule('node:path')

/** The limit of Linux, which ends a loop of links. */
const MOST_LINKS = 40

/** The path with every link followed. Its end need not exist, and neither need the target of a link. */
export function realPath(path: string, budget = { links: MOST_LINKS }): string {
  const missing: string[] = []
  for (let start = path; ; start = dirname(start)) {
    const real = attempt(() => realpathSync.native(start))
    if (real !== undefined || dirname(start) === start)
      return join(real ?? start, missing.reverse().join(sep))
    const link = budget.links > 0 ? attempt(() => readlinkSync(start)) : undefined
    if (link !== undefined) {
      budget.links--
      // `join` would drop a `..` together with the link before it.
      const target = isAbsolute(link) ? link : dirname(start) + sep + link
      return join(realPath(target, budget), missing.reverse().join(sep))
    }
    missing.push(basename(start))
  }
}

function attempt(find: () => string): string | undefined {
  try {
    return find()
  } catch {
    return undefined
  }
}

/** Whether a path is the folder or lies below it, going by its text. */
export function holds(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}
