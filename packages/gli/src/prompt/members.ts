import type { Invocation } from '@gli-ts/tree'

/** A command and, if it is a chain, all that it runs, in order. */
export function withMembers(invocation: Invocation): Invocation[] {
  return [invocation, ...(invocation.chain?.flatMap(withMembers) ?? [])]
}
