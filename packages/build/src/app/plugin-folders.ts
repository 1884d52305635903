import { readdirSync } from 'node:fs'
import { dirname, isAbsolute, join, parse, resolve } from 'node:path'
import { kindAt } from '../paths.js'
import type { Module } from '../syntax/modules.js'
import { keyOf, type Node } from '../syntax/tree.js'
import { type Adaptation, argumentsOf } from './adaptation.js'
import { exactText, pathOf } from './values.js'

/** The names of the files that `commandsFrom` takes for plugins. */
const PLUGIN = /^[^.].*(?<!\.(?:d|test|spec))\.[cm]?[jt]s$/

/** Builds in the folders that a module passes to `commandsFrom`, as far as they belong to the project. */
export function followPluginFolders(adaptation: Adaptation): void {
  const { module, editor } = adaptation
  for (const node of module.nodes) {
    const [argument] = (keyOf(node) === 'commandsFrom' && argumentsOf(module, node)) || []
    if (!argument) continue
    const tables = choicesOf(module, argument).flatMap((choice) => tableFor(adaptation, choice))
    if (tables.length === 0 && argument.type === 'Identifier' && !isMeantForRunTime(adaptation, argument)) {
      adaptation.warn(
        argument,
        `commandsFrom(${argument.name}) is read at run time; to build a folder in, write its name in the call`,
      )
    }
    // The plugins that are not built in need the build's own gli-ts.
    editor.prepend(`${tables.join('')}__gli.framework ??= () => import("gli-ts").catch(() => ({}));`)
  }
}

/** Code that hands the run-time the modules of the folder that `node` names. */
function tableFor(adaptation: Adaptation, node: Node): string[] {
  const value = adaptation.evaluate(node)
  const text = exactText(value)
  const isRelative =
    text !== undefined && !isAbsolute(text) && !text.startsWith('~') && !text.startsWith('file:')
  const isPlace = value?.kind === 'place' && !value.isOpen
  const folder = isPlace ? pathOf(value) : isRelative && resolve(dirname(adaptation.request.entry), text)
  if (!folder || kindAt(folder) !== 'folder') return []
  const way = isPlace ? JSON.stringify(`./${JSON.parse(adaptation.wayTo(folder))}`) : JSON.stringify(text)
  if (isPlace) adaptation.replace(node, way)
  const loaders = pluginsIn(folder).map(
    (name) => `${JSON.stringify(name)}: () => import(${JSON.stringify(join(folder, name))})`,
  )
  return [`__gli.plugins(${way}, { ${loaders.join(', ')} });`]
}

/** The expressions whose value `node` may have: the items of the list that it loops over, or the sides of a choice. */
function choicesOf(module: Module, node: Node): Node[] {
  const both = (...sides: Node[]): Node[] => sides.flatMap((side) => choicesOf(module, side))
  if (node.type === 'ConditionalExpression') return both(node.consequent, node.alternate)
  if (node.type === 'LogicalExpression') return both(node.left, node.right)
  const declarator = declaratorOf(module, node)
  const init = declarator?.init
  if (init?.type === 'ConditionalExpression' || init?.type === 'LogicalExpression') return both(init)
  const loop = declarator && module.parentOf(module.parentOf(declarator) as Node)
  if (loop?.type !== 'ForOfStatement') return [node]
  const list = declaratorOf(module, loop.right)?.init ?? loop.right
  return list.type === 'ArrayExpression' ? list.elements.filter((item) => item !== null) : [node]
}

function declaratorOf(module: Module, node: Node): (Node & { type: 'VariableDeclarator' }) | undefined {
  const binding = module.bindingOf(node)
  const owner = binding && module.parentOf(binding.declaration)
  return owner?.type === 'VariableDeclarator' ? owner : undefined
}

/** Whether a variable is made in this module from a path outside the project, such as one under the home folder. */
function isMeantForRunTime({ module, evaluate }: Adaptation, node: Node): boolean {
  return choicesOf(module, node).every((choice) => {
    const text = exactText(evaluate(choice))
    return text === undefined
      ? choice !== node || Boolean(declaratorOf(module, node)?.init)
      : isAbsolute(text) || text.startsWith('~')
  })
}

/** In name order, and without a source file that stands beside its build. */
function pluginsIn(folder: string): string[] {
  const names = readdirSync(folder).filter(
    (name) => PLUGIN.test(name) && kindAt(join(folder, name)) === 'file',
  )
  const isBuilt = (source: string): boolean =>
    names.some((name) => name.endsWith('js') && parse(name).name === parse(source).name)
  return names.filter((name) => name.endsWith('js') || !isBuilt(name)).sort()
}
