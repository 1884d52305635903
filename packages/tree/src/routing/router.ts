import { tokenize } from '@gli-ts/tokenizer'
import { HELP_COMMAND, HELP_OPTION } from '../builtins.js'
import type { Program } from '../model.js'
import { spell } from '../names.js'
import { Refusal } from '../problem.js'
import type { Route, RouteOptions } from '../route.js'
import { descendByDefault, hasDefault, lastLevel } from '../trail.js'
import { optionsIn } from './dashes.js'
import { readOption } from './read-option.js'
import { enter, readWord } from './read-word.js'
import { type Jump, Walk } from './walk.js'

/** Follows `argv` down the tree, expanding only the commands that it reaches. */
export async function route(
  program: Program,
  argv: readonly string[],
  options: RouteOptions = {},
): Promise<Required<Route>> {
  const walk = new Walk(program, argv, options)
  try {
    await readLine(walk)
    if (walk.helpCommand && walk.typed === 1 && walk.given.has(HELP_OPTION))
      await enter(walk, 0, HELP_COMMAND)
    while (!walk.request() && hasDefault(walk.trail)) walk.trail = await descendByDefault(walk.trail)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return { ...walk.result(), request: undefined, problem: error.problem }
  }
  if (walk.terminator === 'early') noteLostOption(walk)
  return walk.result()
}

async function readLine(walk: Walk): Promise<void> {
  const { line } = walk
  const lookup = walk.lookup()
  let tokens = tokenize(line.words, lookup)
  for (let token = tokens.next().value; token; token = tokens.next().value) {
    const { open } = walk
    let jump: Jump
    walk.open = undefined
    if (walk.literal && !(token.kind === 'word' && token.literal) && !line.origin(token.index)) {
      // A typed `--` does not hold for the words of a replacement, but again after them.
      jump = walk.wordAt(token.index, true)
    } else if (token.kind === 'terminator') {
      walk.literal = true
      walk.terminator = walk.args.length
    } else {
      jump = await (token.kind === 'option' ? readOption(walk, token) : readWord(walk, token, open))
    }
    if (jump) tokens = tokenize(line.words, lookup, jump)
  }
}

/** Package managers put `--` before the words that they forward, where it makes arguments of the options. */
function noteLostOption(walk: Walk): void {
  const { passthrough } = lastLevel(walk.trail).command
  const words = walk.result().args.slice(0, passthrough === 'all' ? 0 : passthrough ? 1 : undefined)
  const lookup = walk.lookup()
  const [lost] = words.flatMap((word) => optionsIn(word, lookup) ?? [])
  if (lost) walk.notices.push({ kind: 'early-terminator', spelling: spell(lost.name) })
}
