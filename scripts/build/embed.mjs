// A bundler must keep `const schema = new Schema(...)` even if nothing uses it, since the call might have an effect. That
// would keep nearly all of a parser's writing half. In an embedded package, each such value is marked as free of effects.
import { readFileSync } from 'node:fs'
import { parse } from 'acorn'

/**
 * @param {string[]} names
 * @returns {import('esbuild').Plugin}
 */
export function shakeable(names) {
  return {
    name: 'shakeable',
    setup(bundler) {
      bundler.onLoad({ filter: /node_modules.*\.m?js$/ }, ({ path }) => {
        const file = path.replaceAll('\\', '/')
        if (!names.some((name) => file.includes(`/node_modules/${name}/`))) return undefined
        return { contents: withPureValues(readFileSync(path, 'utf8')), loader: 'js' }
      })
    },
  }
}

/**
 * `var a = f(1)` at the top level becomes `var a = (() => (f(1)))()`, with the annotation that lets a bundler drop it.
 *
 * @param {string} text
 * @returns {string}
 */
function withPureValues(text) {
  const values = parse(text, { ecmaVersion: 'latest', sourceType: 'module' })
    .body.flatMap((statement) => (statement.type === 'VariableDeclaration' ? statement.declarations : []))
    .flatMap(({ init }) => init ?? [])
    .filter(({ type }) => !/Literal$|Function|Class/.test(type) || type === 'TemplateLiteral')
  let result = ''
  let done = 0
  for (const { start, end } of values) {
    result += `${text.slice(done, start)}/* @__PURE__ */ (() => (${text.slice(start, end)}))()`
    done = end
  }
  return result + text.slice(done)
}
