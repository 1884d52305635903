import { readdirSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { isLeftOut, kindAt } from '../paths.js'

/** Kinds of file that include others of their kind by relative names, which only their library reads. */
const INCLUDING = ['.ejs', '.eta', '.pug', '.njk', '.liquid', '.twig', '.scss', '.sass', '.less', '.proto']

/** The files that a template may include: those of its kind, in and below its folder. */
export function mayBeIncludedBy(path: string, output: string): string[] {
  const extension = extname(path)
  const below = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const child = join(folder, entry.name)
      if (isLeftOut(entry.name) || child === output) return []
      if (entry.isDirectory()) return below(child)
      return extname(child) === extension ? child : []
    })
  return INCLUDING.includes(extension) && kindAt(path) === 'file' ? below(dirname(path)) : []
}
