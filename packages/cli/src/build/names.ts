import { resolve } from 'node:path'
import { packageOf } from '../installed-package.js'

/** esbuild starts the code of each module with its path. */
const MODULE_START = /^(?=\/\/ .+\.[cm]?[jt]sx?$)/m

/**
 * esbuild keeps the names of functions by calls of `__name`, which every run pays for. Of gli-ts, only the classes need
 * theirs. `Object` gives back its first argument, and has the same length, so the source map holds.
 */
export function withoutFrameworkNames(code: string, cwd: string): string {
  const modules = code.split(MODULE_START).map((module) => {
    const path = /^\/\/ (.+)/.exec(module)?.[1]
    const owner = path ? packageOf(resolve(cwd, path))?.manifest.name : undefined
    return owner === 'gli-ts' || owner?.startsWith('@gli-ts/')
      ? module.replace(/^ *__name\((?!this,)\S+, "\S+"\);$/gm, '').replaceAll('*/ __name(', '*/ Object(')
      : module
  })
  return modules.join('')
}
