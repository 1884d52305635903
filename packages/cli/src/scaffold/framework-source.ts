import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { BadCommandLine, type Context } from 'gli-ts'
import { frameworkPackage, packageOf } from '../installed-package.js'
import { pack } from './pack.js'

/** Where a project gets gli-ts. */
export interface FrameworkSource {
  /** What stands in `devDependencies`. */
  readonly spec: string
  /** The file of the project that `spec` names, if it names one. */
  readonly tarball?: { readonly path: string; readonly content: Uint8Array }
}

/** What npm takes for a path: a `file:` spec, one that starts as paths do, or a tarball that is no URL. */
const LOCAL = /^(file:|\.|~\/|[/\\]|[a-z]:[/\\]|[^:]*\.(tgz|tar|tar\.gz)$)/i

/**
 * Follows `--from`. Without it the project gets a copy of the running gli-ts: a link would break on another machine,
 * or as soon as npx clears its cache.
 */
export function frameworkSource(
  from: string | undefined,
  { cwd, env }: Pick<Context, 'cwd' | 'env'>,
): FrameworkSource {
  if (from === undefined) {
    const framework = frameworkPackage()
    const command = packageOf(fileURLToPath(import.meta.url)) ?? framework
    const path = `vendor/gli-ts-${framework.manifest.version}.tgz`
    return { spec: `file:${path}`, tarball: { path, content: pack(framework, command) } }
  }
  if (from.trim() === '') throw new BadCommandLine('--from needs a git URL, a tarball or a folder')
  if (!LOCAL.test(from)) return { spec: from }

  // npm would read a relative path from the project, not from where it was typed.
  const typed = from.startsWith('file://') ? fileURLToPath(from) : from.replace(/^file:/, '')
  const path = typed.startsWith('~/') ? resolve(env.HOME ?? homedir(), typed.slice(2)) : resolve(cwd, typed)
  if (!existsSync(path)) throw new BadCommandLine(`--from names ${path}, which does not exist`)
  return { spec: `file:${path}` }
}
