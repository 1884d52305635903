import { init, parse } from 'es-module-lexer'
import type { Chunk } from './bundle.js'
import type { Esbuild } from './tools.js'

/** A function expression, with its source map. */
export interface Linked {
  readonly code: string
  readonly map: object
}

/** A name of esbuild's import and export lists: `a`, `a as b`, or either side as a string. */
const SPECIFIER = /("(?:[^"\\]|\\.)*"|[^\s,]+)(?: as ("(?:[^"\\]|\\.)*"|[^\s,]+))?/g

const NESTED_EXPORT = /^ {4}export \* from "[^".][^"]*";$/gm

/**
 * Turns an ES module into an async function, since V8's code cache is open only to scripts. Each imported name becomes
 * a property of what its module returned, and each export a getter, so bindings stay live.
 */
export async function link(esbuild: Esbuild, chunk: Chunk): Promise<Linked> {
  await init
  const { needs, mayNeed } = chunk
  // esbuild leaves these inside a module's wrapper, where they mean nothing.
  const code = chunk.code.replace(NESTED_EXPORT, '') + (chunk.code.match(NESTED_EXPORT) ?? []).join('\n')
  const [imports, exports] = parse(code)
  const chunkAt = (specifier = ''): string | undefined =>
    [...needs, ...mayNeed].find((name) => specifier === `./${name}`)

  // Edits keep the line of all that follows them, so that the source map holds.
  const edits: [start: number, end: number, text: string][] = []
  const define: Record<string, string> = {}
  const head: string[] = []
  const returned = ['__proto__: null']
  for (const {
    n: specifier,
    ss: start,
    se: end,
    s: nameStart,
    e: nameEnd,
    d: parenthesis,
    a: attributes,
  } of imports) {
    const name = chunkAt(specifier)
    if (parenthesis >= 0) {
      edits.push(name ? [start, nameEnd, `__gli.chunk("${name}"`] : [start, parenthesis, '__gli.import'])
      continue
    }
    const module = `__gli${head.length}`
    const clause = code.slice(start, nameStart)
    const isBuiltin =
      !name && !clause.includes('*') && process.getBuiltinModule('node:module').isBuiltin(specifier ?? '')
    const quoted = JSON.stringify(name ?? specifier)
    const options = attributes < 0 ? '' : `, { with: ${code.slice(attributes, end)} }`
    const load = name ? `await __gli.chunk(${quoted})` : `await __gli.import(${quoted}${options})`
    head.push(`const ${module} = ${isBuiltin ? `require(${quoted})` : load};`)
    if (clause.startsWith('export')) returned.push(`...${module}`)
    for (const [local, imported] of bindingsOf(clause)) {
      define[local] =
        imported === '*' || (isBuiltin && imported === 'default') ? module : member(module, imported)
    }
    edits.push([start, end, ''])
  }

  const [first] = exports
  if (first) {
    const start = code.lastIndexOf('export', first.s)
    const list = /^export \{([^}]*)\}/.exec(code.slice(start))
    // The chunk of a CommonJS module has only `export default`.
    edits.push(list ? [start, start + list[0].length, ''] : [start, first.e, 'const __gliDefault ='])
    for (const [, local, name = local] of (list?.[1] ?? '__gliDefault as default').matchAll(SPECIFIER)) {
      returned.push(`get ${name}() { return ${local} }`)
    }
  }

  const map = JSON.parse(chunk.map)
  const shifted = Buffer.from(JSON.stringify({ ...map, mappings: `;${map.mappings}` })).toString('base64')
  const result = await esbuild.transform(
    `(async function (__gli, require) { "use strict"; ${head.join(' ')}\n${edited(code, edits)}\n` +
      `return { ${returned.join(', ')} } })\n//# sourceMappingURL=data:application/json;base64,${shifted}`,
    { define, sourcemap: 'external', sourcesContent: false, legalComments: 'inline', logLevel: 'silent' },
  )
  return { code: result.code.replace(/;\n$/, ''), map: JSON.parse(result.map) }
}

/** The local names of an import statement, each with the name that it imports. */
function bindingsOf(clause: string): [local: string, imported: string][] {
  const [, main, namespace, list = ''] =
    /^import (?:([^\s{*",]+),? )?(?:\* as (\S+) )?(?:\{(.*)\})?/s.exec(clause) ?? []
  const bindings = Array.from(
    list.matchAll(SPECIFIER),
    ([, imported = '', local = imported]): [string, string] => [local, imported],
  )
  if (main) bindings.push([main, 'default'])
  if (namespace) bindings.push([namespace, '*'])
  return bindings
}

function member(object: string, name: string): string {
  return name.startsWith('"') ? `${object}[${name}]` : `${object}.${name}`
}

function edited(code: string, edits: readonly (readonly [number, number, string])[]): string {
  let done = 0
  let result = ''
  for (const [start, end, text] of edits.toSorted(([one], [other]) => one - other)) {
    result += code.slice(done, start) + text + code.slice(start, end).replace(/[^\n]/g, '')
    done = end
  }
  return result + code.slice(done)
}
