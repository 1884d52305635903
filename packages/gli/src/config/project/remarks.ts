// What `check()` says of options through which a project file can steer a destructive command.
import { childLevel, type Level, longestName, rootLevel, spell } from '@gli-ts/tree'
import type { AppDefinition } from '../../definition/definition.js'
import type { Finding } from '../../types/description.js'
import { settable } from '../keys.js'
import { scopeOf } from '../scope.js'
import { needsNotice } from './guarded.js'

export async function projectRemarks(app: AppDefinition): Promise<Finding[]> {
  const places = [app.config?.spec.locate ?? 'cwd'].flat()
  if (!places.includes('cwd') && !places.includes('parents')) return []
  const levels = await levelsBelow(rootLevel(app))
  const findings: Finding[] = []
  for (const level of levels.filter(needsNotice)) {
    const scope = await scopeOf(app, level)
    for (const option of scope
      .flatMap(settable)
      .filter(({ type, userOnly }) => type === 'path' && !userOnly)) {
      const name = spell(longestName(option), app)
      const kind =
        level.command.effect === 'destructive' ? 'destructive command' : 'command, which asks first,'
      findings.push({
        severity: 'remark',
        code: 'definition',
        rule: level.parent && app.options.includes(option) ? 'project-global-path' : 'project-path',
        command: level.path,
        message: `a project file can point this ${kind} anywhere through ${name}; give that option config: 'user'`,
      })
    }
  }
  return findings
}

async function levelsBelow(level: Level): Promise<Level[]> {
  const levels = [level]
  for (const command of level.commands)
    if (!command.builtin) levels.push(...(await levelsBelow(await childLevel(level, command))))
  return levels
}
