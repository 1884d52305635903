import { createRequire } from 'node:module'
import { basename, posix, relative, resolve } from 'node:path'
import { build } from 'esbuild'
import { shakeable } from './embed.mjs'

/** @typedef {import('./recipe.mjs').Recipe} Recipe */

/** @satisfies {import('esbuild').BuildOptions} */
const COMMON = { format: 'esm', platform: 'node', target: 'node20', write: false, logLevel: 'warning' }

/**
 * The text of each file of `dist`, by its name there.
 *
 * @param {Recipe} recipe
 * @returns {Promise<Map<string, string>>}
 */
export async function compile(recipe) {
  if (recipe.kind === 'library' || recipe.kind === 'scripts') return standalone(recipe)
  const { outputFiles } = await build({
    ...COMMON,
    absWorkingDir: process.cwd(),
    ...(recipe.kind === 'app' && { bundle: true, splitting: true, packages: 'external' }),
    entryPoints: recipe.entries.map((entry) => `src/${entry}`),
    outbase: 'src',
    outdir: 'dist',
  })
  return new Map(outputFiles.map(({ path, text }) => [relative('dist', path), text]))
}

/**
 * Each file that Node loads adds to start-up, and shared chunks would scatter a plain run over several. So an entry is
 * one file, and what it loads with `import()` is one more, with its own copy of the functions that both use.
 *
 * @param {Recipe} recipe
 * @returns {Promise<Map<string, string>>}
 */
async function standalone(recipe) {
  const sources = new Map(recipe.entries.map((entry) => [entry.replace(/\.ts$/, '.js'), entry]))
  const [[main, mainSource] = ['', '']] = sources
  for (const name of Object.keys(recipe.variants)) sources.set(name, mainSource)
  const files = new Map()
  // The loop also visits what its builds add.
  for (const [name, source] of sources) {
    /** @type {(target: string) => import('esbuild').OnResolveResult} */
    const link = (target) => ({ path: `./${posix.relative(posix.dirname(name), target)}`, external: true })
    /** @type {(args: import('esbuild').OnResolveArgs) => import('esbuild').OnResolveResult | undefined} */
    const onResolve = ({ path, kind, resolveDir }) => {
      if (kind === 'entry-point' || recipe.embed.includes(path)) return undefined
      if (!path.startsWith('.')) return dependency(path, kind, resolveDir, recipe)
      const file = resolve(resolveDir, path)
      if (/node_modules/.test(relative('..', file))) return undefined
      if (relative('src', file).startsWith('..')) {
        // What an inlined package loads on demand stays on demand here.
        if (kind !== 'dynamic-import') return { path: file, sideEffects: false }
        const target = `${basename(resolve(file, '../..'))}-${basename(file)}`
        sources.set(target, file)
        return link(target)
      }
      const module = relative('src', file).replaceAll('\\', '/').replace(/\.js$/, '.ts')
      if (module === recipe.classes && source !== mainSource) return link(main)
      if (kind === 'dynamic-import') {
        sources.set(onDemandName(module), module)
        return link(onDemandName(module))
      }
      const swapped = recipe.variants[name]?.[module]
      return swapped ? { path: resolve('src', swapped) } : undefined
    }
    const { outputFiles } = await build({
      ...COMMON,
      absWorkingDir: process.cwd(),
      bundle: true,
      entryPoints: [resolve('src', source)],
      plugins: [
        { name: 'link', setup: (bundler) => bundler.onResolve({ filter: /./ }, onResolve) },
        shakeable(recipe.embed),
      ],
    })
    files.set(name, outputFiles[0]?.text)
  }
  return files
}

/**
 * An inlined package is resolved as Node would, not by the conditions that it has for bundlers.
 *
 * @param {string} path
 * @param {string} kind
 * @param {string} folder
 * @param {Recipe} recipe
 * @returns {import('esbuild').OnResolveResult}
 */
function dependency(path, kind, folder, { inline }) {
  return inline.includes(path) && kind !== 'dynamic-import'
    ? { path: createRequire(resolve(folder, 'index.js')).resolve(path), sideEffects: false }
    : { path, external: true }
}

/**
 * `help/entry.ts` gives `help.js`, and `config/layer.ts` gives `config-layer.js`.
 *
 * @param {string} module
 * @returns {string}
 */
function onDemandName(module) {
  return module.replace(/(\/entry)?\.ts$/, '.js').replaceAll('/', '-')
}
