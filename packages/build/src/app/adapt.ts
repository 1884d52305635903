import { dirname, extname } from 'node:path'
import { scopeOf } from '../packages/installed.js'
import { portablePath } from '../paths.js'
import type { Request } from '../request.js'
import { editorOf, replace } from '../syntax/edits.js'
import { lineOf, type Module } from '../syntax/modules.js'
import { isImportMeta, type Node } from '../syntax/tree.js'
import type { Adaptation, Needs } from './adaptation.js'
import type { Constants } from './constants.js'
import { remarkOnDifferences } from './differences.js'
import { followLoads } from './loads.js'
import { followLocations } from './locations.js'
import { followPluginFolders } from './plugin-folders.js'
import { remarkOnCalls } from './remarks.js'

/** A module without any of these words is bundled as it is, unless it imports a location. */
const TELLING_WORDS = ['import.meta', '__dirname', '__filename', 'require', 'commandsFrom', 'import(']

export function mayNeedAdapting(code: string): boolean {
  return TELLING_WORDS.some((word) => code.includes(word))
}

/** Rewrites a module of the app where it depends on its location, and notes in `needs` what must be shipped for it. */
export function adapt(module: Module, request: Request, constants: Constants, needs: Needs): Adaptation {
  const editor = editorOf(module.code)
  const replaced: Node[] = []
  const adaptation: Adaptation = {
    module,
    request,
    constants,
    needs,
    editor,
    evaluate: (node) => constants.of(module, node),
    isReplaced: (node) => replaced.some(({ start, end }) => start <= node.start && node.end <= end),
    replace(node, text) {
      if (adaptation.isReplaced(node)) return
      replaced.push(node)
      replace(editor, module, node, text)
    },
    wayTo: (path) => JSON.stringify(portablePath(dirname(request.entry), path)),
    warn(node, message) {
      needs.warnings.add(`${portablePath(request.cwd, module.path)}:${lineOf(module, node)}: ${message}`)
    },
  }
  // Once there is code before it, this line would be a syntax error.
  const hasHashbang = module.code.startsWith('#!')

  hideCommonJsNames(adaptation)
  remarkOnCalls(adaptation)
  remarkOnDifferences(adaptation)
  followPluginFolders(adaptation)
  followLoads(adaptation)
  followLocations(adaptation)

  // What is left sees the module where it would lie if the entry's folder were the output.
  const meta = `__gli.meta(${module.path === request.entry ? '' : adaptation.wayTo(module.path)})`
  for (const node of module.nodes) {
    if (isImportMeta(node)) adaptation.replace(node, meta)
    if (node.type !== 'Identifier' || !module.references.has(node) || module.bindingOf(node)) continue
    if (node.name === '__dirname' || node.name === '__filename')
      adaptation.replace(node, `${meta}.${node.name.slice('__'.length)}`)
  }
  if (hasHashbang && editor.hasChanged()) editor.overwrite(0, '#!'.length, '//', { contentOnly: true })
  return adaptation
}

/** A bundle has these names everywhere, so an ES module that asks for them would take itself for CommonJS. */
function hideCommonJsNames(adaptation: Adaptation): void {
  const { module } = adaptation
  const extension = extname(module.path)
  const isEsModule =
    ['.mjs', '.mts'].includes(extension) ||
    (!['.cjs', '.cts'].includes(extension) && scopeOf(module.path)?.manifest.type === 'module')
  if (!isEsModule) return
  for (const node of module.nodes) {
    if (node.type !== 'UnaryExpression' || node.operator !== 'typeof') continue
    const { argument } = node
    const isGlobal = argument.type === 'Identifier' && !module.bindingOf(argument)
    if (isGlobal && ['require', '__dirname', '__filename'].includes(argument.name))
      adaptation.replace(node, '"undefined"')
  }
}
