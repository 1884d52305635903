// The ways in which a suite reaches its users.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { type BuildOptions, buildSync } from 'esbuild'
import { locate } from './packages.js'
import { built } from './sample.js'

export type Format = 'esm' | 'cjs'

export interface Suite {
  readonly framework: string
  readonly commands: number
  readonly hasConfig?: boolean
  readonly hasModernHelp?: boolean
}

/** An action writes its work to descriptor 3, in the cheapest way there is. */
const REPORT = `const report = (...work) => void process.getBuiltinModule('node:fs').writeSync(3, JSON.stringify(work));`

/** A script that imports its framework from the `node_modules` of `project`. */
export function installedForm(suite: Suite, project: string, format: Format): string {
  return compile(suite, project, format, { supported: { 'dynamic-import': format === 'esm' } })
}

/** One minified CommonJS file, which starts sooner than an ES module. oclif would take TypeScript along, unused. */
export function bundledForm(suite: Suite, project: string): string {
  return compile(suite, project, 'cjs', { bundle: true, minify: true, external: ['typescript'] })
}

/** What the recipe for plain esbuild in the docs gives. */
export function recipeForm(suite: Suite, project: string): string {
  const entry = installedForm(suite, project, 'esm')
  const outdir = join(dirname(entry), 'dist')
  const options = { bundle: true, splitting: true, minify: true, platform: 'node', format: 'esm' } as const
  buildSync({ ...options, entryPoints: [entry], outdir, outExtension: { '.js': '.mjs' } })
  return join(outdir, 'app.mjs')
}

/** What `gli build` makes of a script. */
export function builtForm(entry: string, project: string): string {
  const output = mkdtempSync(join(project, 'built-'))
  const gli = join(locate('@gli-ts/cli'), 'bin/gli.js')
  const said = execFileSync(process.execPath, [gli, 'build', entry, '--output', '.'], {
    cwd: output,
    encoding: 'utf8',
  })
  return join(output, /^Built (.*)/m.exec(said)?.[1] ?? '')
}

function compile(suite: Suite, project: string, format: Format, options: BuildOptions): string {
  const { framework, commands, hasConfig = false, hasModernHelp = false } = suite
  const outfile = join(mkdtempSync(join(project, `${framework}-`)), format === 'esm' ? 'app.mjs' : 'app.cjs')
  buildSync({
    entryPoints: [fileURLToPath(built(`suites/${framework}`))],
    outfile,
    format,
    platform: 'node',
    banner: { js: REPORT },
    define: {
      commandCount: String(commands),
      'process.env.BENCH_CONFIG': String(hasConfig),
      'process.env.BENCH_MODERN': String(hasModernHelp),
      ...(format === 'cjs' && { 'import.meta.url': JSON.stringify(pathToFileURL(outfile)) }),
    },
    logLevel: 'error',
    ...options,
  })
  if (framework === 'oclif') {
    const manifest = execFileSync(process.execPath, [outfile, 'manifest'], { maxBuffer: 2 ** 28 })
    writeFileSync(join(dirname(outfile), 'oclif.manifest.json'), manifest)
  }
  return outfile
}
