/**
 * Writes one declaration file for each entry.
 *
 * @param {import('./recipe.mjs').Recipe} recipe
 * @returns {Promise<void>}
 */
export async function declare({ entries }) {
  const { build } = await import('tsup')
  const entry = entries.map((path) => `src/${path}`)
  await build({ entry, format: 'esm', dts: { only: true }, config: false, silent: true })
}
