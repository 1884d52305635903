import { childLevel, family, named } from './levels.js'
import type { Command, Level, Program } from './model.js'
import { Refusal } from './problem.js'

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
  const parent = trail.levels[depth] as Level
  const levels = trail.levels.slice(0, depth + 1)
  if (program.legacy && depth > 0) {
    const path = [...parent.path, child.names[0]].join(' ')
    levels.push(trail.scope.find((level) => level.path.join(' ') === path) as Level)
    return { program, levels, scope: trail.scope }
  }
  const level = await childLevel(parent, child)
  levels.push(level)
  return { program, levels, scope: program.legacy ? [parent, ...(await family(level))] : levels }
}

/** The trail that goes one default command further. */
export function descendByDefault(trail: Trail): Promise<Trail> {
  const level = lastLevel(trail)
  const name = level.command.defaultCommand as string
  const child = named(level.commands, name)
  if (!child) throw new Refusal({ kind: 'bad-reference', key: 'defaultCommand', name, level })
  return descend(trail, trail.levels.length - 1, child)
}

export function hasDefault(trail: Trail): boolean {
  return lastLevel(trail).command.defaultCommand !== undefined
}
