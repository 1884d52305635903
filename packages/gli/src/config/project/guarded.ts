import type { Invocation, Level } from '@gli-ts/tree'
import type { Node } from '../../definition/definition.js'

/** Whether a command destroys something or asks first, so that its user must know what steers it. */
export function needsNotice({ command }: Level): boolean {
  return command.effect === 'destructive' || (command as Node).confirm !== undefined
}

/** Whether a line runs such a command, itself or in its chain. */
export function isGuarded(invocation: Invocation | undefined): boolean {
  return Boolean(
    invocation && (needsNotice(invocation.levels.at(-1) as Level) || invocation.chain?.some(isGuarded)),
  )
}
