// Code that needs no file, and still means something else in a bundle.
import { basename } from 'node:path'
import type { Module } from '../syntax/modules.js'
import { keyOf, type Node, nameOf, textOf } from '../syntax/tree.js'
import { type Adaptation, argumentsOf, isScriptPath } from './adaptation.js'

export function remarkOnDifferences(adaptation: Adaptation): void {
  for (const node of adaptation.module.nodes) {
    const remark =
      onModuleObject(adaptation, node) ?? onEntryName(adaptation, node) ?? onPatch(adaptation.module, node)
    if (remark) adaptation.warn(node, remark)
  }
}

/** As in `if (!module.parent)` and `requireDirectory(module)`. */
function onModuleObject({ module, request }: Adaptation, node: Node): string | undefined {
  const isGlobal = node.type === 'Identifier' && node.name === 'module' && module.references.has(node)
  if (!isGlobal || module.bindingOf(node)) return undefined
  const parent = module.parentOf(node)
  const isPassed = parent?.type === 'CallExpression' && textOf(parent.arguments[1]) !== 'exports'
  const asksParent = keyOf(parent) === 'parent' && module.path !== request.entry
  return isPassed || asksParent
    ? 'in a build, module has only exports; use __dirname for a location, and require.main === module to test for the entry'
    : undefined
}

/** As in `process.argv[1].endsWith('bin.js')` and `basename(process.argv[1]) === 'bin.js'`. */
function onEntryName(adaptation: Adaptation, node: Node): string | undefined {
  if (!isScriptPath(adaptation, node)) return undefined
  const { module, request } = adaptation
  const namesEntry = (other: Node): boolean => textOf(other)?.endsWith(basename(request.entry)) ?? false
  for (
    let around = module.parentOf(node);
    around?.type.endsWith('Expression');
    around = module.parentOf(around)
  ) {
    const others =
      around.type === 'BinaryExpression' ? [around.left, around.right] : argumentsOf(module, around)
    if (others?.some(namesEntry))
      return 'a build has another file name than its entry; compare process.argv[1] with import.meta.filename'
  }
  return undefined
}

/** Node copies the named exports of a built-in or CommonJS module, so a wrapper can call the name. In a bundle it calls itself. */
function onPatch(module: Module, node: Node): string | undefined {
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return undefined
  const declaration = module.bindingOf(node.left.object)?.declaration
  const whole = declaration && module.parentOf(declaration)
  const statement = whole?.type === 'ImportDefaultSpecifier' ? module.parentOf(whole) : undefined
  if (statement?.type !== 'ImportDeclaration') return undefined
  const name = keyOf(node.left)
  const isImportedToo = module.program.body.some(
    (other) =>
      other.type === 'ImportDeclaration' &&
      other.source.value === statement.source.value &&
      other.specifiers.some((one) => one.type === 'ImportSpecifier' && nameOf(one.imported) === name),
  )
  return isImportedToo
    ? `in a build, this also changes the imported name ${name}; keep the earlier value in a constant`
    : undefined
}
