// The folders that the config files of a run by `runApp` may lie in.
import { realpathSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { dirname, isAbsolute, resolve } from 'node:path'
import type { Route } from '@gli-ts/tree'
import type { RunView } from '../../run/view.js'
import { holds } from '../project/real-paths.js'

/** The folders that the test gave, and those of the `declared` paths that only a test can have made. */
export function boundsOf(run: RunView, given: Route['given'], declared: readonly string[]): string[] {
  const { confinedTo = [], env = {}, cwd = '' } = run.io
  const { cwd: moved, configFile } = run.surroundings.prepared ?? {}
  const named = [...given.values(), Object.values(env)]
    .flat()
    .flatMap((text) => (typeof text === 'string' ? resolve(cwd, text) : []))
  const prepared = [moved, configFile].flatMap((path) => path ?? [])
  return [
    ...confinedTo,
    ...prepared.filter((path) => named.includes(path)),
    ...[...declared, ...prepared, env.XDG_CONFIG_HOME ?? ''].filter(isScratch),
    ...branchBeside(resolve(cwd), env.HOME ?? ''),
  ]
}

/** The bounds with the file that `cause` refused to extend, if a file of the test's names it or a test made it. */
export function widened(within: readonly string[], cause: unknown): string[] | undefined {
  const { reason, facts } = Object(cause) as {
    reason?: string
    facts?: { path?: string; relative?: boolean }
  }
  const path = reason === 'extends-outside' ? facts?.path : undefined
  return path && !within.includes(path) && (facts?.relative || isScratch(path))
    ? [...within, path]
    : undefined
}

/** Whether a variable came along in `{ ...process.env, HOME }`, and so names a file of the developer's. */
export function isInherited({ io: { env = {} } }: RunView, variable: string): boolean {
  const value = env[variable] ?? ''
  return (
    value === process.env[variable] && env.HOME !== process.env.HOME && isAbsolute(value) && !isScratch(value)
  )
}

/** A test that lays out `project/src` and `home` in one scratch folder has given `project` too. */
function branchBeside(folder: string, home: string): string[] {
  const parent = dirname(folder)
  if (holds(folder, home) || !isScratch(parent)) return []
  return holds(parent, home) ? [folder] : branchBeside(parent, home)
}

/** Whether a path lies in the temp folder, and has nothing to do with the developer's home. */
function isScratch(path: string): boolean {
  const temps = spellingsOf(tmpdir)
  const isOwn = (home: string): boolean =>
    holds(path, home) || (holds(home, path) && !temps.some((temp) => holds(home, temp) && !holds(temp, home)))
  const isInTemp = isAbsolute(path) && temps.some((temp) => holds(temp, path) && !holds(path, temp))
  return isInTemp && !spellingsOf(homedir).some(isOwn)
}

/** A folder of the system, as it is named and without links. */
function spellingsOf(find: () => string): string[] {
  try {
    return [find(), realpathSync(find())]
  } catch {
    return []
  }
}
