import type { Invocation } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import type { RunContext } from '../types/context.js'
import type { ResultOutput } from './result-output.js'

/** One command's result on its way to stdout. */
export interface Job {
  readonly run: RunView
  readonly invocation: Invocation
  readonly contextAt: (depth?: number) => RunContext
  readonly output: ResultOutput
}

/** The command as messages name it, such as `'git remote add'`. */
export function nameOf({ levels }: Invocation, depth = levels.length - 1): string {
  return `'${levels
    .slice(0, depth + 1)
    .map(({ command }) => command.names[0])
    .join(' ')}'`
}

export function isStream(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator] === 'function'
}
