import type { Module } from '../syntax/modules.js'
import { ancestorOf, isFunction, isImportMeta, keyOf, type Node, type Tree, textOf } from '../syntax/tree.js'

const LOCATION = 'it looks at its own location'
const COMPUTED = 'it loads code by a computed name'

/** Why a module of a package would not work the same in a bundle, if there is any reason to think so. */
export function hazardIn(module: Module): string | undefined {
  for (const node of module.nodes) {
    const hazard = hazardAt(module, node)
    if (hazard) return hazard
  }
  return awaitsAtTop(module) ? 'it uses top-level await' : undefined
}

export function awaitsAtTop(tree: Tree): boolean {
  return tree.nodes.some(
    (node) =>
      (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)) &&
      !ancestorOf(tree, node, isFunction),
  )
}

function hazardAt(module: Module, node: Node): string | undefined {
  const parent = module.parentOf(node) as Node
  if (isImportMeta(node)) return ['env', 'main', 'hot'].includes(keyOf(parent) ?? '') ? undefined : LOCATION
  if (node.type === 'ImportExpression') return textOf(node.source) === undefined ? COMPUTED : undefined
  if (node.type !== 'Identifier') return undefined
  if (node.name === 'createRequire') return COMPUTED
  if (!module.references.has(node) || module.bindingOf(node)) return undefined

  const isCall = parent.type === 'CallExpression' || parent.type === 'NewExpression'
  const args = isCall && parent.callee === node ? parent.arguments : undefined
  switch (node.name) {
    case '__dirname':
    case '__filename':
      return LOCATION
    case 'require':
      if (args)
        return parent.type === 'CallExpression' && args.length === 1 && textOf(args[0]) ? undefined : COMPUTED
      return isTested(module, keyOf(parent) === 'main' ? parent : node) ? undefined : COMPUTED
    case 'module':
      // A bundled module's `module` has only `exports`.
      if (parent.type === 'MemberExpression')
        return ['exports', 'nodeType', 'hot'].includes(keyOf(parent) ?? '') ? undefined : LOCATION
      // One call is known to be harmless: `Object.defineProperty(module, 'exports', …)`.
      return isCall && textOf(parent.arguments[1]) !== 'exports' ? LOCATION : undefined
    case 'eval':
      // A direct one sees `require`, and the variables that a bundler renames.
      return args ? 'it runs code with eval' : undefined
    case 'Function':
      // This is how a package hides an `import()` from compilers.
      return args?.some((text) => module.code.slice(text.start, text.end).includes('import('))
        ? COMPUTED
        : undefined
    default:
      return undefined
  }
}

/** Whether code only asks what a value is, as in `typeof require` or `require.main === module`. */
function isTested(module: Module, node: Node): boolean {
  const parent = module.parentOf(node)
  if (parent?.type === 'LogicalExpression') return parent.operator === '&&' && parent.left === node
  return parent?.type === 'UnaryExpression' || parent?.type === 'BinaryExpression'
}
