import type { Command } from '@gli-ts/tree'

/** Whether an expanded command only holds text to read: it has a long description, and nothing to run in or below it. */
export function isTopic({ longDesc, runnable, commands }: Command): boolean {
  return Boolean(longDesc) && !runnable && !commands?.length
}
