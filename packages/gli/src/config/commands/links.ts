// A clone can bring a symbolic link in place of a config file, so that a write would reach any file of the user's.
import { existsSync } from 'node:fs'
import { dirname, join, normalize, relative, sep } from 'node:path'
import { type Level, spell } from '@gli-ts/tree'
import { GliError } from '../../errors.js'
import { msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { printable } from '../../text/quote.js'
import { COMMANDS, dataNames, fileKeys, optionFor, settable } from '../keys.js'
import { holds, realPath } from '../project/real-paths.js'
import { readTarget, type Target } from './target.js'

/**
 * Refuses to write through a project file that is a link, or lies behind one. A file that would be replaced is always
 * safe from it. One that is edited must lie in the project, or be a config file of this app.
 */
export async function checkLink(run: RunView, root: Level, target: Target, replaces = false): Promise<void> {
  if (!target.isProject) return
  const { file } = target
  const names = [target.name].flat().map((name) => normalize(name))
  const name = names.toSorted((a, b) => b.length - a.length).find((it) => file.endsWith(sep + it))
  const folder = name ? file.slice(0, -name.length) : dirname(file)
  const project = realPath(folder)
  const real = realPath(file)
  if (real === join(project, relative(folder, file))) return
  const facts = { file: printable(file), target: printable(real) }
  if (replaces && existsSync(real)) {
    const message = msg('{file} only links to {target}, which is not replaced; remove the link first', facts)
    throw new GliError(message, 'CONFIG_WRITE', 1)
  }
  if (holds(project, real) && !relative(project, real).split(sep).includes('.git')) return
  // Any program may have a `config.yml`, so a name counts only if it has this program's in it.
  const isOurName = (it: string): boolean =>
    it.includes(run.app.names[0] as string) && real.endsWith(sep + it)
  const isNamedSo = existsSync(real) && names.some(isOurName)
  if (isNamedSo || (await holdsOnlyOurKeys(run, root, target))) return
  const message = msg(
    '{file} links to {target}, which does not look like a config file of this program; remove the link, or use {option} home',
    { ...facts, option: spell('at', run.app) },
  )
  throw new GliError(message, 'CONFIG_WRITE', 1)
}

async function holdsOnlyOurKeys({ app }: RunView, root: Level, target: Target): Promise<boolean> {
  const config = await readTarget(target).catch(() => undefined)
  const keys = Object.keys(config?.data ?? {}).filter((key) => key !== '$schema' && !key.startsWith('x-'))
  const own = [COMMANDS, ...dataNames(app), ...fileKeys(app)]
  return keys.length > 0 && keys.every((key) => own.includes(key) || optionFor(key, settable(root)))
}
