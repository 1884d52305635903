import type stringWidth from 'string-width'

/**
 * Loading string-width takes longer than starting a whole command-line app, so it waits for the first text that
 * needs it. Rendering is synchronous, which leaves `require` as the only way to load it that late.
 */
export function loadStringWidth(): typeof stringWidth {
  const load = process.getBuiltinModule('node:module').createRequire(import.meta.url)
  return load('string-width').default
}
