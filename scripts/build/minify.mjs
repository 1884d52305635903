import { readFileSync } from 'node:fs'

/**
 * Shorter text parses faster. Compression is off: it would inline functions that most runs never call, and so never
 * compile. Classes that users see keep their names, and lines stay short, since Node prints the one that throws.
 *
 * @param {Map<string, string>} files
 * @param {import('./recipe.mjs').Recipe} recipe
 * @returns {Promise<void>}
 */
export async function minify(files, { classes }) {
  const terser = await import('terser')
  const source = classes ? readFileSync(`src/${classes}`, 'utf8') : ''
  const reserved = source.match(/(?<=^export \w+ )\w+/gm) ?? []
  // One other character would make V8 hold the whole file in two bytes a character.
  const format = { max_line_len: 100, ascii_only: true }
  for (const [name, text] of files) {
    const options = { module: true, compress: false, mangle: { reserved }, format }
    const { code = '' } = await terser.minify(text, options)
    files.set(name, code)
  }
}
