// The ways in which a module of the app loads or finds code that a bundler would not see.
import { isBuiltin } from 'node:module'
import { dirname, isAbsolute, resolve } from 'node:path'
import { nameIn, packageNamed } from '../packages/installed.js'
import { Owners } from '../packages/owners.js'
import { asTypeScript, isCode, kindAt } from '../paths.js'
import { isExternal } from '../request.js'
import { keyOf, type Node, textOf } from '../syntax/tree.js'
import { type Adaptation, argumentsOf } from './adaptation.js'
import { shipsTarget } from './computed.js'
import { problemWith, REMEDY } from './locations.js'
import { followPattern } from './patterns.js'
import { exactText, pathOf } from './values.js'

export function followLoads(adaptation: Adaptation): void {
  const { module, evaluate } = adaptation
  for (const node of module.nodes) {
    if (adaptation.isReplaced(node)) continue
    if (node.type === 'ImportExpression') followImport(adaptation, node)
    if (node.type !== 'CallExpression' && !module.references.has(node) && node.type !== 'MemberExpression')
      continue
    const value = evaluate(node)
    if (value?.kind === 'require') followRequire(adaptation, node, value.path)
    if (
      node.type === 'MemberExpression' &&
      keyOf(node) === 'resolve' &&
      evaluate(node.object)?.kind === 'meta'
    )
      followResolve(adaptation, node, module.path, (way) => `__gli.shipped().meta(${way}).resolve`)
  }
  renameOwnRequire(adaptation)
}

function followImport(adaptation: Adaptation, node: Node & { type: 'ImportExpression' }): void {
  const { module, editor, needs } = adaptation
  if (makeLiteral(adaptation, node.source, module.path) || followPattern(adaptation, node.source)) return
  needs.loadsAnything = true
  if (!isComputedFromHere(adaptation, node.source)) return
  if (!shipsTarget(adaptation, node.source, module.path)) {
    adaptation.warn(node, `the build cannot tell what this imports; if it is part of the app, ${REMEDY}`)
    return
  }
  needs.starts.add(dirname(module.path))
  editor.overwrite(
    node.start,
    node.start + 'import'.length,
    `__gli.shipped().importFrom(${adaptation.wayTo(module.path)})`,
  )
}

/** `node` is a `require` function that finds modules from the file `from`. */
function followRequire(adaptation: Adaptation, node: Node, from: string): void {
  const { module, request, needs } = adaptation
  const parent = module.parentOf(node) as Node
  const shipped = (way: string): string => `__gli.shipped().requireFrom(${way})`
  const [argument] = argumentsOf(module, node) ?? []
  const isGlobal = node.type === 'Identifier' && !module.bindingOf(node)
  if (
    argument &&
    (makeLiteral(adaptation, argument, from) || (from === module.path && followPattern(adaptation, argument)))
  ) {
    if (!isGlobal) adaptation.replace(node, 'require')
    return
  }
  needs.loadsAnything ||= argument !== undefined
  if (keyOf(parent) === 'resolve') {
    followResolve(adaptation, parent, from, (way) => `${shipped(way)}.resolve`)
  } else if (keyOf(parent) === 'main') {
    if (isGlobal && module.path === request.entry) adaptation.replace(parent, 'module')
  } else if (argument ? isComputedFromHere(adaptation, argument) : escapes(adaptation, parent)) {
    if (!shipsTarget(adaptation, argument, from)) {
      adaptation.warn(node, `the build cannot tell what this requires; if it is part of the app, ${REMEDY}`)
      return
    }
    needs.starts.add(dirname(from))
    adaptation.replace(node, shipped(adaptation.wayTo(from)))
  }
}

/** Whether a `require` is handed to code that the build does not follow. */
function escapes({ evaluate }: Adaptation, parent: Node): boolean {
  if (parent.type === 'VariableDeclarator') return evaluate(parent.id)?.kind !== 'require'
  return !['UnaryExpression', 'ExportSpecifier', 'MemberExpression'].includes(parent.type)
}

/** `callee` is a function that tells where a module lies. What it finds must be on the disk. */
function followResolve(
  adaptation: Adaptation,
  callee: Node,
  from: string,
  shipped: (way: string) => string,
): void {
  const { module, request, needs } = adaptation
  const [argument] = argumentsOf(module, callee) ?? []
  const name = exactText(adaptation.evaluate(argument))
  if (name === undefined) {
    if (!shipsTarget(adaptation, argument, from)) {
      adaptation.warn(
        callee,
        `the build cannot tell what this looks for; if it is part of the app, ${REMEDY}`,
      )
      return
    }
  } else if (name.startsWith('.')) {
    const path = resolve(dirname(from), name)
    const found = ['', '.js', '.json', '.cjs'].map((end) => path + end).find(kindAt)
    const problem = problemWith(adaptation, found ?? path)
    if (problem) {
      adaptation.warn(callee, problem)
      return
    }
    needs.copies.set(found ?? path, true)
  } else if (isBuiltin(name) || isAbsolute(name) || isExternal(name, request)) return
  else needs.packages.set(name, from)
  needs.starts.add(dirname(from))
  adaptation.replace(callee, shipped(adaptation.wayTo(from)))
}

