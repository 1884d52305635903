import type { Host } from './host.js'
import type { saveCache } from './save-cache.js'

/**
 * A cache that is taken at the end of a run holds the functions that were called, so each new kind of run adds its own.
 * A kind is a number made of the scripts that were read and of the first word, which is mostly the command.
 */
export function keepCache({ cache, compiled, read }: Host): void {
  if (!cache) return
  const words = process.argv.slice(2)
  process.on('exit', () => {
    let text = words.find((word) => word[0] !== '-')?.slice(0, 32) ?? ''
    let isWhole = true
    for (const { name, header } of compiled) {
      text += name
      isWhole &&= header !== undefined
    }
    let kind = 0
    for (let index = 0; index < text.length; index++) kind = (kind * 31 + text.charCodeAt(index)) & 0xffffff
    const kinds = compiled[0]?.header?.slice(3)
    const isKnown = kinds?.includes(kind + 1)
    // A header without room for more kinds has seen enough of them.
    if (isWhole && (isKnown || !kinds?.includes(0))) return
    try {
      const save: typeof saveCache = process
        .getBuiltinModule('node:vm')
        .runInThisContext(read('save-cache.js'))
      save(cache, compiled, [...(isKnown ? [] : [kind + 1]), ...(kinds ?? [])])
    } catch {
      // The next run is slower, and tries again.
    }
  })
}
