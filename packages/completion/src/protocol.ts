// Users keep the scripts that they installed, so a version of this exchange is answered for good. The README states it.
import type { Program } from '@gli-ts/tree'
import { complete } from './candidates/complete.js'
import { type CompleteOptions, presentable } from './candidates/completion.js'
import { paths } from './candidates/paths.js'
import { bash } from './shells/bash.js'
import type { Dialect } from './shells/dialect.js'
import { fish } from './shells/fish.js'
import { nushell } from './shells/nushell.js'
import { powershell } from './shells/powershell.js'
import { zsh } from './shells/zsh.js'
import { splitLine } from './split-line.js'

/** A shell that there is a script for. */
export type Shell = 'bash' | 'zsh' | 'fish' | 'powershell' | 'nushell'

const DIALECTS = new Map<string | undefined, Dialect>(
  Object.entries({ bash, zsh, fish, powershell, nushell }),
)
const PLAIN_WORD = /^[\p{L}\p{M}\p{N}_.:+-]+$/u

/**
 * The script that makes `shell` complete the program `name`. On Tab it runs the program with the words of `entry`
 * and some more, which the program hands to `answerShell`.
 */
export function completionScript(shell: Shell, name: string, entry: readonly string[]): string {
  const dialect = DIALECTS.get(shell)
  if (!dialect) throw new TypeError(`there is no completion script for the shell '${shell}'`)
  const odd = name.startsWith('-') ? name : [name, ...entry].find((word) => !PLAIN_WORD.test(word))
  if (odd !== undefined)
    throw new TypeError(`${JSON.stringify(odd)} cannot name a command in a completion script`)
  const request = (version: string): string => [...entry, version, shell].map((word) => `'${word}'`).join(' ')
  return dialect.script({
    name,
    id: `_gli_${name.replace(/[^a-z\d]/giu, (char) => `_${char.codePointAt(0)?.toString(16)}_`)}`,
    request: request('1'),
    wholeWordRequest: request('2'),
  })
}

/** What to print when a script asks. `request` holds the arguments after its `entry`. It never rejects. */
export async function answerShell(
  program: Program,
  request: readonly string[],
  options: CompleteOptions,
): Promise<string> {
  const [version, shell] = request
  const dialect = DIALECTS.get(shell)
  const wholeWord = version === '2' ? dialect?.wholeWord : undefined
  if (!dialect || (version !== '1' && !wholeWord)) return ''
  const line = splitLine(options.env.GLI_COMPLETE_LINE ?? '', dialect.syntax, options.env)
  if (!line) return ''
  const { before, word, redirected } = line
  const completions = redirected
    ? presentable(await paths(word.value, options))
    : await complete(program, [...before, word.value], options).catch(() => [])

  // The first line end separates the reply from anything that the program has printed already.
  let reply = wholeWord ? `\nreplace\t${word.source.length}\n` : '\n'
  for (const completion of completions) {
    const { value, label, desc, partial } = completion
    const insert =
      wholeWord?.(completion) ?? dialect.insertion(word, value.slice(word.value.length), completion)
    if (insert !== undefined) reply += `${partial ? 'part' : 'word'}\t${insert}\t${label}\t${desc}\n`
  }
  return reply
}
