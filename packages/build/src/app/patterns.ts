// Specifiers such as `./words/${name}.js`, for which esbuild bundles every file that matches.
import { readdirSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { asTypeScript, isScript, kindAt } from '../paths.js'
import { type Node, textOf } from '../syntax/tree.js'
import type { Adaptation } from './adaptation.js'

/** Whether a specifier is a pattern. One that ends in `.js` is made to match the TypeScript files that it means. */
export function followPattern(adaptation: Adaptation, node: Node): boolean {
  const { module, editor } = adaptation
  const start = startOf(node)
  if (!start.startsWith('./') && !start.startsWith('../')) return false

  const last = node.type === 'BinaryExpression' ? node.right : node
  const end = (last.type === 'TemplateLiteral' ? last.quasis.at(-1)?.value.raw : textOf(last)) ?? ''
  const extension = ['.js', '.mjs', '.cjs'].find((one) => end.endsWith(one))
  const folder = resolve(dirname(module.path), start.slice(0, start.lastIndexOf('/')))
  if (!extension || isScript(module.path) || kindAt(folder) !== 'folder') return true

  const written = asTypeScript(extension)
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  if (!files.some((file) => file.endsWith(written) && !file.endsWith(`.d${written}`))) return true
  if (files.some((file) => file.endsWith(extension))) {
    adaptation.warn(
      node,
      `this pattern builds in the ${extension} files of its folder, and not the ${written} files; use one kind`,
    )
  } else {
    const closingQuote = last.end - 1
    editor.overwrite(closingQuote - 'js'.length, closingQuote, 'ts')
  }
  return true
}

/** The written text that a specifier starts with. */
function startOf(node: Node): string {
  if (node.type === 'BinaryExpression') return node.operator === '+' ? startOf(node.left) : ''
  return (node.type === 'TemplateLiteral' ? node.quasis[0]?.value.cooked : textOf(node)) ?? ''
}
