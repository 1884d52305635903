import type { Level } from '@gli-ts/tree'
import type { RunView } from '../run/view.js'
import type { HelpContext } from '../types/help.js'

/** What `onHelp` and `onError` hooks both get, since either can run before the line is resolved. */
export function hookContext(
  { surroundings }: RunView,
  { command, path }: Pick<Level, 'command' | 'path'>,
): HelpContext {
  const { stdin, stdout, stderr, env } = surroundings
  return {
    command: { name: command.names[0] as string, path },
    stdin,
    stdout,
    stderr,
    env,
    // Help works in a folder that has been deleted, and that may be what a run failed with.
    get cwd(): string {
      return surroundings.cwd
    },
  }
}
