import type { WordToken } from '@gli-ts/tokenizer'
import { isHelpCommand } from '../builtins.js'
import { findCommand } from '../levels.js'
import type { Command, Level, Option } from '../model.js'
import { longestName } from '../names.js'
import { refusal } from '../problem.js'
import { descend, descendByDefault, lastLevel } from '../trail.js'
import type { Jump, Walk } from './walk.js'

/** A further value of the `open` flag, a command or an argument. */
export async function readWord(walk: Walk, token: WordToken, open: Option | undefined): Promise<Jump> {
  if (open?.variadic) return walk.use(open, token.text, token.index)
  const taken = walk.args.length === 0 && (await takeCommand(walk, token))
  if (typeof taken === 'object') return taken
  if (!taken && open && open === walk.version) refuseVersionValue(walk, open, token.text)
  const { passthrough } = lastLevel(walk.trail).command
  if (taken ? passthrough === 'all' : passthrough) return walk.passOn(token.index + Number(taken))
  if (!taken) walk.args.push(token.text)
  return undefined
}

/** `app --version FILE` asks for the version, as in GNU's tools; `app install pkg --version latest` does not. */
function refuseVersionValue(walk: Walk, version: Option, word: string): void {
  if (!/^[v^~<>=]*\d/.test(word) && (walk.typed === 1 || walk.args.length === 0)) return
  walk.given.delete(version)
  walk.refuseValue(longestName(version))
}

/**
 * Tries the word on the last typed level and then on each default command below it. False makes it an argument, and
 * a token is the first of the words that replaced it.
 */
async function takeCommand(walk: Walk, token: WordToken): Promise<boolean | WordToken> {
  const { text, literal } = token
  let branch: Level | undefined
  for (let depth = walk.typed - 1; ; depth++) {
    const level = walk.trail.levels[depth] as Level
    const { defaultCommand, runnable } = level.command
    if (!literal || (!runnable && defaultCommand === undefined)) {
      const child =
        findCommand(level, text, walk.trail.program.prefixes) ??
        (depth === 0 && !walk.problem ? await walk.options.missing?.(text, walk.result()) : undefined)
      if (!walk.helpCommand && (child ? isHelpCommand(child) : walk.isHelpWord(level, text))) {
        walk.helpCommand = true
        return true
      }
      if (child && 'names' in child) {
        await enter(walk, depth, child)
        if (walk.literal) walk.terminator = 'early'
        if (child.renamedFrom) noteFormerName(walk, child, text)
        return true
      }
      if (child?.length) return replace(walk, token, child, level)
      if (level.commands.length > 0) branch ??= level
    }
    if (defaultCommand === undefined || walk.request()) break
    if (level === lastLevel(walk.trail)) walk.trail = await descendByDefault(walk.trail)
  }
  walk.branch = branch
  if (branch && !lastLevel(walk.trail).command.runnable) {
    walk.problem ??= { kind: 'unknown-command', word: text, level: branch }
  }
  return false
}

function noteFormerName(walk: Walk, { names, renamedFrom }: Command, word: string): void {
  if (renamedFrom?.includes(word))
    walk.notices.push({ kind: 'renamed-command', former: word, current: names[0] as string })
}

function replace(
  walk: Walk,
  { index, text, literal }: WordToken,
  words: readonly string[],
  level: Level,
): WordToken {
  const staysLiteral = literal && walk.line.origin(index) !== undefined
  const loop = walk.line.replace(index, words)
  if (loop) throw refusal({ kind: 'unknown-command', word: text, level, loop })
  return walk.wordAt(index, staysLiteral)
}

export async function enter(walk: Walk, depth: number, child: Command): Promise<void> {
  const assumed = walk.trail.levels[depth + 1]
  if (assumed?.command.names[0] !== child.names[0]) {
    // The option that led into the default command turns out to stand before another one.
    if (assumed && walk.guessedFrom) walk.rejectOption(walk.guessedFrom)
    walk.trail = await descend(walk.trail, depth, child)
  }
  walk.typed = depth + 2
}
