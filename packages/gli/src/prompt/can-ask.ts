import type { Node } from '../definition/definition.js'

export function canAsk({ confirm, options, args }: Node): unknown {
  return confirm || options?.some(hasPrompt) || args?.some(hasPrompt)
}

export function hasPrompt({ prompt }: { readonly prompt?: unknown }): unknown {
  return prompt
}
