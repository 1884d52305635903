import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'

/**
 * What a package's `build.json` can say. A package with none is a library with the entry `src/index.ts`.
 *
 * @typedef {object} Recipe
 * @property {'library' | 'app' | 'scripts' | 'modules'} kind
 *   A `library` has declarations, and a file for each entry and each relative `import()`, with nothing shared between
 *   them; `scripts` are the same without declarations. An `app` shares code in chunks. `modules` are compiled one by one.
 * @property {string[]} entries Files under `src`. A folder stands for all that it holds.
 * @property {string[]} inline Dependencies whose static imports are copied in, which saves Node finding them.
 * @property {string[]} embed Dev dependencies of which only the part in use is copied in. List them in THIRD-PARTY-LICENSES.txt.
 * @property {string} [classes] The module whose classes must keep their identity. The first entry exports them to the rest.
 * @property {boolean} minify
 * @property {Record<string, Record<string, string>>} variants More builds of the first entry, with modules swapped.
 * @property {Record<string, string>} forward Files that only export another package.
 */

/** @returns {Recipe} */
export function readRecipe() {
  const given = existsSync('build.json') ? JSON.parse(readFileSync('build.json', 'utf8')) : {}
  const defaults = {
    kind: 'library',
    entries: ['index.ts'],
    inline: [],
    embed: [],
    minify: false,
    variants: {},
    forward: {},
  }
  const recipe = { ...defaults, ...given }
  return { ...recipe, entries: recipe.entries.flatMap(modulesAt) }
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function modulesAt(path) {
  if (path.endsWith('.ts')) return [path]
  return readdirSync(join('src', path), { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.d)\.ts$/.test(name))
    .map((name) => posix.join(path, name.replaceAll('\\', '/')))
}
