import type { Editor } from '../syntax/edits.js'
import { keyOf, type Node, type Tree } from '../syntax/tree.js'
import type { Chunk } from './bundle.js'

/**
 * A chunk is strict code, and a CommonJS module that does not say "use strict" may rely on not being so. Its wrapper is
 * moved in front of the chunk's code, and the variables that it uses are declared there:
 *
 *     var require_a = __commonJS({ "a.js"() { … } })
 *
 * becomes `{ "a.js"() { … } },` at the start, and `require_a = __commonJS(__gliSloppy[0])` where it was.
 * This gives those variables, or nothing if no module was moved.
 */
export function moveSloppyModules(editor: Editor, tree: Tree, chunk: Chunk): string[] | undefined {
  const variables = new Map<string, Node>()
  const wrappers: Node[] = []
  for (const statement of tree.program.body) {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'var') continue
    const [only, second] = statement.declarations
    if (second || only?.id.type !== 'Identifier') continue
    variables.set(only.id.name, statement)
    const { callee, arguments: [wrapper] = [] } = only.init?.type === 'CallExpression' ? only.init : {}
    if (callee?.type !== 'Identifier' || !callee.name.startsWith('__commonJS')) continue
    if (wrapper && isSloppyWrapper(wrapper, chunk)) wrappers.push(wrapper)
  }
  if (wrappers.length === 0) return undefined

  const shared: string[] = []
  let moved: Node | undefined
  const starts = new Set(wrappers)
  for (const node of tree.nodes) {
    if (starts.has(node)) moved = node
    if (node.type !== 'Identifier' || !moved || node.start < moved.start || node.end > moved.end) continue
    const statement = variables.get(node.name)
    if (!statement) continue
    variables.delete(node.name)
    shared.push(node.name)
    editor.overwrite(statement.start, statement.start + 'var'.length, ';')
  }
  for (const [index, { start, end }] of wrappers.entries())
    editor.appendLeft(start, `__gliSloppy[${index}]`).appendLeft(end, ',').move(start, end, 0)
  return shared
}

function isSloppyWrapper(node: Node, { modules }: Chunk): boolean {
  const [method] = node.type === 'ObjectExpression' ? node.properties : []
  if (method?.type !== 'Property' || method.value.type !== 'FunctionExpression') return false
  const [first] = method.value.body.body
  const isStrict = first?.type === 'ExpressionStatement' && first.directive === 'use strict'
  return !isStrict && Boolean(modules.get(keyOf(method) ?? '')?.mayBeSloppy)
}
