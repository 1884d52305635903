// Finds a program in PATH, and says how to start it so that its words arrive as they are.
import { accessSync, constants, readFileSync, statSync } from 'node:fs'
import { delimiter, dirname, isAbsolute, join } from 'node:path'
import { BadCommandLine } from '../errors.js'
import type { Surroundings } from '../types/io.js'

type Env = Surroundings['env']

export interface Launch {
  readonly program: string
  readonly args: readonly string[]
  /** The arguments are quoted for Windows already. */
  readonly verbatim?: boolean
}

/** The last line of a shim that npm, pnpm or yarn installs: the interpreter with its options, if any, and the target. */
const SHIM = /(?:(?:"%_prog%"|\bnode) +([^"\r\n]*))?"%(?:~dp0|dp0%)\\([^"\r\n]+)" +%\*\s*\)?\s*$/

/** Relative folders in PATH are left out, so that a typo cannot run a file from the working directory. */
export function findProgram(name: string, env: Env): string | undefined {
  const endings = process.platform === 'win32' ? ['.exe', '.com', '.cmd', '.bat'] : ['']
  return (env.PATH ?? env.Path ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find(isExecutable)
}

export function launchOf(file: string, words: readonly string[], env: Env): Launch {
  if (process.platform !== 'win32' || !/\.(cmd|bat)$/.test(file)) return { program: file, args: words }
  return shimLaunch(file, words, env) ?? batchLaunch(file, words, env)
}

/** cmd.exe reads a shim's words twice, and cannot carry a line break. So this starts what the shim would. */
function shimLaunch(file: string, words: readonly string[], env: Env): Launch | undefined {
  const text = readFileSync(file, 'utf8')
  const [, options, path] = SHIM.exec(text) ?? []
  if (path === undefined) return undefined
  const target = join(dirname(file), path)
  if (options === undefined) return /\.exe$/i.test(target) ? { program: target, args: words } : undefined
  if (text.includes('%_prog%') && !text.includes('"_prog=node"')) return undefined
  const node = [join(dirname(file), 'node.exe'), findProgram('node', env)].find(
    (candidate) => candidate?.endsWith('.exe') && isExecutable(candidate),
  )
  return { program: node ?? process.execPath, args: [...(options.match(/\S+/g) ?? []), target, ...words] }
}

/** Inside quotes, cmd.exe still expands variables and ends at a line break. Such a word is refused, not changed. */
function batchLaunch(file: string, words: readonly string[], env: Env): Launch {
  if ([file, ...words].some((word) => /["%\r\n]/.test(word))) {
    throw new BadCommandLine(
      `${file} is a batch file, which cannot be given a quote, a % or a line break as text`,
    )
  }
  const line = [file, ...words].map((word) => `"${word.replace(/\\+$/, '$&$&')}"`).join(' ')
  const program = env.ComSpec ?? process.env.ComSpec ?? 'cmd.exe'
  return { program, args: ['/d', '/v:off', '/s', '/c', `"${line}"`], verbatim: true }
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK)
    return statSync(file).isFile()
  } catch {
    return false
  }
}
