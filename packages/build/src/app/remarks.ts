import { isScript } from '../paths.js'
import { ancestorOf, keyOf, type Node } from '../syntax/tree.js'
import { type Adaptation, argumentsOf } from './adaptation.js'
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
function isIndirectLocation({ module, constants, evaluate }: Adaptation, node: Node): boolean {
  if (node.type !== 'MemberExpression') return false
  const { object, property } = node
  if (['filename', 'path', 'paths', 'require'].includes(keyOf(node) ?? '')) {
    if (object.type === 'Identifier') return object.name === 'module' && !module.bindingOf(object)
    return (
      object.type === 'MemberExpression' &&
      keyOf(object) === 'main' &&
      evaluate(object.object)?.kind === 'require'
    )
  }
  if (
    property.type !== 'Literal' ||
    property.value !== 1 ||
    constants.nameOf(module, object) !== 'process.argv'
  )
    return false
  const isCallOf = (call: Node, names: readonly string[]): boolean =>
    call.type === 'CallExpression' && names.includes(constants.nameOf(module, call.callee) ?? '')
  return ancestorOf(module, node, (above) => isCallOf(above, ['path.dirname', 'path.join'])) !== undefined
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
