import { readdir, stat } from 'node:fs/promises'
import { homedir } from 'node:os'
import { resolve, sep } from 'node:path'
import { behind, type CompleteOptions, type Completion, offer } from './completion.js'

/**
 * The files and folders that start with `word`. They are listed here and not by the shell, whose own file completion
 * may run a command substitution in the word, and splits it at `=` and `:`.
 */
export async function paths(word: string, { env, cwd }: CompleteOptions): Promise<Completion[]> {
  if (word === '~') return [offer('~/', '', true)]
  const lead = word.slice(0, Math.max(word.lastIndexOf('/'), word.lastIndexOf(sep)) + 1)
  const start = word.slice(lead.length)
  const slash = lead.at(-1) ?? '/'
  const home = (): string => env.HOME || env.USERPROFILE || homedir()
  const folder = resolve(cwd, lead.replace(/^~(?=[/\\])/, home))

  const entries = await readdir(folder, { withFileTypes: true }).catch(() => [])
  const found = start === '..' ? [offer(start + slash, '', true)] : []
  for (const entry of entries) {
    const { name } = entry
    if (!name.startsWith(start) || (start === '' && name.startsWith('.'))) continue
    const target = entry.isSymbolicLink() ? await stat(resolve(folder, name)).catch(() => entry) : entry
    found.push(target.isDirectory() ? offer(name + slash, '', true) : offer(name))
  }
  return behind(lead, found)
}
