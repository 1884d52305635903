// V8 skims each function when it loads a file, and parses it again at its first call. A function in parentheses is
// compiled at once instead, so this puts them around the functions that a typical run calls.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const { AsyncKeyword, ExportKeyword, StaticKeyword, SuperKeyword, ThisKeyword } = ts.SyntaxKind

/**
 * @param {import('./recipe.mjs').Recipe} recipe
 * @returns {void}
 */
export function markEager({ eager = {} }) {
  for (const [name, argv] of Object.entries(eager)) {
    const path = join('dist', name)
    writeFileSync(path, marked(readFileSync(path, 'utf8'), calledIn(name, argv)))
  }
}

/**
 * Where each function ends that a run of the typical app calls in one file.
 *
 * @param {string} name
 * @param {string[]} argv
 * @returns {Set<number>}
 */
function calledIn(name, argv) {
  const folder = mkdtempSync(join(tmpdir(), 'gli-coverage-'))
  try {
    const app = fileURLToPath(new URL('typical-app.mjs', import.meta.url))
    execFileSync(process.execPath, [app, ...argv], { env: { NODE_V8_COVERAGE: folder } })
    /** @type {{ result: import('node:inspector').Profiler.ScriptCoverage[] }} */
    const { result } = JSON.parse(readFileSync(join(folder, ...readdirSync(folder)), 'utf8'))
    const script = result.find(({ url }) => url.endsWith(`/dist/${name}`))
    if (!script) throw new Error(`the typical app does not load ${name}`)
    // Two functions end at one place in `a => b => c`, and the inner is called only after the outer.
    return new Set(script.functions.flatMap(({ ranges: [whole] }) => (whole?.count ? whole.endOffset : [])))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/**
 * Only a function expression can stand in parentheses, so declarations, methods and arrows become such.
 *
 * @param {string} text
 * @param {Set<number>} called
 * @returns {string}
 */
function marked(text, called) {
  const file = ts.createSourceFile('file.js', text, ts.ScriptTarget.Latest, true)
  /** @type {string[]} */
  const hoisted = []

  /** @type {(node: ts.FunctionLikeDeclaration) => string} */
  const expression = (node) => {
    const head = `${has(node, AsyncKeyword) ? 'async ' : ''}function${node.asteriskToken ? '*' : ''}`
    const work = /** @type {ts.ConciseBody} */ (node.body)
    const body = ts.isBlock(work) ? print(work) : `{return(${print(work)})}`
    return `(${head}(${node.parameters.map(print)})${body})`
  }

  /** @type {(node: ts.Node) => string | undefined} */
  const rewritten = (node) => {
    if (ts.isArrowFunction(node)) return expression(node)
    if (ts.isFunctionDeclaration(node) && node.parent === file && !has(node, ExportKeyword)) {
      hoisted.push(`var ${node.name?.text}=${expression(node)};\n`)
      return ''
    }
    if (!ts.isMethodDeclaration(node) || !ts.isIdentifier(node.name) || has(node, StaticKeyword))
      return undefined
    const name = node.name.text
    // The empty method makes the property one that is not enumerable.
    return ts.isClassLike(node.parent)
      ? `${name}(){}static{this.prototype.${name}=${expression(node)}}`
      : `${name}:${expression(node)}`
  }

  /** @type {(node: ts.Node) => string} */
  const print = (node) => {
    const isHot = called.has(node.end) && ts.isFunctionLike(node) && !isBound(node)
    const changed = isHot ? rewritten(node) : undefined
    if (changed !== undefined) return changed
    let done = node.getStart()
    let result = ''
    node.forEachChild((child) => {
      result += text.slice(done, child.getStart()) + print(child)
      done = child.end
    })
    return result + text.slice(done, node.end)
  }

  const rest = print(file)
  return hoisted.join('') + rest
}

/**
 * Whether a function uses something that a function expression would not have in its place.
 *
 * @param {ts.Node} outer
 * @returns {boolean}
 */
function isBound(outer) {
  /** @type {(node: ts.Node) => boolean} */
  const isInherited = (node) =>
    node.kind === ThisKeyword ||
    ts.isMetaProperty(node) ||
    (ts.isIdentifier(node) && node.text === 'arguments')
  /** @type {(node: ts.Node) => boolean | undefined} */
  const uses = (node) =>
    node.kind === SuperKeyword || (ts.isArrowFunction(outer) && isInherited(node)) || node.forEachChild(uses)
  return Boolean(outer.forEachChild(uses))
}

/**
 * @param {ts.FunctionLikeDeclaration} node
 * @param {ts.SyntaxKind} modifier
 * @returns {boolean}
 */
function has(node, modifier) {
  return Boolean(node.modifiers?.some(({ kind }) => kind === modifier))
}
