/**
 * Shorter text parses faster. Functions and classes keep their names, so that a stack can be read. None is inlined: a
 * function that a run never calls is never compiled. Lines stay short, since Node prints the one that throws.
 *
 * @param {Map<string, string>} files
 * @returns {Promise<void>}
 */
export async function minify(files) {
  const terser = await import('terser')
  const names = { keep_fnames: true, keep_classnames: true }
  for (const [name, text] of files) {
    // One other character makes V8 hold a whole file in two bytes a character. A catalogue is full of them anyway.
    const isCatalogue = /^translations-[a-z]{2}\.js$/.test(name)
    const { code = '' } = await terser.minify(text, {
      module: true,
      compress: { ...names, inline: false, reduce_funcs: false, reduce_vars: false },
      mangle: { ...names, reserved: classNames(text) },
      format: { max_line_len: 100, ascii_only: !isCatalogue },
    })
    files.set(name, code)
  }
}

/**
 * esbuild writes a class as `var Name = class`, which takes its name from that variable.
 *
 * @param {string} text
 * @returns {string[]}
 */
function classNames(text) {
  return text.match(/(?<=^var )\w+(?= = class\b)/gm) ?? []
}
