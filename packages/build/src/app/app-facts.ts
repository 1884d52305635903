import { parse } from 'node:path'
import { packageOf } from '../packages/installed.js'
import type { Module } from '../syntax/modules.js'
import { keyOf, type Node } from '../syntax/tree.js'
import type { Constants } from './constants.js'
import { exactText } from './values.js'

/** What the project's own code tells of its app. */
export interface AppFacts {
  /** The name given to `gli()`. If that is computed, the name of the package or else of the entry. */
  readonly name: string
  /** Whether an app is made, and nothing starts it. */
  readonly isIdle: boolean
}

export function appFacts(entry: string, modules: readonly Module[], constants: Constants): AppFacts {
  const own = packageOf(entry)
  const calls = modules
    .filter(({ path }) => packageOf(path)?.folder === own?.folder)
    .sort((one, other) => Number(other.path === entry) - Number(one.path === entry))
    .flatMap((module) =>
      module.nodes.flatMap((node) => (node.type === 'CallExpression' ? { module, node } : [])),
    )
  const made = calls.find(({ module, node }) => constants.nameOf(module, node.callee) === 'gli-ts.gli')
  const given = made && exactText(constants.of(made.module, made.node.arguments[0]))
  const name = given || own?.manifest.name?.split('/').at(-1) || parse(entry).name
  return {
    name: name.replace(/[^\p{L}\p{N}_.+-]+|^\./gu, '-'),
    isIdle: made !== undefined && !calls.some(({ node }) => mayStart(node.callee)),
  }
}

function mayStart(callee: Node): boolean {
  const name = callee.type === 'Identifier' ? callee.name : (keyOf(callee) ?? '')
  return name.startsWith('main') || name.startsWith('run')
}
