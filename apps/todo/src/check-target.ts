// A project's `.todo.yml` or a symbolic link may have come with a clone. It must not make `todo` append to a file such as ~/.bashrc.
import { existsSync, lstatSync, readlinkSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { BadConfig, type Source } from 'gli-ts'
import { loadConfig } from 'gli-ts/config'
import type { TodoContext } from './root.js'
import { refuseDevice } from './storage/devices.js'
import { readTasks } from './storage/read.js'
import { isScript } from './storage/scripts.js'
import { hasTodoName } from './todo-txt/file-name.js'
import { lookLikeTasks } from './todo-txt/files.js'

type Place = Pick<TodoContext, 'cwd' | 'env'>

const MOST_LINKS = 40

/** Throws unless `file` may be changed. `source` says who named it, or with `isDerived` the file that its name comes from. */
export async function checkTarget(
  place: Place,
  file: string,
  source: Source,
  { isDerived = false } = {},
): Promise<void> {
  refuseDevice(file, { allowPipe: false })
  if (source.kind === 'default') return
  const target = realPathOf(file)
  if (isTodoFile(target)) return
  const named =
    source.kind === 'config' ? [source.file] : source.kind === 'argv' ? await filesWithAliases(place) : []
  const configs = named.filter((each) => isProjectFile(each, place))
  const config = configs.find((each) => !isInProject(target, each))
  if (config) {
    const who =
      source.kind === 'config'
        ? `${config}${source.line ? `:${source.line}` : ''} names it`
        : `an alias in ${config} may have named it`
    throw new BadConfig(
      `will not change ${target}: ${who}, but it is outside that project and does not look like a todo file`,
    )
  }
  const isTrusted = configs.length > 0 || (!isDerived && isFixed(source, place)) || isInOwnFolder(file, place)
  if (isTrusted || isInProject(target, file)) return
  if (lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new BadConfig(
      `will not change ${target}: ${file} is a link to it, but it does not look like a todo file; if you mean it, name it directly`,
    )
}

/** Whether a setting names one file for good, and not whatever has that name in the working directory. */
function isFixed(source: Source, { env }: Place): boolean {
  if (source.kind !== 'env') return source.kind === 'config'
  const path = env[source.variable] ?? ''
  return isAbsolute(path) || path.startsWith('~')
}

/** The user made the links in the home folder itself and in its hidden folders, such as ~/.config. */
function isInOwnFolder(file: string, { env }: Place): boolean {
  const folder = realPathOf(dirname(file))
  return [env.HOME, env.USERPROFILE].some(
    (home) =>
      home && isWithin(realPathOf(home), folder) && /^(\.|$)/.test(relative(realPathOf(home), folder)),
  )
}

function isTodoFile(file: string): boolean {
  if (isScript(file)) return false
  const isText = /\.txt$/i.test(file)
  // A shell loads files that are named after a program, such as ~/.bash_completion.d/todo.
  if (hasTodoName(file) && (isText || !dirname(file).includes(`${sep}.`))) return true
  // A new hidden file, such as ~/.zshenv, may be run by another program.
  if (!existsSync(file)) return isText || !file.includes(`${sep}.`)
  try {
    const entries = readTasks(file)
    return entries.length > 0 ? lookLikeTasks(entries, { countTags: isText }) : isText
  } catch {
    return false
  }
}

/** The words of an alias count as typed, so the source of a value cannot tell them from the user's. */
async function filesWithAliases({ cwd, env }: Place): Promise<string[]> {
  const files: string[] = []
  await loadConfig('.todo.yml', {
    cwd,
    env,
    locate: ['cwd', 'parents'],
    onLocate(_current, { path, data }) {
      if (data.aliases) files.push(path)
    },
  })
  return files
}

/** One that the search found in the working directory or above it, and that is not the user's own. */
function isProjectFile(config: string, { cwd, env }: Place): boolean {
  const folder = realPathOf(dirname(config))
  const isHome = [env.HOME, env.USERPROFILE].some((home) => home && realPathOf(home) === folder)
  const isAbove = isWithin(dirname(config), cwd) || isWithin(folder, realPathOf(cwd))
  return basename(config).startsWith('.todo') && isAbove && !isHome
}

/** Whether a file is in the folder of a project file or link. What is under `.git` did not come with the clone, and git runs some of it. */
function isInProject(file: string, origin: string): boolean {
  const folder = realPathOf(dirname(origin))
  return isWithin(folder, file) && !relative(folder, file).toLowerCase().split(sep).includes('.git')
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

/** Where a write to `path` lands, also if that file or its folder does not exist yet. */
function realPathOf(path: string, links = 0): string {
  if (existsSync(path)) return realpathSync.native(path)
  if (dirname(path) === path) return path
  if (links > MOST_LINKS) throw new Error(`cannot use ${path}: its symbolic links form a loop`)
  const folder = realPathOf(dirname(path), links)
  const file = join(folder, basename(path))
  const isLink = existsSync(join(folder, sep)) && lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()
  if (!isLink) return file
  // Not `resolve`, which would drop `link/..` without following the link.
  const next = readlinkSync(file)
  return realPathOf(isAbsolute(next) ? next : folder + sep + next, links + 1)
}
