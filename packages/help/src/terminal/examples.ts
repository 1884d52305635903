import type { Example } from '../page.js'
import { lines } from '../text/words.js'
import { INDENT } from './layout.js'
import type { Wrapping } from './wrap-mode.js'
import { wrapAt } from './wrap-text.js'

const COMMENT = `${INDENT}# `

export function exampleLines(examples: readonly Example[], wrapping: Wrapping): string[] {
  return examples.flatMap(({ line, desc }, index) => [
    ...(index === 0 ? [] : ['']),
    ...commentLines(desc?.trim(), wrapping),
    ...lines(line.trimEnd()).map((part) => INDENT + part),
  ])
}

// Every line gets its own `#`, so that the whole example can be pasted into a shell.
function commentLines(desc: string | undefined, { mode, width }: Wrapping): string[] {
  if (!desc) return []
  return lines(wrapAt(0, desc, { mode, width: width - COMMENT.length })).map((line) => COMMENT + line)
}
