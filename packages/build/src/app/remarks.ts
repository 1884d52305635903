import { isScript } from '../paths.js'
import { keyOf, type Node } from '../syntax/tree.js'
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
  const { module, request, constants, valueOf } = adaptation
  for (const node of module.nodes) {
    if (node.type !== 'MemberExpression' && !module.references.has(node)) continue
    const [first] = argumentsOf(module, node) ?? []
    if (first && ['flag', 'switch'].includes(keyOf(node) ?? '')) remarkOnOption(adaptation, first)
    if (!request.isExecutable) continue

    const name = constants.nameOf(module, node)
    const script = valueOf(first)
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

function remarkOnOption(adaptation: Adaptation, names: Node): void {
  for (const node of names.type === 'ArrayExpression' ? names.elements : [names]) {
    const name = exactText(adaptation.valueOf(node))
    if (node && name && NODE_OPTIONS.includes(name))
      adaptation.warn(
        node,
        `Node itself acts on --${name} before the app starts; give this option another name`,
      )
  }
}
