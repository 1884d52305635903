import { createRequire } from 'node:module'
import { exitNow } from 'gli-ts'

export type Esbuild = typeof import('esbuild')

export interface Postject {
  inject(file: string, name: string, data: Buffer, options: object): Promise<void>
}

const OLDEST_ESBUILD = '0.25.0'

export function loadEsbuild(entry: string): Esbuild {
  const esbuild = loadPeer<Esbuild>('esbuild', entry)
  if (esbuild.version.localeCompare(OLDEST_ESBUILD, 'en', { numeric: true }) < 0) {
    exitNow(
      `this needs esbuild ${OLDEST_ESBUILD} or later, not ${esbuild.version}; run: npm install --save-dev esbuild@latest`,
    )
  }
  return esbuild
}

export function loadPostject(entry: string): Postject {
  return loadPeer('postject', entry)
}

/** The project's copy of an optional peer, or else the one beside this command. */
function loadPeer<Tool>(name: string, entry: string): Tool {
  for (const require of [createRequire(entry), createRequire(import.meta.url)]) {
    try {
      require.resolve(name)
    } catch {
      continue
    }
    return require(name)
  }
  return exitNow(`${name} is not installed, and this build needs it; run: npm install --save-dev ${name}`)
}
