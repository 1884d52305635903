import type * as wide from '../wide.js'

/**
 * Loading string-width takes longer than starting a whole command-line app, so it waits for the first text that
 * needs it. Rendering is synchronous, which leaves `require` as the only way to load it that late. Node keeps the module.
 */
export function loadWide(): typeof wide {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)('./wide.js')
}
