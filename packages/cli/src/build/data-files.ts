import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Part } from './part.js'
import { isWithin, portablePath } from './paths.js'
import { ADDED_PATH, META, OWN_FOLDER, type SourceModule, STRING, stringsIn } from './source-module.js'

const URL_OF_FILE = new RegExp(`(?<=\\bnew URL\\(\\s*)(${STRING}),\\s*${META}\\.url`, 'g')

const PATH_OF_FILE = new RegExp(
  `(?<=\\b(?:join|resolve)\\)?\\(\\s*)${OWN_FOLDER}((?:,\\s*${STRING}(?=\\s*[,)]))+)`,
  'g',
)

export interface DataFiles {
  readonly entry: string
  /** No folder that holds one of these is copied. */
  readonly barred: readonly string[]
  /** The copies, by their names in the build. */
  readonly copies: Map<string, Part>
}

/** Copies the files and folders that a module names from its own place, and gives code that names the copies. */
export function withDataFiles(
  { path, code, warn }: SourceModule,
  { entry, barred, copies }: DataFiles,
): string {
  const leftOut = (original: string): void =>
    warn(
      `${portablePath(dirname(path), original)} is not built in, as no hidden file or node_modules folder is`,
    )
  const copy = (original: string): string | undefined => {
    const stats = statSync(original, { throwIfNoEntry: false })
    const source = original.replace(/\.([cm]?)js$/, '.$1ts')
    if (!stats && existsSync(source))
      warn(
        `${portablePath(dirname(path), source)} is not built in, since nothing imports it; give it a build of its own`,
      )
    if (!stats || [path, entry, ...barred].some((kept) => isWithin(original, kept))) return undefined
    const shown = portablePath(dirname(path), original)
    if (shown.split('/').some(isLeftOut)) {
      leftOut(original)
      return undefined
    }
    if (/\.[cm]?[jt]s$/.test(original)) warn(`${shown} is copied as it is, without what it imports`)
    const place = createHash('sha256')
      .update(portablePath(dirname(entry), original))
      .digest('hex')
    const name = `files/${place.slice(0, 8)}/${basename(original)}`
    addCopies(original, name, copies, leftOut)
    return JSON.stringify(stats.isDirectory() && /[/\\]$/.test(original) ? `${name}/` : name)
  }
  // The lines stay where they are, for the source map.
  const inPlaceOf = (old: string, call: string, name: string | undefined): string =>
    name ? `__gli.${call}(${name})${old.replace(/[^\n]/g, '')}` : old

  return code
    .replace(URL_OF_FILE, (old, literal) => {
      const url = URL.parse(literal.slice(1, -1), pathToFileURL(path).href)
      return url?.protocol === 'file:' && !url.host
        ? inPlaceOf(old, 'fileUrl', copy(fileURLToPath(url)))
        : old
    })
    .replace(PATH_OF_FILE, (old, literals) =>
      inPlaceOf(old, 'file', copy(join(dirname(path), ...stringsIn(literals)))),
    )
    .replace(new RegExp(ADDED_PATH, 'g'), (old, inTemplate, added) =>
      inPlaceOf(old, 'file', copy(join(dirname(path), inTemplate ?? added))),
    )
}

/** A build is made to be published, and a hidden file such as `.env` may hold secrets. */
function isLeftOut(name: string): boolean {
  return /^(\.(?!\.$)|node_modules$)/.test(name)
}

function addCopies(
  original: string,
  name: string,
  copies: Map<string, Part>,
  leftOut: (path: string) => void,
): void {
  const stats = statSync(original, { throwIfNoEntry: false })
  if (stats?.isFile())
    copies.set(name, { content: readFileSync(original), isProgram: (stats.mode & 0o100) > 0 })
  if (!stats?.isDirectory()) return
  for (const child of readdirSync(original).sort()) {
    if (isLeftOut(child)) leftOut(join(original, child))
    else addCopies(join(original, child), `${name}/${child}`, copies, leftOut)
  }
}
