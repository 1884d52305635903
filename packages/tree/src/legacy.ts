// GLI's legacy handling, in which a top-level command and all below it share one set of options.
import { childLevel, family } from './levels.js'
import type { Command, Level } from './model.js'

/** The levels and the scope on entering `child` from the level at `depth`. A top-level command brings all below it into scope. */
export async function descendSharing(
  levels: readonly Level[],
  scope: readonly Level[],
  depth: number,
  child: Command,
): Promise<{ levels: readonly Level[]; scope: readonly Level[] }> {
  const parent = levels[depth] as Level
  const shared = depth > 0 ? scope : [parent, ...(await family(await childLevel(parent, child)))]
  const level = shared.find((inner) => inner.parent === parent && inner.command.names[0] === child.names[0])
  return { levels: [...levels.slice(0, depth + 1), level as Level], scope: shared }
}
