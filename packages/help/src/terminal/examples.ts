import type { Example } from '../page.js'
import { lines } from '../text/words.js'
import type { Wrapping } from './wrap-mode.js'
import { wrapAt } from './wrap-text.js'

export function exampleLines(examples: readonly Example[], indent: string, wrapping: Wrapping): string[] {
  return examples.flatMap(({ line, desc }, index) => [
    ...(index === 0 ? [] : ['']),
    ...commentLines(desc?.trim(), `${indent}# `, wrapping),
    ...lines(line.trimEnd()).map((part) => indent + part),
  ])
}

// Every line gets its own `#`, so that the whole example can be pasted into a shell.
function commentLines(desc: string | undefined, start: string, { mode, width }: Wrapping): string[] {
  if (!desc) return []
  return lines(wrapAt(0, desc, { mode, width: width - start.length })).map((line) => start + line)
}
