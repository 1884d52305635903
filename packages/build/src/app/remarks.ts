import { isScript } from '../paths.js'
import type { Module } from '../syntax/modules.js'
import { keyOf, type Node } from '../syntax/tree.js'
import { type Adaptation, argumentsOf, isScriptPath } from './adaptation.js'
import { exactText, pathOf } from './values.js'

/** Node acts on these wherever they stand on a command line, the last two in version 22 only. */
const NODE_OPTIONS = [
  'env-file',
  'env-file-if-exists',
  'experimental-config-file',
  'experimental-default-config-file',
]

/** Warns of code that is built as it stands, and will not do what its author expects. */
export function remarkOnCalls(adaptation: Adaptation): void {
  const { module, request, constants, evaluate } = adaptation
  for (const node of module.nodes) {
    if (node.type !== 'MemberExpression' && !module.references.has(node)) continue
    const [first] = argumentsOf(module, node) ?? []
    if (first && ['flag', 'switch'].includes(keyOf(node) ?? '')) remarkOnOption(adaptation, first)
    if (isIndirectLocation(adaptation, node))
      adaptation.warn(
        node,
        'the build cannot follow this use of the location; use import.meta.dirname or __dirname',
      )
    const runsText = first && ['Function', 'eval'].includes(constants.nameOf(module, node) ?? '')
    if (runsText && module.code.slice(first.start, module.parentOf(node)?.end).includes('import('))
      adaptation.warn(node, 'an import() in evaluated text fails in a build; write it as code')
    if (!request.isExecutable) continue

    const name = constants.nameOf(module, node)
    const script = evaluate(first)
    const isShipped =
      script?.kind === 'place' && (isScript(pathOf(script)) || pathOf(script) === request.entry)
    if (first && name === 'child_process.fork' && !isShipped) {
      adaptation.warn(
        node,
        "an executable can fork only a script that is shipped in it; name it as new URL('./script.js', import.meta.url)",
      )
    }
    if (name === 'process.execPath' && module.parentOf(node)?.type !== 'BinaryExpression')
      adaptation.warn(
        node,
        'in an executable, process.execPath is the app, and runs only the scripts shipped in it',
      )
  }
}

/** Whether this is `module.filename` or its like, or a path that starts from `process.argv[1]`. */
function isIndirectLocation(adaptation: Adaptation, node: Node): boolean {
  const { module, constants, evaluate } = adaptation
  if (node.type !== 'MemberExpression') return false
  const { object } = node
  if (['filename', 'path', 'paths', 'require'].includes(keyOf(node) ?? '')) {
    if (object.type === 'Identifier') return object.name === 'module' && !module.bindingOf(object)
    return (
      object.type === 'MemberExpression' &&
      keyOf(object) === 'main' &&
      evaluate(object.object)?.kind === 'require'
    )
  }
  if (isScriptPath(adaptation, node)) return startsPath(adaptation, node)
  // As in `const [, script] = process.argv`.
  const parent = module.parentOf(node)
  const pattern = parent?.type === 'VariableDeclarator' && parent.id
  const script = pattern && pattern.type === 'ArrayPattern' && pattern.elements[1]
  return (
    !!script &&
    constants.nameOf(module, node) === 'process.argv' &&
    usesOf(module, script).some((use) => startsPath(adaptation, use))
  )
}

/** Whether a way to another file is made from this path, here or through variables. */
function startsPath(adaptation: Adaptation, path: Node, seen = new Set<Node>()): boolean {
  const { module, constants } = adaptation
  if (seen.has(path)) return false
  seen.add(path)
  const parent = module.parentOf(path)
  const next = (node: Node): boolean => startsPath(adaptation, node, seen)
  switch (parent?.type) {
    case 'VariableDeclarator':
      return usesOf(module, parent.id).some(next)
    case 'AwaitExpression':
    case 'LogicalExpression':
    case 'TemplateLiteral':
      return next(parent)
    case 'CallExpression':
    case 'NewExpression': {
      const name = constants.nameOf(module, parent.callee) ?? ''
      if (['path.dirname', 'path.join', 'module.createRequire'].includes(name)) return true
      if (['path.resolve', 'URL'].includes(name) && parent.arguments.length > 1) return true
      return name !== 'path.basename' && name !== '' && next(parent)
    }
    default:
      return false
  }
}

function usesOf(module: Module, name: Node): readonly Node[] {
  return module.bindingOf(name)?.references ?? []
}

function remarkOnOption(adaptation: Adaptation, names: Node): void {
  for (const node of names.type === 'ArrayExpression' ? names.elements : [names]) {
    const name = exactText(adaptation.evaluate(node))
    if (node && name && NODE_OPTIONS.includes(name))
      adaptation.warn(
        node,
        `Node itself acts on --${name} before the app starts; give this option another name`,
      )
  }
}
