import { type Level, spell } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import type { Fault } from './fault.js'

/** Node looks for these in its whole command line, also after the name of the script. Only Node 22 does so for the last two. */
const READ_BY_NODE = [
  'env-file',
  'env-file-if-exists',
  'experimental-config-file',
  'experimental-default-config-file',
]

/** Options that Node acts on before the app starts. */
export function nodeOptionRemarks(app: AppDefinition, { options }: Level): Fault[] {
  return options
    .flatMap(({ names, renamedFrom = [] }) => [...names, ...renamedFrom])
    .filter((name) => READ_BY_NODE.includes(name))
    .map((name) => ({
      severity: 'remark',
      code: 'definition',
      rule: 'node-option',
      message: `Node itself reads ${spell(name)}, even after the script's name, and acts on it before ${app.names[0]} starts; give the option another name`,
    }))
}