/** Writes a specifier that is made of constants as one string, which esbuild then bundles. */
function makeLiteral(adaptation: Adaptation, node: Node, from: string): boolean {
  const isFromHere = dirname(from) === dirname(adaptation.module.path)
  if (isFromHere && textOf(node) !== undefined) return true
  const value = adaptation.evaluate(node)
  let name = exactText(value)
  if (name?.startsWith('.') && !isFromHere) name = resolve(dirname(from), name)
  if (value?.kind === 'place' && !value.isOpen) {
    const path = pathOf(value)
    const file = sourceAt(path)
    if (file && (isCode(file) || file.endsWith('.json'))) name = file
  } else if (
    name !== undefined &&
    textOf(node) === undefined &&
    !canBundle(adaptation, exactText(value) ?? '', from)
  )
    return false
  if (name !== undefined) adaptation.replace(node, JSON.stringify(name))
  return name !== undefined
}

/** A name may have been put into a constant to hide it from bundlers, because it is optional or native. */
function canBundle({ request }: Adaptation, name: string, from: string): boolean {
  if (isBuiltin(name) || isExternal(name, request)) return true
  if (name.startsWith('.')) return sourceAt(resolve(dirname(from), name)) !== undefined
  const found = !isAbsolute(name) && packageNamed(nameIn(name), dirname(from))
  return Boolean(found && !new Owners(request.entry).isNative(found))
}

/** The file that is meant by a path in an import, which may lack its extension, or end in `.js` for TypeScript. */
function sourceAt(path: string): string | undefined {
  const completed = ['.js', '.json', '.ts', '/index.js', '/index.ts'].map((end) => path + end)
  return [path, asTypeScript(path), ...completed].find((file) => kindAt(file) === 'file')
}

/** Whether a specifier may be looked up from the module. An absolute one is not, and a location is followed elsewhere. */
function isComputedFromHere(adaptation: Adaptation, node: Node, depth = 0): boolean {
  const { module, constants } = adaptation
  const value = adaptation.evaluate(node)
  if (value?.kind === 'place') return false
  if (value?.kind === 'text' && (isAbsolute(value.text) || value.text.includes(':'))) return false
  const binding = module.bindingOf(node)
  const owner = binding && !binding.isChanged && module.parentOf(binding.declaration)
  let inner: Node | null | undefined
  if (owner && owner.type === 'VariableDeclarator') inner = owner.init
  if (node.type === 'MemberExpression' && ['href', 'toString'].includes(keyOf(node) ?? ''))
    inner = node.object
  if (node.type === 'TemplateLiteral' && !node.quasis[0]?.value.raw) inner = node.expressions[0]
  if (node.type === 'CallExpression' || node.type === 'NewExpression') {
    const name = constants.nameOf(module, node.callee) ?? ''
    if (['url.pathToFileURL', 'path.resolve', 'process.cwd', 'os.homedir', 'URL'].includes(name)) return false
    inner = name === 'path.join' || name === 'String' ? node.arguments[0] : node.callee
  }
  return !inner || depth > 20 || isComputedFromHere(adaptation, inner, depth + 1)
}

/** esbuild follows only a `require` that the module has not declared itself. */
function renameOwnRequire(adaptation: Adaptation): void {
  const { module, editor } = adaptation
  for (const node of module.nodes) {
    if (node.type !== 'Identifier' || node.name !== 'require') continue
    const binding = module.bindingOf(node)
    if (!binding || adaptation.evaluate(binding.declaration)?.kind !== 'require') continue
    const parent = module.parentOf(node) as Node
    let text = '__gli_require'
    if (parent.type === 'ImportSpecifier' && parent.imported.start === node.start) text = `require as ${text}`
    if (parent.type === 'ExportSpecifier' && parent.exported.start === node.start) text = `${text} as require`
    adaptation.replace(node, text)
    const statement = parent.type === 'VariableDeclarator' && module.parentOf(module.parentOf(parent) as Node)
    if (binding.declaration !== node || !statement || statement.type !== 'ExportNamedDeclaration') continue
    const names = (statement.declaration as Node & { type: 'VariableDeclaration' }).declarations.flatMap(
      ({ id }) => (id.type === 'Identifier' ? [id === node ? `${text} as require` : id.name] : []),
    )
    editor
      .remove(statement.start, statement.start + 'export'.length)
      .append(`\nexport { ${names.join(', ')} };`)
  }
}
