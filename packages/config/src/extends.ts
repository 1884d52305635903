// The key `extends`, which names files whose values lie below the file's own. Those are its bases.
import type { BigIntStats } from 'node:fs'
import { fs, paths } from './builtins.js'
import { ConfigError, type ConfigErrorCode } from './error.js'
import type { Finder } from './finder.js'
import { attempt, entryOf, isInside, resolved, startsAtHome } from './folders.js'
import { MAX_BYTES, MAX_VALUES } from './limits.js'
import { type Message, msg } from './message.js'
import { causeOf, systemCode } from './system-errors.js'
import { type ConfigNode, isUnset } from './tree.js'
import type { ConfigFile, ConfigSpec } from './types.js'

const KEY = 'extends'
const MAX_BASES = 100

/** One name under `extends`, and where it stands. */
interface Reference {
  readonly name: string
  readonly file: string
  readonly line: number | undefined
}

function refusal(
  { file, line }: Omit<Reference, 'name'>,
  code: ConfigErrorCode,
  reason: string,
  message: Message,
  facts?: ConfigError['facts'],
): ConfigError {
  return new ConfigError(code, message, { file, line, key: KEY, reason, facts })
}

function referencesIn({ path: file, root }: ConfigFile): Reference[] {
  const entry = root.entries.findLast(({ key, node }) => key === KEY && !isUnset(node))
  const items = entry?.node.kind === 'list' ? entry.node.items : entry ? [entry.node] : []
  return items
    .filter((item) => !isUnset(item))
    .map((item) => {
      const place = { file, line: item === entry?.node ? entry.line : item.line }
      if (item.kind !== 'scalar' || typeof item.value !== 'string' || !/^[^\0\r\n]+$/.test(item.value))
        throw refusal(
          place,
          'CONFIG_SHAPE',
          'extends-invalid',
          msg('"extends" takes a path, or a list of paths'),
        )
      // A URL may hold a password, so it is not repeated.
      if (/^[a-z][a-z\d+.-]+:\/\//i.test(item.value))
        throw refusal(
          place,
          'CONFIG_SHAPE',
          'extends-invalid',
          msg('"extends" takes paths of files, not URLs'),
        )
      return { ...place, name: item.value }
    })
}

/** A linked file, as from a folder of dotfiles, may mean a file beside the link or beside the real file. */
function pathOf({ name, file }: Reference, { env }: ConfigSpec<unknown>): string {
  const from = (start: string): string => resolved(name, { cwd: paths.dirname(start), env }) ?? name
  const besideLink = from(file)
  if (fs.existsSync(besideLink)) return besideLink
  const besideReal = from(attempt(() => fs.realpathSync.native(file)) ?? file)
  return fs.existsSync(besideReal) ? besideReal : besideLink
}

/** `file` may lie anywhere, and so may what lies in its folder. */
function checkBounds(reference: Reference, path: string, top: ConfigFile, spec: ConfigSpec<unknown>): void {
  if (!spec.within) return
  const folders = [...spec.within, ...(spec.file === undefined ? [] : [paths.dirname(top.path)])]
  if (folders.some((folder) => isInside(resolved(folder, spec) ?? folder, path))) return
  const relative = !paths.isAbsolute(reference.name) && !startsAtHome(reference.name)
  const message = msg('it extends {path}, which lies outside the folders that are allowed', { path })
  throw refusal(reference, 'CONFIG_READ', 'extends-outside', message, { path, relative })
}

/** Only a regular file will do, since whoever runs the program may not have chosen it. */
function sizeOf(reference: Reference, path: string): number {
  const unusable = (cause: Message | string): ConfigError => {
    const message = msg('it extends {path}, which cannot be read: {cause}', { path, cause })
    return refusal(reference, 'CONFIG_READ', 'extends-unreadable', message, { path })
  }
  let stats: BigIntStats
  try {
    stats = fs.statSync(path, { bigint: true })
    fs.accessSync(path, fs.constants.R_OK)
  } catch (error) {
    if (!['ENOENT', 'ENOTDIR'].includes(systemCode(error) ?? '')) throw unusable(causeOf(error)[1])
    const message = msg('it extends {path}, which does not exist', { path })
    throw refusal(reference, 'CONFIG_NOT_FOUND', 'extends-not-found', message, { path })
  }
  if (stats.isFile()) return Number(stats.size)
  throw unusable(stats.isDirectory() ? msg('it is a folder') : msg('it is not a regular file'))
}

function countOf(node: ConfigNode): number {
  if (node.kind === 'scalar') return 1
  const members = node.kind === 'list' ? node.items : node.entries.map((entry) => entry.node)
  return members.reduce((sum, member) => sum + countOf(member), 1)
}

/**
 * The file and all its bases, the winning one first. Of a list, the later wins. A base that several files share comes
 * once, below all of them: if `app` extends `[a, b]` and both extend `common`, the order is `app`, `b`, `a`, `common`.
 */
export async function withBases(
  top: ConfigFile,
  spec: ConfigSpec<unknown>,
  finder: Finder,
): Promise<ConfigFile[]> {
  const lowestFirst: ConfigFile[] = []
  /** What has been read, and whether as a project file. */
  const done = new Map<string, boolean>()
  const total = { files: 0, bytes: 0, values: 0 }

  function checkTotal(reference: Reference): void {
    if (total.files > MAX_BASES) {
      const message = msg('it extends too many files: the limit is {limit}', { limit: MAX_BASES })
      throw refusal(reference, 'CONFIG_LIMIT', 'too-many-files', message, { limit: MAX_BASES })
    }
    if (total.bytes <= MAX_BYTES && total.values <= MAX_VALUES) return
    const message = msg(
      'the files that it extends are too large: together, the limit is 4 MiB and 250,000 values',
    )
    throw refusal(reference, 'CONFIG_LIMIT', 'extends-too-large', message)
  }

  async function visit(file: ConfigFile, chain: readonly string[]): Promise<void> {
    for (const reference of referencesIn(file)) {
      const path = pathOf(reference, spec)
      checkBounds(reference, path, top, spec)
      const size = sizeOf(reference, path)
      const entry = entryOf(path)
      const start = chain.findIndex((outer) => entryOf(outer) === entry)
      if (start >= 0) {
        const files = [...chain.slice(start), path]
        const message = msg('these files extend each other in a loop: {files}', { files: files.join(' -> ') })
        throw refusal(reference, 'CONFIG_SHAPE', 'extends-loop', message, { files })
      }
      const project = file.project !== undefined && !finder.isUsersOwn(path) ? file.project : undefined
      if (done.has(entry) && (project || !done.get(entry))) continue
      done.set(entry, project !== undefined)
      total.files++
      total.bytes += size
      checkTotal(reference)
      const base = await finder.read(path)
      total.values += countOf(base.root)
      checkTotal(reference)
      await visit({ ...base, extendedBy: file.path, ...(project && { project }) }, [...chain, path])
    }
    const { [KEY]: _, ...data } = file.data
    lowestFirst.push({ ...file, data })
  }

  await visit(top, [top.path])
  return eachOnce(lowestFirst).reverse()
}

/** Keeps the first of each file. What the user's own file leads to is no project file, whatever else does. */
export function eachOnce(files: readonly ConfigFile[]): ConfigFile[] {
  const kept = new Map<string, ConfigFile>()
  for (const file of files) {
    const entry = entryOf(file.path)
    const first = kept.get(entry) ?? file
    const { project: _, ...asOwn } = first
    kept.set(entry, first.project && !file.project ? asOwn : first)
  }
  return [...kept.values()]
}
