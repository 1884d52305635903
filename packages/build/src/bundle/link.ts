import { isBuiltin } from 'node:module'
import type { CallExpression, ExportAllDeclaration, ImportDeclaration } from 'acorn'
import { loaderOf } from '../runtime/pattern.js'
import { editorOf, withInlineMap } from '../syntax/edits.js'
import { isImportMeta, type Node, nameOf, parseTree, textOf } from '../syntax/tree.js'
import { type Esbuild, NOT_FOR_HTML } from '../tools.js'
import type { Chunk } from './bundle.js'
import { dropNeedlessNames } from './names.js'
import { moveSloppyModules } from './sloppy.js'
import { DEFERRED, NAMESPACE } from './wiring.js'

/** A function expression, with its source map. */
export interface Linked {
  readonly code: string
  readonly map: object
}

const quote = JSON.stringify

/**
 * Turns an ES module into an async function, since V8's code cache is open only to scripts, and esbuild's own conversion
 * refuses a top-level `await`. Each imported name becomes a property of what its module returned, which esbuild does by
 * `define`. Each export becomes a getter, so bindings stay live.
 */
export async function link(esbuild: Esbuild, chunk: Chunk): Promise<Linked> {
  const starts: { offset: number; isFramework: boolean }[] = []
  const tree = parseTree(chunk.code, {
    // esbuild leaves an `export *` of a module that it has not bundled inside a wrapper, where it means nothing.
    allowImportExportEverywhere: true,
    // It starts the code of each module with its name.
    onComment(isBlock, text, offset): void {
      const module = !isBlock && chunk.modules.get(text.trim())
      if (module) starts.push({ offset, isFramework: module.isFramework })
    },
  })
  const editor = editorOf(chunk.code)
  const names = new Set([...chunk.needs, ...chunk.mayNeed])
  const chunkAt = (specifier = ''): string | undefined =>
    specifier.startsWith('./') && names.has(specifier.slice(2)) ? specifier.slice(2) : undefined
  const define: Record<string, string> = {}
  const head: string[] = []
  const exported = ['__proto__: null']
  let whole: string | undefined

  /** Loads a module before the chunk's code, and gives the code for what holds its exports. */
  const load = ({ source, attributes }: ImportDeclaration | ExportAllDeclaration): string => {
    const specifier = String(source.value)
    const [variable, name] = [`__gli${head.length}`, chunkAt(specifier)]
    const pairs = attributes.map(({ start, end }) => chunk.code.slice(start, end))
    let loaded = `await __gli.import(${quote(specifier)}${pairs.length > 0 ? `, { with: { ${pairs} } }` : ''})`
    if (name) loaded = `await __gli.chunk(${quote(name)})`
    if (isBuiltin(specifier)) loaded = `require(${quote(specifier)})`
    if (specifier.startsWith(DEFERRED)) loaded = `__gli.slot(${quote(specifier.slice(DEFERRED.length))})`
    head.push(`const ${variable} = ${loaded};`)
    return specifier.startsWith(DEFERRED) ? `${variable}.module` : variable
  }

  const linkImport = (statement: ImportDeclaration): void => {
    const [specifier, module] = [String(statement.source.value), load(statement)]
    for (const one of statement.specifiers) {
      const { name: local } = one.local
      if (one.type === 'ImportNamespaceSpecifier' && isBuiltin(specifier)) {
        head.push(`const ${local} = __gli.namespace(${module});`)
        continue
      }
      const name = one.type === 'ImportSpecifier' ? nameOf(one.imported) : 'default'
      const isWhole = one.type === 'ImportNamespaceSpecifier' || (name === 'default' && isBuiltin(specifier))
      const isWord = one.type !== 'ImportSpecifier' || one.imported.type === 'Identifier'
      define[local] = isWhole ? module : module + (isWord ? `.${name}` : `[${quote(name)}]`)
    }
  }

  for (const node of tree.nodes) {
    if (isImportMeta(node)) editor.overwrite(node.start, node.end, '__gli.meta()')
    switch (node.type) {
      case 'ImportExpression': {
        const name = chunkAt(textOf(node.source))
        if (name) editor.overwrite(node.source.start, node.source.end, quote(name))
        editor.overwrite(node.start, node.start + 'import'.length, name ? '__gli.chunk' : '__gli.import')
        break
      }
      case 'CallExpression': {
        const kind = patternKindOf(node, tree.parentOf(node))
        if (kind) editor.overwrite(node.callee.start, node.callee.end, `(${loaderOf})(${kind === 'Import'})`)
        break
      }
      case 'ImportDeclaration':
        linkImport(node)
        editor.remove(node.start, node.end)
        break
      case 'ExportAllDeclaration':
        exported.splice(1, 0, `...${load(node)}`)
        editor.remove(node.start, node.end)
        break
      case 'ExportNamedDeclaration':
        for (const specifier of node.specifiers) {
          const [local, name] = [nameOf(specifier.local), nameOf(specifier.exported)]
          if (name === NAMESPACE && chunk.isEntryPoint) whole = local
          exported.push(`get ${quote(name)}() { return ${local} }`)
        }
        editor.remove(node.start, node.end)
        break
      case 'ExportDefaultDeclaration':
        editor.overwrite(node.start, node.declaration.start, 'const __gliDefault = ')
        if (chunk.isCommonJs) whole = '__gli.namespace(__gliDefault)'
        exported.push('default: __gliDefault')
        break
    }
  }

  const isFramework = ({ start }: Node): boolean =>
    starts.findLast(({ offset }) => offset < start)?.isFramework ?? false
  dropNeedlessNames(editor, tree, isFramework)
  const shared = moveSloppyModules(editor, tree, chunk)
  const start = `(async function (__gli, require) { ${shared ? '' : '"use strict";'} ${head.join(' ')}\n`
  const end = `\nreturn ${whole ?? `{ ${exported.join(', ')} }`} })`
  if (shared) {
    editor.prependRight(0, ']; return (async function () { "use strict";\n')
    editor.prepend(`${start}var ${[...shared, '__gliSloppy']} = [`).append(`${end}() })`)
  } else editor.prepend(start).append(end)

  const { code, map } = await esbuild.transform(withInlineMap(editor, 'chunk.js', chunk.map), {
    ...NOT_FOR_HTML,
    define,
    sourcemap: 'external',
    sourcesContent: false,
    legalComments: 'inline',
    logLevel: 'silent',
  })
  return { code: code.slice(0, code.lastIndexOf(';')), map: JSON.parse(map) }
}

/** For a pattern, esbuild writes `globImport_words = __glob({ … })`, or the same with `globRequire`. */
function patternKindOf({ callee }: CallExpression, parent: Node | undefined): string | undefined {
  if (callee.type !== 'Identifier' || !callee.name.startsWith('__glob')) return undefined
  const target =
    parent?.type === 'VariableDeclarator' ? parent.id : parent?.type === 'AssignmentExpression' && parent.left
  const name = target && target.type === 'Identifier' ? target.name : ''
  return ['Import', 'Require'].find((kind) => name.startsWith(`glob${kind}`))
}
