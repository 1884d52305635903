import { tokenize } from '@gli-ts/tokenizer'
import { HELP_COMMAND, HELP_OPTION } from '../builtins.js'
import { findCommand, isSingleCommand } from '../levels.js'
import type { Level, Program } from '../model.js'
import { spell } from '../names.js'
import { Refusal } from '../problem.js'
import type { Route, RouteOptions } from '../route.js'
import { descendByDefault, hasDefault, lastLevel } from '../trail.js'
import { readOption } from './read-option.js'
import { enter, readWord } from './read-word.js'
import { type Jump, optionsIn, Walk } from './walk.js'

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
  if (walk.literal) noteLostOption(walk)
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
  const { program, levels } = walk.trail
  // A program without commands has no other place for the `--` that an argument with a dash needs.
  const isFirst = walk.terminator === 0 && walk.typed === 1 && !isSingleCommand(program)
  if (!isFirst && walk.terminator !== 'early') return
  const { passthrough } = lastLevel(walk.trail).command
  const words = walk.result().args.slice(0, passthrough === 'all' ? 0 : passthrough ? 1 : undefined)
  const [first = ''] = words
  const lookup = walk.lookup()
  // Before a default command's arguments, `--` may well be there for a word such as `-x`.
  const lost = words
    .flatMap((word) => optionsIn(word, lookup) ?? [])
    .find(({ long }) => long || walk.typed > 1)
  const hidesCommand =
    walk.typed === 1 &&
    findCommand(levels[0] as Level, first) &&
    words.some((word) => /^--?[a-z]/i.test(word))
  const spelling = lost ? spell(lost.name) : hidesCommand && first
  if (spelling) walk.notices.push({ kind: 'early-terminator', spelling })
}
