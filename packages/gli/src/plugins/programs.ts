// Finds a program in PATH, and says how to start it so that its words arrive as they are.
import { accessSync, constants, readFileSync, statSync } from 'node:fs'
import { delimiter, dirname, isAbsolute, join } from 'node:path'
import { BadCommandLine } from '../errors.js'
import { msg } from '../message.js'
import type { Surroundings } from '../types/io.js'

type Env = Surroundings['env']

export interface Launch {
  readonly program: string
  readonly args: readonly string[]
  /** The arguments are quoted for Windows already. */
  readonly verbatim?: boolean
}

/** The line of a shim that starts its target: the interpreter with its options, if there is one, and the target. */
const CALL = /^(?:endLocal & .* & )?(?:("%_prog%"|[\w.-]+) ([\w =:./-]*))?"%(?:~dp0|dp0%)([^"%]+)" +%\*$/

/** The other lines that npm, pnpm and yarn write. They only look for the interpreter. */
const PREAMBLE = [
  /^(echo off|setlocal|endlocal|goto start|call :find_dp0|exit \/b( %errorlevel%)?|\)( else \()?|(:|rem ).*|)$/i,
  /^set "?(dp0|_prog|pathext|node_path)=/i,
  /^if (exist "[^"]+\.exe"|not defined node_path) \($/i,
  /^"%~dp0\\[\w.-]+\.exe" .* %\*$/,
]

/** Relative folders in PATH are left out, so that a typo cannot run a file from the working directory. */
export function findProgram(name: string, env: Env): string | undefined {
  const isWindows = process.platform === 'win32'
  const endings = isWindows ? ['.exe', '.com', '.cmd', '.bat'] : ['']
  // Windows allows quotes around a folder.
  return (isWindows ? (env.PATH ?? env.Path ?? env.path ?? '').replaceAll('"', '') : (env.PATH ?? ''))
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
  const [call = '', ...others] = text
    .split('\n')
    .map((line) => line.trim().replace(/^@/, ''))
    .filter((line) => !PREAMBLE.some((pattern) => pattern.test(line)))
  const [, named, options = '', path] = CALL.exec(call) ?? []
  if (path === undefined || others.length > 0) return undefined
  const target = join(dirname(file), path)
  if (named === undefined) return /\.exe$/i.test(target) ? { program: target, args: words } : undefined
  const name = named === '"%_prog%"' ? /"_prog=([\w.-]+)"/.exec(text)?.[1] : named
  const program = name && interpreter(name.replace(/\.exe$/i, ''), dirname(file), env)
  return program ? { program, args: [...(options.match(/\S+/g) ?? []), target, ...words] } : undefined
}

function interpreter(name: string, folder: string, env: Env): string | undefined {
  const found = [join(folder, `${name}.exe`), findProgram(name, env)].find(
    (candidate) => candidate?.endsWith('.exe') && isExecutable(candidate),
  )
  return found ?? (name === 'node' ? process.execPath : undefined)
}

/** Inside quotes, cmd.exe still expands variables and ends at a line break. Such a word is refused, not changed. */
function batchLaunch(file: string, words: readonly string[], env: Env): Launch {
  if ([file, ...words].some((word) => /[%\r\n]/.test(word))) {
    throw new BadCommandLine(
      msg('{file} is a batch file, which cannot be given a % or a line break as text', { file }),
    )
  }
  // A doubled quote keeps cmd.exe inside the quotes, and a program reads it as one.
  const line = [file, ...words].map((word) => `"${word.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`).join(' ')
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
