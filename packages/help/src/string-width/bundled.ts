import * as wide from '../wide.js'

/** Stands in for `lazy.ts` in the build for bundlers, which cannot see through `createRequire`. */
export function loadWide(): typeof wide {
  return wide
}
