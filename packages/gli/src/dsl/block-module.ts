import type { AnyBlock } from '../definition/definition.js'

/** The function that a command or plugin module exports. */
export function defaultExport(module: unknown): AnyBlock {
  const exported = (module as { default?: unknown } | undefined)?.default
  if (typeof exported !== 'function') throw new Error('its module must export a function as default')
  return exported as AnyBlock
}
