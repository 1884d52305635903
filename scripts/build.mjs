// The one build recipe. Usage: node scripts/build.mjs [--quick] [FOLDER...], by default in the working directory.
// --quick leaves the declarations as they are and does not minify, for a fast turn between an edit and a test.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { compile } from './build/compile.mjs'
import { declare } from './build/declare.mjs'
import { minify } from './build/minify.mjs'
import { readRecipe } from './build/recipe.mjs'

const { values, positionals } = parseArgs({ options: { quick: { type: 'boolean' } }, allowPositionals: true })

for (const folder of (positionals.length > 0 ? positionals : ['.']).map((path) => resolve(path))) {
  process.chdir(folder)
  const recipe = readRecipe()
  const files = await compile(recipe)
  if (recipe.minify && !values.quick) await minify(files)
  for (const [name, specifier] of Object.entries(recipe.forward)) {
    for (const extension of ['js', 'd.ts'])
      files.set(`${name}.${extension}`, `export * from '${specifier}'\n`)
  }

  mkdirSync('dist', { recursive: true })
  for (const name of readdirSync('dist')) {
    if (!(values.quick && name.endsWith('.d.ts'))) rmSync(join('dist', name), { recursive: true })
  }
  for (const [name, text] of files) {
    mkdirSync(dirname(join('dist', name)), { recursive: true })
    writeFileSync(join('dist', name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
  }
  if (recipe.kind === 'library' && !values.quick) await declare(recipe)
}
