import type { Editor } from '../syntax/edits.js'
import { isFunction, keyOf, type Node, type Tree, textOf } from '../syntax/tree.js'

/**
 * esbuild keeps the names of functions by calls of `__name`. Every run pays for those, so they stay only where esbuild has
 * changed a name, and in gli-ts only for classes. There they need no helper, since a function may be sent to a worker as text.
 */
export function dropNeedlessNames(editor: Editor, tree: Tree, isFramework: (node: Node) => boolean): void {
  for (const node of tree.nodes) {
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== '__name')
      continue
    const [named, text] = node.arguments
    const name = textOf(text)
    if (!named || !text || name === undefined) continue
    const parent = tree.parentOf(node) as Node
    const isStatement = named.type === 'Identifier' && parent.type === 'ExpressionStatement'
    if (isStatement && (named.name === name || isFramework(node)))
      editor.overwrite(parent.start, parent.end, ';')
    else if (isFunction(named) && (naturalName(named, parent) === name || isFramework(node))) {
      editor
        .remove(node.start, node.callee.end)
        .remove(editor.original.lastIndexOf(',', text.start), text.end)
    } else if (!isFramework(node)) {
      editor
        .overwrite(node.start, node.callee.end, '({}).constructor.defineProperty')
        .overwrite(text.start, text.end, `"name", { value: ${JSON.stringify(name)}, configurable: true }`)
    }
  }
}

/** The name that JavaScript gives a function expression by itself. */
function naturalName(named: Node, parent: Node): string | undefined {
  if (named.type === 'FunctionExpression' && named.id) return named.id.name
  if (parent.type === 'Property') return keyOf(parent)
  const isAssignment = parent.type === 'AssignmentExpression' || parent.type === 'AssignmentPattern'
  const target = parent.type === 'VariableDeclarator' ? parent.id : isAssignment ? parent.left : undefined
  return target?.type === 'Identifier' ? target.name : undefined
}
