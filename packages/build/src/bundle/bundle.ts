import { join, relative, resolve } from 'node:path'
import { BuildError } from '../error.js'
import type { Choice } from '../packages/choose.js'
import { awaitsAtTop } from '../packages/hazards.js'
import { nativeRemedy } from '../packages/owners.js'
import { portablePath } from '../paths.js'
import { warnOfDelays } from './delays.js'
import { cycleAbove, isVirtual } from './graph.js'
import { commonOptions } from './options.js'
import { preferSource } from './prefer-source.js'
import { describeMessage, failureOf } from './problems.js'
import type { Project } from './project.js'
import type { Survey } from './survey.js'
import { NATIVE, wiring } from './wiring.js'

/** One ES module of a bundle. */
export interface Chunk {
  readonly code: string
  readonly map: string
  /** The names of the chunks that it imports at once, and on demand. */
  readonly needs: readonly string[]
  readonly mayNeed: readonly string[]
  /** The modules in it, by the names that esbuild gives them there. */
  readonly modules: ReadonlyMap<string, { path: string; mayBeSloppy: boolean; isFramework: boolean }>
  /** Whether it stands for one module, and is not only code that others share. */
  readonly isEntryPoint: boolean
  /** Whether that module is CommonJS, which it exports as `default`. */
  readonly isCommonJs: boolean
  readonly natives: readonly string[]
}

/** An app as ES modules, split at each `import()`, by their names. */
export type Chunks = ReadonlyMap<string, Chunk>

export const ENTRY_CHUNK = 'main.js'

export async function bundle(project: Project, survey: Survey, choice: Choice): Promise<Chunks> {
  const { request, esbuild, owners } = project
  const { output, cwd } = request
  const waiting = [...survey.adapted.values()].flatMap(({ module }) =>
    awaitsAtTop(module) ? module.path : [],
  )
  const cycle = waiting.map((path) => cycleAbove(survey.graph, path)).find(Boolean)
  if (cycle) {
    request.warn(
      `${portablePath(cwd, cycle)} is in an import cycle that waits for a top-level await, so a module that is shared with a lazy import may run early; break the cycle`,
    )
  } else warnOfDelays(project, survey, new Set(waiting))

  const { outputFiles, metafile, warnings } = await esbuild
    .build({
      ...commonOptions(project),
      entryPoints: [{ in: 'gli:start', out: 'main' }],
      plugins: [wiring(project, survey, choice, !cycle), preferSource(project)],
      splitting: true,
      keepNames: true,
      sourcemap: 'external',
      sourcesContent: false,
      legalComments: 'inline',
    })
    .catch((error) => Promise.reject(failureOf(error, request)))
  for (const warning of warnings) request.warn(describeMessage(warning, cwd))

  const texts = new Map(outputFiles.map(({ path, text }) => [path, text]))
  const nameOf = (path: string): string => relative(output, resolve(cwd, path))
  const isCommonJs = (input = ''): boolean => metafile.inputs[input]?.format === 'cjs'
  // TypeScript allows `import` statements in CommonJS, which make it strict.
  const isStrict = (input: string): boolean =>
    metafile.inputs[input]?.imports.some(({ kind, external }) => kind === 'import-statement' && !external) ??
    false
  const all = new Map<string, Chunk>()
  for (const [file, { imports, inputs, entryPoint }] of Object.entries(metafile.outputs)) {
    if (!file.endsWith('.js')) continue
    const name = nameOf(file)
    const imported = (wanted: string): string[] =>
      imports.filter(({ kind, external }) => kind === wanted && !external).map(({ path }) => nameOf(path))
    const modules = Object.keys(inputs)
      .filter((input) => !isVirtual(input))
      .map((input) => {
        const path = resolve(cwd, input)
        return [
          input,
          { path, mayBeSloppy: !isStrict(input), isFramework: owners.originOf(path) === 'framework' },
        ] as const
      })
    all.set(name, {
      code: texts.get(join(output, name)) ?? '',
      map: texts.get(join(output, `${name}.map`)) ?? '',
      needs: imported('import-statement'),
      mayNeed: imported('dynamic-import'),
      modules: new Map(modules),
      isEntryPoint: entryPoint !== undefined,
      isCommonJs: isCommonJs(entryPoint),
      natives: imports.flatMap(({ path }) => (path.startsWith(NATIVE) ? path.slice(NATIVE.length) : [])),
    })
  }

  const chunks = reached(all, ({ needs, mayNeed }) => [...needs, ...mayNeed])
  const natives = new Set([...chunks.values()].flatMap((chunk) => chunk.natives))
  if (natives.size > 0) throw new BuildError([...natives].map(nativeRemedy).join('\n'))
  return chunks
}

/** The entry's chunk, and all that `next` leads to from there. */
export function reached(chunks: Chunks, next: (chunk: Chunk) => readonly string[]): Chunks {
  const found = new Map([[ENTRY_CHUNK, chunks.get(ENTRY_CHUNK) as Chunk]])
  for (const chunk of found.values())
    for (const name of next(chunk)) found.set(name, chunks.get(name) as Chunk)
  return found
}
