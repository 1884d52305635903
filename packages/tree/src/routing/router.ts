import { type OptionToken, tokenize, type WordToken } from '@gli-ts/tokenizer'
import { HELP_COMMAND, HELP_OPTION } from '../builtins.js'
import type { Option, Program } from '../model.js'
import { problemOf } from '../problem.js'
import type { Route, RouteOptions } from '../route.js'
import { descendByDefault, hasDefault } from '../trail.js'
import { isForeign, isPlainOption, mayBelongToDefault, takeOption } from './read-option.js'
import { enter, readWord } from './read-word.js'
import { type Jump, Walk } from './walk.js'

const loadDoubtful = (): Promise<typeof import('./doubtful.js')> => import('./doubtful.js')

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
    return { ...walk.result(), request: undefined, problem: problemOf(error) }
  }
  const isEarly = walk.terminator === 'early' || (walk.terminator === 0 && walk.typed === 1)
  if (isEarly && walk.args.some((word) => word[0] === '-')) (await loadDoubtful()).noteLostOption(walk)
  return walk.result()
}

async function readLine(walk: Walk): Promise<void> {
  const { line } = walk
  const lookup = walk.lookup()
  const style = walk.trail.program.optionStyle
  let tokens = tokenize(line.words, lookup, undefined, style)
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
      jump = await (token.kind === 'option' ? readOption(walk, token) : readAnyWord(walk, token, open))
    }
    if (jump) tokens = tokenize(line.words, lookup, jump, style)
  }
}

async function readOption(walk: Walk, token: OptionToken): Promise<Jump> {
  const option = walk.find(token.name, token.long)
  if (mayBelongToDefault(walk, token, option) && (await walk.enterDefaultWith(token))) return token
  return option && isPlainOption(walk, token, option)
    ? takeOption(walk, token, option)
    : (await loadDoubtful()).readDoubtfulOption(walk, token, option)
}

async function readAnyWord(walk: Walk, token: WordToken, open: Option | undefined): Promise<Jump> {
  const { text, literal } = token
  const isDoubtful = !literal && (isForeign(text) || (/^-./.test(text) && hasDefault(walk.trail)))
  const jump = isDoubtful && (await (await loadDoubtful()).readDoubtfulWord(walk, token))
  return jump === false ? readWord(walk, token, open) : jump
}
