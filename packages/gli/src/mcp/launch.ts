import { type Launch, ownProgram } from '@gli-ts/mcp'
import { msg } from '../message.js'
import type { RunView } from '../run/view.js'
import { printable } from '../text/quote.js'
import { isStable, placesOf, shimOf, stablePath } from './stable-path.js'

/** Node's options that name a file or a module, which it looks for from the working directory. */
const LOCATING = /^(-r|--(require|import|loader|experimental-loader|env-file|env-file-if-exists))$/

/** What a server under Deno cannot do without. A host could not answer Deno's prompt for them. */
const DENO_NEEDS = ['--allow-read', '--allow-env', '--allow-run']

/** What starts this program in any folder, and after an upgrade. */
export function portableProgram(run: RunView): Launch {
  const { command, args } = ownProgram()
  const words = withDenoNeeds(run, withLocatedFiles(args))
  // A run with streams of its own, as in a test, is not the program that this process was installed as.
  return run.io.stdout ? { command, args: words } : withStablePaths(run, { command, args: words })
}

function withStablePaths(run: RunView, { command, args }: Launch): Launch {
  const { basename, resolve } = process.getBuiltinModule('node:path')
  const { env } = run.surroundings.unprepared()
  const name = run.app.names[0] as string
  const onPath = (path: string): string[] => placesOf([basename(path), name], env.PATH ?? env.Path)
  const own = args.at(-1) === process.argv[1] ? args.at(-1) : undefined
  // Deno looks for a script's imports beside the link that names it.
  const script = own && stablePath(own, 'deno' in process.versions ? [] : onPath(own))
  const shim = script && !isStable(script) && args.length === 1 && shimOf(script, onPath(name))
  if (shim) return { command: shim, args: [] }
  // Node resolves the link through which it was started, but keeps that in `argv0`.
  const runtime = stablePath(command, [resolve(process.argv0), ...onPath(command)])
  const launch = { command: runtime, args: script ? args.with(-1, script) : args }
  const path = [launch.command, script].find((each) => each && !isStable(each))
  if (path)
    run.warn(
      msg('an upgrade may remove {path}; if it does, run this command again', { path: printable(path) }),
    )
  return launch
}

function withDenoNeeds(run: RunView, args: readonly string[]): readonly string[] {
  if (!('deno' in process.versions) || args[0] !== 'run' || args.includes('--allow-all')) return args
  const lacking = DENO_NEEDS.filter((flag) => !args.includes(flag))
  if (lacking.length > 0) {
    const flags = lacking.join(' ')
    run.warn(msg('the server needs {flags}; add any other permission that its commands need', { flags }))
  }
  return args.toSpliced(1, 0, ...lacking)
}

function withLocatedFiles(args: readonly string[]): string[] {
  return args.map((word, place) => {
    const before = args[place - 1] ?? ''
    if (LOCATING.test(before)) return located(before, word)
    const [, option = '', value = ''] = /^(.*?)=(.*)$/s.exec(word) ?? []
    return LOCATING.test(option) ? `${option}=${located(option, value)}` : word
  })
}

function located(option: string, name: string): string {
  const { resolve, isAbsolute } = process.getBuiltinModule('node:path')
  if (option.startsWith('--env-file')) return resolve(name)
  try {
    const found = process.getBuiltinModule('node:module').createRequire(resolve('index.js')).resolve(name)
    const file = isAbsolute(found) ? stablePath(found, []) : found
    const takesUrl = option !== '-r' && option !== '--require' && isAbsolute(file)
    return takesUrl ? process.getBuiltinModule('node:url').pathToFileURL(file).href : file
  } catch {
    // A URL needs no folder.
    return name
  }
}
