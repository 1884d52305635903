import type { Request } from '../request.js'
import type { Editor } from '../syntax/edits.js'
import type { Module } from '../syntax/modules.js'
import type { Node } from '../syntax/tree.js'
import type { Constants } from './constants.js'
import type { Value } from './values.js'

/** What the app's own code needs in the build, apart from what it imports. */
export interface Needs {
  /** Files and folders to copy. Where the value is true, the scripts among them are run, so they need their imports. */
  readonly copies: Map<string, boolean>
  /** Folders from which the app finds its way to those. */
  readonly starts: Set<string>
  /** Packages whose files it asks for, each with the module that does. */
  readonly packages: Map<string, string>
  readonly warnings: Set<string>
  /** Whether it loads code by a computed name, so that any copied script may be run. */
  loadsAnything: boolean
}

export function noNeeds(): Needs {
  return {
    copies: new Map(),
    starts: new Set(),
    packages: new Map(),
    warnings: new Set(),
    loadsAnything: false,
  }
}

/** One module while it is being rewritten. */
export interface Adaptation {
  readonly module: Module
  readonly request: Request
  readonly constants: Constants
  readonly needs: Needs
  readonly editor: Editor
  evaluate(node: Node | null | undefined): Value | undefined
  /** Whether the node, or one around it, has been replaced. */
  isReplaced(node: Node): boolean
  replace(node: Node, text: string): void
  /** A path as a build names it, which is from the entry's folder, in quotes. */
  wayTo(path: string): string
  warn(node: Node, message: string): void
}

/** The arguments of the call whose callee is `node`. */
export function argumentsOf(module: Module, node: Node): readonly Node[] | undefined {
  const parent = module.parentOf(node)
  return (parent?.type === 'CallExpression' || parent?.type === 'NewExpression') && parent.callee === node
    ? parent.arguments
    : undefined
}

/** Whether this is `process.argv[1]`. */
export function isScriptPath({ module, constants }: Adaptation, node: Node): boolean {
  if (node.type !== 'MemberExpression' || node.property.type !== 'Literal') return false
  return node.property.value === 1 && constants.nameOf(module, node.object) === 'process.argv'
}
