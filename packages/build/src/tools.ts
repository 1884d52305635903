import { createRequire } from 'node:module'
import { BuildError } from './error.js'

export type Esbuild = typeof import('esbuild')

/** For each call of esbuild. It would otherwise write `<\/script`, which a regular expression's `source` shows. */
export const NOT_FOR_HTML = { supported: { 'inline-script': false } } as const

const OLDEST_ESBUILD = '0.25.0'

export function loadEsbuild(entry: string): Esbuild {
  const esbuild: Esbuild = createRequire(entry)(findPeer('esbuild', entry))
  if (esbuild.version.localeCompare(OLDEST_ESBUILD, 'en', { numeric: true }) < 0) {
    throw new BuildError(
      `this needs esbuild ${OLDEST_ESBUILD} or later, not ${esbuild.version}; run: npm install --save-dev esbuild@latest`,
    )
  }
  return esbuild
}

/** The file of the project's copy of an optional peer, or else of the one beside this command. */
export function findPeer(name: string, entry: string): string {
  for (const importer of [entry, import.meta.url]) {
    try {
      return createRequire(importer).resolve(name)
    } catch {
      // The next place may have it.
    }
  }
  throw new BuildError(
    `${name} is not installed, and this build needs it; run: npm install --save-dev ${name}`,
  )
}
