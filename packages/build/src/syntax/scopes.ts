import type { Identifier } from 'acorn'
import { ancestorOf, isFunction, type Node, type Tree } from './tree.js'

/** A declared variable. */
export interface Binding {
  readonly declaration: Identifier
  readonly references: Identifier[]
  /** Whether it is assigned to, or declared twice. Otherwise it is a constant, whatever its keyword. */
  isChanged: boolean
}

export interface Scopes {
  /** Every identifier that reads or writes a variable. */
  readonly references: ReadonlySet<Node>
  /** What a declaration or a reference stands for. A global has no binding. */
  bindingOf(node: Node): Binding | undefined
}

const BLOCKS = new Set([
  'BlockStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'SwitchStatement',
])

export function scopesOf(tree: Tree): Scopes {
  const scopes = new Map<Node | undefined, Map<string, Binding>>()
  const bindings = new Map<Node, Binding>()
  const references = new Set<Identifier>()

  for (const node of tree.nodes) {
    if (node.type !== 'Identifier' || isLabel(tree, node)) continue
    const scope = scopeDeclaredIn(tree, node)
    if (!scope) {
      references.add(node)
      continue
    }
    const names = scopes.get(scope) ?? new Map<string, Binding>()
    const earlier = names.get(node.name)
    if (earlier) earlier.isChanged = true
    const binding = earlier ?? { declaration: node, references: [], isChanged: false }
    scopes.set(scope, names.set(node.name, binding))
    bindings.set(node, binding)
  }

  for (const node of references) {
    const scope = ancestorOf(tree, node, (above) => scopes.get(above)?.has(node.name) ?? false)
    const binding = scopes.get(scope)?.get(node.name)
    if (!binding) continue
    binding.references.push(node)
    binding.isChanged ||= isWritten(tree, node)
    bindings.set(node, binding)
  }
  return { references, bindingOf: (node) => bindings.get(node) }
}

/** Whether an identifier names a property, a label or an export, and no variable. */
function isLabel(tree: Tree, node: Identifier): boolean {
  const parent = tree.parentOf(node)
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.property === node && !parent.computed
    case 'Property':
    case 'PropertyDefinition':
    case 'MethodDefinition':
      return parent.key === node && parent.value !== node && !parent.computed
    case 'ImportSpecifier':
      return parent.local !== node
    case 'ExportSpecifier': {
      const statement = tree.parentOf(parent)
      return parent.local !== node || (statement?.type === 'ExportNamedDeclaration' && !!statement.source)
    }
    case 'MetaProperty':
    case 'LabeledStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'ImportAttribute':
    case 'ExportAllDeclaration':
      return true
    default:
      return false
  }
}

/** The whole pattern that a node is a target of, as `{ a: [b] }` for `b`, or else the node. */
function patternAround(tree: Tree, node: Node): Node {
  const parent = tree.parentOf(node)
  const isTarget =
    parent?.type === 'ArrayPattern' ||
    parent?.type === 'ObjectPattern' ||
    parent?.type === 'RestElement' ||
    (parent?.type === 'AssignmentPattern' && parent.left === node) ||
    (parent?.type === 'Property' && parent.value === node && tree.parentOf(parent)?.type === 'ObjectPattern')
  return isTarget ? patternAround(tree, parent) : node
}

function scopeDeclaredIn(tree: Tree, node: Identifier): Node | undefined {
  const pattern = patternAround(tree, node)
  const owner = tree.parentOf(pattern)
  const nearest = (test: (node: Node) => boolean): Node =>
    ancestorOf(tree, owner as Node, (above) => above.type === 'StaticBlock' || test(above)) ?? tree.program
  const isBlock = ({ type }: Node): boolean => BLOCKS.has(type)
  switch (owner?.type) {
    case 'VariableDeclarator': {
      const statement = tree.parentOf(owner)
      const isVar = statement?.type === 'VariableDeclaration' && statement.kind === 'var'
      return owner.id === pattern ? nearest(isVar ? isFunction : isBlock) : undefined
    }
    case 'FunctionDeclaration':
      return owner.id === pattern ? nearest(isBlock) : owner
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'CatchClause':
      return owner.body === pattern ? undefined : owner
    case 'ClassDeclaration':
      return owner.id === pattern ? nearest(isBlock) : undefined
    case 'ClassExpression':
      return owner.id === pattern ? owner : undefined
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return tree.program
    default:
      return undefined
  }
}

function isWritten(tree: Tree, node: Node): boolean {
  const pattern = patternAround(tree, node)
  const owner = tree.parentOf(pattern)
  if (owner?.type === 'UpdateExpression') return true
  const assigns =
    owner?.type === 'AssignmentExpression' ||
    owner?.type === 'ForInStatement' ||
    owner?.type === 'ForOfStatement'
  return assigns && owner.left === pattern
}
