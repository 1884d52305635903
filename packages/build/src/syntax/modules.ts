import { readFileSync } from 'node:fs'
import { SourceMap, type SourceMapping } from 'node:module'
import { basename, dirname } from 'node:path'
import { getLineInfo } from 'acorn'
import { isScript } from '../paths.js'
import { type Esbuild, NOT_FOR_HTML } from '../tools.js'
import type { Mapped } from './edits.js'
import { type Scopes, scopesOf } from './scopes.js'
import { type Node, parseTree, type Tree } from './tree.js'

/** A file as plain JavaScript, with its syntax tree. */
export interface Module extends Mapped, Tree, Scopes {
  readonly path: string
}

/** Reads each module once. One with a syntax error is missing here, and esbuild reports it when it bundles. */
export class Modules {
  readonly #esbuild: Esbuild
  readonly #read = new Map<string, Module | undefined>()

  constructor(esbuild: Esbuild) {
    this.#esbuild = esbuild
  }

  /** A module that `read` has been given. */
  get(path: string): Module | undefined {
    return this.#read.get(path)
  }

  async read(paths: readonly string[]): Promise<void> {
    const toCompile: string[] = []
    for (const path of paths) {
      if (this.#read.has(path)) continue
      const module = isScript(path) && moduleOf(path, { code: readFileSync(path, 'utf8') })
      if (module) this.#read.set(path, module)
      else toCompile.push(path)
    }
    const compiled = await this.#compile(toCompile)
    for (const [index, path] of toCompile.entries()) {
      const plain = compiled[index]
      if (!this.#read.has(path)) this.#read.set(path, plain && moduleOf(path, plain))
    }
  }

  /** A build without bundling, since a transform would not heed the project's tsconfig.json. */
  async #compile(paths: readonly string[]): Promise<Mapped[]> {
    if (!paths[0]) return []
    const built = await this.#esbuild
      .build({
        ...NOT_FOR_HTML,
        entryPoints: paths.map((path, index) => ({ in: path, out: String(index) })),
        outdir: dirname(paths[0]),
        outExtension: { '.js': '.plain' },
        write: false,
        logLevel: 'silent',
        platform: 'node',
        target: 'node20.19',
        sourcemap: 'external',
        sourcesContent: false,
      })
      .catch(() => undefined)
    if (!built) return []
    const texts = new Map(built.outputFiles.map(({ path, text }) => [basename(path), text]))
    return paths.map((path, index) => ({
      code: texts.get(`${index}.plain`) ?? '',
      map: JSON.stringify({
        ...JSON.parse(texts.get(`${index}.plain.map`) ?? '{}'),
        sources: [basename(path)],
      }),
    }))
  }
}

export function moduleOf(path: string, plain: Mapped): Module | undefined {
  try {
    const tree = parseTree(plain.code)
    return { path, ...plain, ...tree, ...scopesOf(tree) }
  } catch {
    return undefined
  }
}

/** The line of the author's file that a node comes from. */
export function lineOf({ code, map }: Module, node: Node): number {
  const { line, column } = getLineInfo(code, node.start)
  if (!map) return line
  const found: Partial<SourceMapping> = new SourceMap(JSON.parse(map)).findEntry(line - 1, column)
  return (found.originalLine ?? line - 1) + 1
}
