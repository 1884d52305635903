import { dirname } from 'node:path'
import { asTypeScript, isDependency, isLeftOut, isScript, isWithin, kindAt, portablePath } from '../paths.js'
import type { Module } from '../syntax/modules.js'
import { ancestorOf, isImportMeta, keyOf, type Node } from '../syntax/tree.js'
import type { Adaptation } from './adaptation.js'
import { mayBeIncludedBy } from './templates.js'
import { type Place, pathOf } from './values.js'

export const REMEDY = 'ship what it needs with --include PATH'

/** Calls that are given a location, and read no file there. */
const HARMLESS = ['path.basename', 'path.extname', 'module.createRequire']

/** The names of helpers that tell whether a module is the entry, such as `isMainModule` and `esMain`. */
const MAIN_TEST = /^(is|es)Main/

/**
 * Finds each use of the module's own location, and follows it to the file or folder that it names. That is copied into
 * the build, where the copies keep their places among each other. So only the start of the way has to be rewritten:
 *
 *     join(here, '..', 'forms', name)  becomes  join(__gli.shipped().file("."), '..', 'forms', name)
 */
export function followLocations(adaptation: Adaptation): void {
  const { module, evaluate } = adaptation
  for (const node of module.nodes) {
    if (adaptation.isReplaced(node)) continue
    if (isImportMeta(node)) followMeta(adaptation, node)
    checkExportsOf(adaptation, node)
    const isStart =
      module.references.has(node) ||
      (node.type === 'MemberExpression' && evaluate(node.object)?.kind !== 'place')
    const start = isStart ? evaluate(node) : undefined
    if (start?.kind !== 'place' || start.isOpen || module.parentOf(node)?.type === 'ExportSpecifier') continue
    const use = widestAround(adaptation, node)
    if (isShippedFor(adaptation, use, evaluate(use) as Place)) {
      const path = pathOf(start)
      adaptation.needs.starts.add(kindAt(path) === 'folder' ? path : dirname(path))
      adaptation.replace(node, inBuild(adaptation, start))
    }
  }
}

/** Code for a place's copy, in the same form. */
function inBuild({ wayTo }: Adaptation, place: Place): string {
  const way = JSON.parse(wayTo(pathOf(place))) || '.'
  const quoted = JSON.stringify(place.text.endsWith('/') || place.text.endsWith('\\') ? `${way}/` : way)
  if (place.form === 'path') return `__gli.shipped().file(${quoted})`
  return `__gli.shipped().fileUrl(${quoted})${place.form === 'href' ? '.href' : ''}`
}

/** The largest expression around a location whose value is still known. */
function widestAround({ module, evaluate }: Adaptation, start: Node): Node {
  let widest = start
  for (;;) {
    let parent = module.parentOf(widest)
    if (parent && keyOf(parent) === 'toString') parent = module.parentOf(parent)
    if (!parent || evaluate(parent)?.kind !== 'place') return widest
    widest = parent
  }
}

/** Notes what a use of a location needs, or warns of it. It tells whether that use is to see the copies. */
function isShippedFor(adaptation: Adaptation, use: Node, place: Place): boolean {
  const { module, request, needs, constants } = adaptation
  const parent = module.parentOf(use) as Node
  const path = pathOf(place)
  const isCall = parent.type === 'CallExpression' || parent.type === 'NewExpression'
  const callee = (isCall && constants.nameOf(module, parent.callee)) || ''
  // A constant is followed from where it is used.
  const isConstant = parent.type === 'VariableDeclarator' && adaptation.evaluate(parent.id)?.kind === 'place'
  // But the build may not see every use of one that is exported, so what that names is copied if it can be.
  const isDefault = parent.type === 'ExportDefaultDeclaration' && !place.isOpen
  const isShared = isDefault || (isConstant && isExported(module, parent.id))
  const isDeferred = (isConstant || isDefault) && !(isShared && !problemWith(adaptation, path))
  if (isDeferred || HARMLESS.includes(callee) || isCompared(adaptation, use)) return false
  const startsAgain =
    callee === 'child_process.fork' || (callee === 'worker_threads.Worker' && !request.isExecutable)
  if (path === request.entry && startsAgain) return false

  const problem = problemWith(adaptation, path)
  if (!problem) {
    const isRun = isScript(path) || callee.endsWith('Worker') || callee === 'child_process.fork'
    needs.copies.set(path, isRun || (needs.copies.get(path) ?? false))
    for (const other of mayBeIncludedBy(path, request.output))
      if (!needs.copies.has(other)) needs.copies.set(other, false)
    return true
  }
  const isIncluded = request.include.some((included) => isWithin(path, included) || isWithin(included, path))
  if (isIncluded) return true
  const isPluginFolder = isCall && keyOf(parent.callee) === 'commandsFrom'
  if (!isPluginFolder) adaptation.warn(use, problem)
  return request.include.length > 0 && isWithin(path, module.path) && !isPluginFolder
}

