// Checks what a `prepare` hook returned, and applies it to the run.
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { BadCommandLine, DefinitionError } from '../errors.js'
import { msg } from '../message.js'
import { expandHome } from '../run/paths.js'
import type { RunView } from '../run/view.js'
import { quote } from '../text/quote.js'
import type { Preparation } from '../types/prepare.js'

const KEYS = ['cwd', 'env', 'configFile']

/** Gives the new working directory, if the hook chose one. `hook` names it in errors. */
export function applyChanges({ surroundings }: RunView, hook: string, returned: unknown): string | undefined {
  const changes = checked(hook, returned)
  const { env, prepared } = surroundings
  const absolute = (path: string): string => {
    const expanded = expandHome(path, env)
    return expanded.startsWith('/') ? resolve(expanded) : resolve(surroundings.cwd, expanded)
  }
  const added = Object.entries(changes.env ?? {}).filter(([, value]) => value !== undefined)
  const cwd = changes.cwd ? existingFolder(absolute(changes.cwd)) : undefined
  surroundings.prepared = {
    ...prepared,
    cwd: cwd ?? prepared?.cwd,
    env: added.length > 0 ? { ...env, ...Object.fromEntries(added) } : env,
  }
  // A relative config file starts from the new working directory.
  if (changes.configFile)
    surroundings.prepared = { ...surroundings.prepared, configFile: absolute(changes.configFile) }
  return cwd
}

function checked(hook: string, changes: unknown): Preparation {
  const fail = (mistake: string): never => {
    throw new DefinitionError(`${hook}: ${mistake}`)
  }
  if (changes === undefined || changes === null) return {}
  if (typeof changes !== 'object')
    fail(`the hook gave ${typeof changes}; it gives nothing, or { ${KEYS.join(', ')} }`)
  for (const [key, value] of Object.entries(changes)) {
    if (!KEYS.includes(key)) fail(`the hook gave the key '${key}'; it can give ${KEYS.join(', ')}`)
    const wanted = key === 'env' ? 'object' : 'string'
    if (value !== undefined && typeof value !== wanted) fail(`${key} must be of the type ${wanted}`)
  }
  return changes
}

function existingFolder(path: string): string {
  const folder = quote(path)
  let message = msg('cannot work in {folder}: it is no folder', { folder })
  try {
    if (statSync(path).isDirectory()) return path
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException
    message =
      code === 'ENOENT' || code === 'ENOTDIR'
        ? msg('cannot work in {folder}: there is no such folder', { folder })
        : msg('cannot work in {folder}: it cannot be read ({code})', { folder, code })
  }
  throw new BadCommandLine(message, { code: 'INVALID_VALUE', value: path })
}
