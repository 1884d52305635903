import { childLevel, named } from './levels.js'
import type { Command, Level, Program } from './model.js'
import { refusal } from './problem.js'

/** The way from the program to one command. */
export interface Trail {
  readonly program: Program
  /** The program first, the command last. */
  readonly levels: readonly Level[]
  /** The levels whose options can be used. These are `levels`, except with legacy option handling. */
  readonly scope: readonly Level[]
}

/** The level at which a trail ends. */
export function lastLevel(trail: Trail): Level {
  return trail.levels[trail.levels.length - 1] as Level
}

/** The trail that goes on from the level at `depth` into one of its commands. */
export async function descend(trail: Trail, depth: number, child: Command): Promise<Trail> {
  const { program } = trail
  if (program.legacy) {
    const { descendSharing } = await import('./legacy.js')
    return { program, ...(await descendSharing(trail.levels, trail.scope, depth, child)) }
  }
  const levels = trail.levels.slice(0, depth + 1)
  levels.push(await childLevel(levels[depth] as Level, child))
  return { program, levels, scope: levels }
}

/** The trail that goes one default command further. */
export function descendByDefault(trail: Trail): Promise<Trail> {
  const level = lastLevel(trail)
  const name = level.command.defaultCommand as string
  const child = named(level.commands, name)
  if (!child) throw refusal({ kind: 'bad-reference', key: 'defaultCommand', name, level })
  return descend(trail, trail.levels.length - 1, child)
}

export function hasDefault(trail: Trail): boolean {
  return lastLevel(trail).command.defaultCommand !== undefined
}
