// Finds, among the paths that lead to a file, one that is still there after an upgrade.

/** A folder that is named after one version, or that belongs to one shell session, one install or a cache. */
const VERSIONED = /[\\/](?:(?:[^\\/]*[-@])?v?\d+\.\d+\.\d+[^\\/]*|snap[\\/][^\\/]+[\\/]\d+)[\\/]/
const TEMPORARY =
  /[\\/](?:fnm_multishells|_npx|dlx|global[\\/]v\d+[\\/][\da-f-]+|yarn--\d[^\\/]*|bunx-[^\\/]*)[\\/]/

/** Where installers keep a link to the present version, by the path of one version. */
const LINKS: readonly [RegExp, string][] = [
  // pnpm: PROJECT/node_modules/.pnpm/app@1.0.0/node_modules/app, and global/5/.pnpm/app@1.0.0/node_modules/app
  [/(?:[\\/]node_modules)?[\\/]\.(?:pnpm|deno|bun)[\\/][^\\/]+([\\/]node_modules[\\/])/, '$1'],
  // Homebrew
  [/\/Cellar\/([^/]+)\/[^/]+\//, '/opt/$1/'],
  [/^\/snap\/([^/]+)\/\d+\//, '/snap/$1/current/'],
  // fnm, mise and Scoop
  [/([\\/])node-versions[\\/][^\\/]+[\\/]installation/, '$1aliases$1default'],
  [/(\/installs\/[^/]+)\/[^/]+\//, '$1/latest/'],
  [/([\\/]apps[\\/][^\\/]+)([\\/])[^\\/]+/, '$1$2current'],
]

export function isStable(path: string): boolean {
  return !VERSIONED.test(path) && !TEMPORARY.test(path)
}

/** The path to the same file that lasts best: one of `others`, one through an installer's link, or `path` itself. */
export function stablePath(path: string, others: readonly string[]): string {
  const real = realPath(path)
  if (!real) return path
  const linked = [path, real].flatMap((each) => LINKS.map(([from, to]) => each.replace(from, to)))
  // A link outlasts its target, whatever that is called. Where `/bin` only links to `/usr/bin`, neither is better.
  const links = [path, ...others].filter(isLink)
  const same = [...links, path, ...others, ...linked].filter((each) => realPath(each) === real)
  return same.find(isStable) ?? (TEMPORARY.test(path) ? real : path)
}

/** The shell script on `PATH` through which a package manager starts `script`, and which it rewrites on an upgrade. */
export function shimOf(script: string, places: readonly string[]): string | undefined {
  const withinPackage = /.*(\/node_modules\/.*)/s.exec(script)?.[1]
  // On Windows a shim needs a shell, which hosts do not start.
  if (!withinPackage || process.platform === 'win32') return undefined
  return places.find((place) => isStable(place) && smallText(place).includes(withinPackage))
}

/** Where a shell would look for programs of these names. */
export function placesOf(names: readonly string[], searchPath = ''): string[] {
  const { delimiter, isAbsolute, join } = process.getBuiltinModule('node:path')
  // npm adds the folders of the project in which a script runs.
  const folders = searchPath
    .split(delimiter)
    .filter((each) => isAbsolute(each) && !/node_modules[\\/]\.bin/.test(each))
  return folders.flatMap((folder) => names.map((name) => join(folder, name)))
}

function smallText(path: string): string {
  const { readFileSync, statSync } = process.getBuiltinModule('node:fs')
  try {
    const stats = statSync(path)
    return stats.isFile() && stats.size < 65_536 ? readFileSync(path, 'utf8') : ''
  } catch {
    return ''
  }
}

function isLink(path: string): boolean {
  try {
    return process.getBuiltinModule('node:fs').lstatSync(path).isSymbolicLink()
  } catch {
    return false
  }
}

function realPath(path: string): string | undefined {
  try {
    return process.getBuiltinModule('node:fs').realpathSync(path)
  } catch {
    return undefined
  }
}
