import { type Level, spell } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import type { Fault } from './fault.js'

/** Options that take a spelling of `--help` or `--version`. An app may mean to, so these are remarks. */
export function hiddenBuiltins(app: AppDefinition, { options }: Level): Fault[] {
  const { version, versionShort } = app
  return options
    .filter(({ builtin }) => !builtin)
    .flatMap(({ names, renamedFrom = [] }) => [...names, ...renamedFrom])
    .flatMap((name): Fault[] => {
      const isVersion = version !== undefined && (name === 'version' || name === versionShort)
      if (!isVersion && name !== 'help') return []
      const message = `${spell(name, app)} hides the built-in option, and so does not show ${isVersion ? 'the version' : 'help'}`
      return [{ severity: 'remark', code: 'hides-builtin', message }]
    })
}
