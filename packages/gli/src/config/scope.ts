import { family, type Level } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import { topLevel } from './keys.js'

/** The levels from the app down to this one. */
export function trailTo(level: Level): Level[] {
  return level.parent ? [...trailTo(level.parent), level] : [level]
}

/** The levels whose options a declaration at this level can refer to. */
export async function scopeOf(app: AppDefinition, level: Level): Promise<Level[]> {
  const trail = trailTo(level)
  return app.legacy && level.parent ? [trail[0] as Level, ...(await family(topLevel(level)))] : trail
}
