import { dirname, join, relative, resolve } from 'node:path'
import type { BuildFailure, BuildResult, Message, Metafile, Plugin } from 'esbuild'
import { exitNow } from 'gli-ts'
import { adaptModules } from './adapt.js'
import { withoutFrameworkNames } from './names.js'
import type { Part } from './part.js'
import { describeMessage } from './problems.js'
import type { Esbuild } from './tools.js'

export interface Request {
  readonly entry: string
  readonly output: string
  readonly external: readonly string[]
  readonly cwd: string
}

/** One ES module of a bundle. */
export interface Chunk {
  readonly code: string
  readonly map: string
  /** The names of the chunks that it imports at once, and on demand. */
  readonly needs: readonly string[]
  readonly mayNeed: readonly string[]
}

/** An app as ES modules, split at each `import()`. */
export interface Bundle {
  /** By name. The first to run is `ENTRY_CHUNK`. */
  readonly chunks: ReadonlyMap<string, Chunk>
  readonly dataFiles: ReadonlyMap<string, Part>
  /** The paths of the modules that were read. */
  readonly modules: readonly string[]
  /** Those whose code is in a chunk. */
  readonly included: readonly string[]
  readonly warnings: readonly string[]
}

export const ENTRY_CHUNK = 'main.js'

type Result = BuildResult<{ write: false; metafile: true }>

export async function bundle(esbuild: Esbuild, request: Request): Promise<Bundle> {
  const { entry, output, cwd } = request
  const dataFiles = new Map<string, Part>()
  const describe = (message: Message): string => describeMessage(message, cwd)
  const attempt = (isOrdered: boolean): Promise<Result> =>
    esbuild
      .build({
        entryPoints: [{ in: 'gli:start', out: 'main' }],
        absWorkingDir: cwd,
        outdir: output,
        external: [...request.external],
        plugins: [
          startAt(entry, isOrdered),
          adaptModules(esbuild, { entry, barred: [output], copies: dataFiles }),
        ],
        bundle: true,
        splitting: true,
        format: 'esm',
        platform: 'node',
        target: 'node20.19',
        keepNames: true,
        sourcemap: 'external',
        sourcesContent: false,
        legalComments: 'inline',
        metafile: true,
        write: false,
        logLevel: 'silent',
        logOverride: { 'empty-glob': 'error' },
      })
      .catch((failure: BuildFailure) => {
        if (!failure.errors) throw failure
        return exitNow([`cannot build ${relative(cwd, entry)}`, ...failure.errors.map(describe)].join('\n'))
      })

  const ordered = await attempt(true)
  const { outputFiles, metafile, warnings } = awaitsInCycle(ordered) ? await attempt(false) : ordered
  const texts = new Map(outputFiles.map(({ path, text }) => [path, text]))
  const nameOf = (path: string): string => relative(output, resolve(cwd, path))
  const outputs = Object.entries(metafile.outputs).filter(([path]) => path.endsWith('.js'))
  const chunks = outputs.map(([path, { imports }]): [string, Chunk] => {
    const name = nameOf(path)
    const imported = (wanted: string): string[] =>
      imports.filter(({ kind, external }) => kind === wanted && !external).map(({ path }) => nameOf(path))
    const [code = '', map = ''] = [name, `${name}.map`].map((file) => texts.get(join(output, file)))
    const [needs, mayNeed] = [imported('import-statement'), imported('dynamic-import')]
    return [name, { code: withoutFrameworkNames(code, cwd), map, needs, mayNeed }]
  })
  const pathsOf = (inputs: readonly string[]): string[] =>
    inputs.filter((input) => !input.startsWith('gli:')).map((input) => resolve(cwd, input))
  return {
    chunks: new Map(chunks),
    dataFiles,
    modules: pathsOf(Object.keys(metafile.inputs)),
    included: pathsOf(outputs.flatMap(([, { inputs }]) => Object.keys(inputs))),
    warnings: warnings.map(describe),
  }
}

/**
 * esbuild runs a shared chunk before the modules that import it, out of the source's order. But all that a `require`
 * can reach is wrapped in functions, which are called in the right order. So an unused module requires the entry.
 */
function startAt(entry: string, isOrdered: boolean): Plugin {
  const modules: Record<string, string> = {
    start: `${isOrdered ? 'import { unused } from "gli:unused";' : ''} import "gli:entry"`,
    unused: 'export const unused = require("gli:everything")',
    everything: 'import("gli:entry")',
  }
  return {
    name: 'start',
    setup(build): void {
      build.onResolve({ filter: /^gli:/ }, ({ path }) =>
        path === 'gli:entry'
          ? { path: entry }
          : { path: path.slice('gli:'.length), namespace: 'gli', sideEffects: path !== 'gli:unused' },
      )
      build.onLoad({ filter: /./, namespace: 'gli' }, ({ path }) => ({
        contents: modules[path] ?? '',
        resolveDir: dirname(entry),
      }))
    },
  }
}

/** Wrapped modules that import each other, and wait for a top-level `await`, would wait for each other for ever. */
function awaitsInCycle({ outputFiles, metafile }: Result): boolean {
  const waiting = new Set(
    outputFiles.flatMap(({ text }) =>
      Array.from(text.matchAll(/= __esm\(\{\n {2}async (".*")\(\)/g), ([, key]): string =>
        JSON.parse(key as string),
      ),
    ),
  )
  return [...waiting].some((module) => importsOf(module, metafile).has(module))
}

/** All that a module imports statically, directly or not. */
function importsOf(module: string, { inputs }: Metafile): Set<string> {
  const direct = (path: string): string[] =>
    (inputs[path]?.imports ?? []).filter(({ kind }) => kind === 'import-statement').map(({ path }) => path)
  const found = new Set(direct(module))
  for (const path of found) for (const next of direct(path)) found.add(next)
  return found
}