/** Why the build does not copy a path by itself. */
export function problemWith({ module, request }: Adaptation, path: string): string | undefined {
  const shown = portablePath(dirname(module.path), path)
  if (!kindAt(path)) {
    const source = asTypeScript(path)
    return kindAt(source)
      ? `${portablePath(dirname(module.path), source)} is not built in, since nothing imports it; give it a build of its own`
      : `there is no ${shown}, so a run looks for it beside the program`
  }
  if ([module.path, request.entry, request.output].some((kept) => isWithin(path, kept)))
    return `the build cannot follow this use of ${portablePath(request.cwd, path) || "the project's folder"}; ${REMEDY}`
  if (shown.split('/').some(isLeftOut)) {
    return isDependency(path)
      ? `${shown} is not built in; find a package's file with require.resolve or import.meta.resolve`
      : `${shown} is not built in, since a hidden file may hold secrets; if it holds none, ship it with --include`
  }
  return undefined
}

/** Whether a location is only tested, as when a module asks if it is the main one. */
function isCompared(adaptation: Adaptation, use: Node): boolean {
  const parent = adaptation.module.parentOf(use) as Node
  const isTest = (node: Node): boolean => ['startsWith', 'endsWith', 'includes'].includes(keyOf(node) ?? '')
  if (parent.type === 'BinaryExpression') return parent.operator !== '+'
  if (parent.type === 'ConditionalExpression' || parent.type === 'IfStatement') return parent.test === use
  if (parent.type === 'LogicalExpression')
    return (parent.operator === '&&' && parent.left === use) || isCompared(adaptation, parent)
  if (parent.type === 'CallExpression') {
    const name = parent.callee.type === 'Identifier' ? parent.callee.name : (keyOf(parent.callee) ?? '')
    return isTest(parent.callee) || MAIN_TEST.test(name)
  }
  return parent.type === 'UnaryExpression' || isTest(parent)
}

function isExported(module: Module, name: Node): boolean {
  const statement = module.parentOf(module.parentOf(module.parentOf(name) as Node) as Node)
  const isListed = module
    .bindingOf(name)
    ?.references.some((use) => module.parentOf(use)?.type === 'ExportSpecifier')
  return isListed || statement?.type === 'ExportNamedDeclaration'
}

/** The exports of another module as a whole, which may hold a location. */
function checkExportsOf(adaptation: Adaptation, node: Node): void {
  const { module, constants, request } = adaptation
  const parent = module.parentOf(node)
  const isLazy = node.type === 'ImportExpression' && parent?.type !== 'AwaitExpression'
  if (!isLazy && node.type !== 'AwaitExpression' && !module.references.has(node)) return
  const value = isLazy ? constants.importedBy(module, node) : adaptation.evaluate(node)
  const isFollowed = keyOf(parent) !== undefined && parent?.type === 'MemberExpression'
  const isDeclared = ['VariableDeclarator', 'ExpressionStatement', 'ExportSpecifier'].includes(
    parent?.type ?? '',
  )
  if (value?.kind !== 'exports' || (!isLazy && (isFollowed || isDeclared))) return
  if (constants.placesExportedBy(value.path).some((place) => isWithin(pathOf(place), value.path))) {
    const shown = portablePath(request.cwd, value.path)
    adaptation.warn(node, `the build cannot follow the location that ${shown} exports; import it by its name`)
  }
}

/** `import.meta` as a whole, which some libraries take to find the app's files. */
function followMeta(adaptation: Adaptation, node: Node): void {
  const { module, request, needs } = adaptation
  const parent = module.parentOf(node) as Node
  const isFollowed =
    (parent.type === 'MemberExpression' && keyOf(parent) !== undefined) ||
    isCompared(adaptation, node) ||
    (parent.type === 'VariableDeclarator' && isTakenApart(adaptation, parent.id))
  if (isFollowed) return
  if (request.include.length === 0) {
    adaptation.warn(node, `the build cannot follow this use of import.meta; ${REMEDY}`)
    return
  }
  needs.starts.add(dirname(module.path))
  adaptation.replace(node, `__gli.shipped().meta(${adaptation.wayTo(module.path)})`)
}

/** Whether a pattern only names constants, as `{ url, dirname }`. */
function isTakenApart({ module }: Adaptation, pattern: Node): boolean {
  if (
    pattern.type !== 'ObjectPattern' ||
    ancestorOf(module, pattern, ({ type }) => type.startsWith('Export'))
  )
    return false
  return pattern.properties.every(
    (property) =>
      property.type === 'Property' &&
      keyOf(property) !== 'resolve' &&
      module.bindingOf(property.value)?.isChanged === false,
  )
}
