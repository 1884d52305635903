import {
  type OptionKind,
  type OptionLookup,
  type OptionToken,
  tokenize,
  type WordToken,
} from '@gli-ts/tokenizer'
import { HELP_COMMAND, HELP_OPTION, LIST_OPTION } from './builtins.js'
import { optionsIn, slipIn, withPlainDashes } from './dashes.js'
import { findCommand, findOption, isNegation, isSingleCommand, rootLevel } from './levels.js'
import { Line } from './line.js'
import type { Command, Level, Option, Program } from './model.js'
import { longestName, spell } from './names.js'
import type { Notice } from './notice.js'
import { ARGV } from './option-values.js'
import { type Problem, Refusal } from './problem.js'
import type { Occurrence, Route, RouteOptions } from './route.js'
import { descend, descendByDefault, hasDefault, lastLevel, type Trail, throughDefaults } from './trail.js'

/** Follows `argv` down the tree, expanding only the commands that it reaches. */
export function route(
  program: Program,
  argv: readonly string[],
  options: RouteOptions = {},
): Promise<Required<Route>> {
  return new Router(program, argv, options).run()
}

/** Where to read on, if not simply at the next token. */
type Jump = OptionToken | WordToken | undefined

/** The state of one walk over a command line. It reads on after a problem, since a later `--help` wins. */
class Router {
  private readonly line: Line
  private readonly version: Option | undefined
  private trail: Trail
  private typed = 1
  private readonly given = new Map<Option, Occurrence[]>()
  private args: string[] = []
  private readonly notices: Notice[] = []
  private problem: Problem | undefined
  private branch: Level | undefined
  private literal = false
  /** How many arguments stood before `--`; `'early'` if a command stood after it. */
  private terminator: number | 'early' | undefined
  private pending: Option | undefined
  /** The option just read, while the next word may still belong to it. */
  private open: Option | undefined
  private helpCommand = false
  /** The option that made the walk enter a default command. */
  private guessedFrom: OptionToken | undefined

  constructor(
    program: Program,
    argv: readonly string[],
    private readonly options: RouteOptions,
  ) {
    const root = rootLevel(program)
    const levels = [root]
    this.line = new Line(argv)
    this.version = root.options.slice(program.options?.length).find((option) => option !== HELP_OPTION)
    this.trail = { program, levels, scope: levels }
  }

  async run(): Promise<Required<Route>> {
    try {
      await this.walk()
      if (this.helpCommand && this.typed === 1 && this.given.has(HELP_OPTION))
        await this.enter(0, HELP_COMMAND)
      while (!this.request() && hasDefault(this.trail)) this.trail = await descendByDefault(this.trail)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      return { ...this.result(), request: undefined, problem: error.problem }
    }
    if (this.terminator === 'early') this.noteLostOption()
    return this.result()
  }

  private async walk(): Promise<void> {
    const { line } = this
    const lookup = this.lookup()
    let tokens = tokenize(line.words, lookup)
    for (let token = tokens.next().value; token; token = tokens.next().value) {
      const { open } = this
      let jump: Jump
      this.open = undefined
      if (this.literal && !(token.kind === 'word' && token.literal) && !line.origin(token.index)) {
        // A typed `--` does not hold for the words of a replacement, but again after them.
        jump = this.wordAt(token.index, true)
      } else if (token.kind === 'terminator') {
        this.literal = true
        this.terminator = this.args.length
      } else {
        jump = await (token.kind === 'option' ? this.readOption(token) : this.readWord(token, open))
      }
      if (jump) tokens = tokenize(line.words, lookup, jump)
    }
  }

  private wordAt(index: number, literal = false): WordToken {
    return { kind: 'word', index, text: this.line.words[index] as string, literal }
  }

  private find(name: string, long: boolean, { scope } = this.trail): Option | undefined {
    if (this.helpCommand && !long && name === 'c') return LIST_OPTION
    return findOption(scope, name, long) ?? (!long && name === 'h' ? HELP_OPTION : undefined)
  }

  /** Without a trail, it follows the walk. */
  private lookup(trail?: Trail): OptionLookup {
    return (name, long): OptionKind | undefined => {
      const option = this.find(name, long, trail)
      if (option && isNegation(option, name)) return 'switch'
      return option?.implicit === undefined || option.takesNext ? option?.kind : 'implicit'
    }
  }

  /** It also knows the options of the default commands that the walk has yet to enter. */
  private async lookupAhead(): Promise<OptionLookup> {
    return this.lookup(this.request() ? this.trail : await throughDefaults(this.trail))
  }

  private async readOption(token: OptionToken): Promise<Jump> {
    const { name, long, index, offset } = token
    const word = this.line.words[index] as string
    const option = this.find(name, long)
    if (this.mayBelongToDefault(token, option) && (await this.enterDefaultWith(token))) return token
    const startsWord = long || offset === 1
    if (
      startsWord &&
      lastLevel(this.trail).command.passthrough === 'unknown' &&
      !optionsIn(word, this.lookup())
    )
      return this.passOn(index)
    if (option === HELP_OPTION && word === '-help') {
      this.use(option, true, index)
      return this.wordAt(index + 1)
    }
    if (startsWord && !long && word.length > 2 && (await this.refuseSlip(index)))
      return this.wordAt(index + 1)
    if (!option) return this.rejectOption(token)

    const tookNext = token.value !== undefined && offset + name.length === word.length
    if (tookNext && option.takesNext && (await this.hasOwnMeaning(token.value as string))) {
      this.takeOption({ ...token, value: undefined }, option)
      this.open = undefined
      return this.wordAt(index + 1)
    }
    if (tookNext && isForeign(token.value as string)) await this.refuseSlip(index + 1)
    this.takeOption(token, option)
    return undefined
  }

  private async readWord(token: WordToken, open: Option | undefined): Promise<Jump> {
    const { text, index, literal } = token
    if (!literal && isForeign(text) && (await this.refuseSlip(index))) return undefined
    if (open?.variadic) return this.use(open, text, index)
    if (this.mayBeDigitOption(token) && (await this.enterDefaultWith(asShortOption(token))))
      return this.guessedFrom

    const taken = this.args.length === 0 && (await this.takeCommand(token))
    if (typeof taken === 'object') return taken
    if (!taken && open && open === this.version && /^v?\d/.test(text)) {
      this.given.delete(open)
      this.problem ??= { kind: 'unexpected-value', spelling: spell(longestName(open)) }
    }
    const { passthrough } = lastLevel(this.trail).command
    if (taken ? passthrough === 'all' : passthrough) return this.passOn(taken ? index + 1 : index)
    if (!taken) this.args.push(text)
    return undefined
  }

  /** Makes arguments of the words from this one on. */
  private passOn(index: number): Jump {
    const { words } = this.line
    this.args = words.slice(index)
    this.literal = true
    return this.wordAt(words.length)
  }

  private mayBelongToDefault(token: OptionToken, option: Option | undefined): boolean {
    if (!hasDefault(this.trail) || this.request()) return false
    // A default command may declare `-h`, but `app -h` alone is always a call for help.
    return option === undefined || (option === HELP_OPTION && !token.long && this.line.words.length > 1)
  }

  /** `-7` is a number, unless a default command declares that digit. */
  private mayBeDigitOption({ text, literal }: WordToken): boolean {
    return text[0] === '-' && !literal && hasDefault(this.trail) && /^-\d/.test(text) && !this.request()
  }

  /** Enters default commands up to the first that takes this option, or none if none does. */
  private async enterDefaultWith(token: OptionToken): Promise<boolean> {
    for (let trail = this.trail; hasDefault(trail); ) {
      trail = await descendByDefault(trail)
      const takesAny =
        lastLevel(trail).command.passthrough === 'unknown' && !this.find(token.name, token.long)
      if (takesAny || findOption(trail.scope, token.name, token.long)) {
        this.trail = trail
        this.guessedFrom = token
        return true
      }
    }
    return false
  }

  private takeOption(token: OptionToken, option: Option): void {
    const { name, value, index } = token
    const negated = isNegation(option, name)
    const isRequest = option === HELP_OPTION || option === LIST_OPTION || option === this.version
    if ((negated || isRequest) && this.hasValue(token)) {
      this.problem ??= { kind: 'unexpected-value', spelling: spell(name) }
    } else if (value === undefined && option.kind === 'flag' && option.implicit === undefined && !negated) {
      const next = this.line.words[index + 1]
      if (next === undefined) this.pending = option
      this.problem ??= { kind: 'missing-value', option, next }
    } else {
      this.use(option, value ?? !negated, index)
      const no = negated ? 'no-' : ''
      if (option.renamedFrom?.includes(name.slice(no.length))) {
        const current = spell(no + longestName(option))
        this.notices.push({ kind: 'renamed-option', former: spell(name), current, source: ARGV })
      }
    }
  }

  /** Whether something is attached to a switch: text after `=`, or as in `-v2.3` what is no option. */
  private hasValue({ value, long, index }: OptionToken): boolean {
    return value !== undefined || (!long && !optionsIn(this.line.words[index] as string, this.lookup()))
  }

  private use(option: Option, occurrence: Occurrence, index: number): undefined {
    const occurrences = this.given.get(option)
    if (occurrences) occurrences.push(occurrence)
    else this.given.set(option, [occurrence])
    this.line.origin(index)?.options.push(option)
    if (occurrence !== false) this.open = option
  }

  private rejectOption({ name, long, index }: OptionToken): undefined {
    this.refuseWord(index, { spelling: (long ? '--' : '-') + name })
  }

  /** Refuses a word that names an option, also one of a default command, with the wrong dashes. */
  private async refuseSlip(index: number): Promise<boolean> {
    const word = this.line.words[index] as string
    const plain = isForeign(word) || isForeign(word.slice(1)) ? withPlainDashes(word) : word
    if (plain[0] !== '-') return false
    const slip = slipIn(word, plain, await this.lookupAhead())
    if (slip) this.refuseWord(index, slip)
    return slip !== undefined
  }

  private refuseWord(index: number, facts: { spelling: string }): void {
    const level = this.trail.levels[this.typed - 1] as Level
    this.problem ??= { kind: 'unknown-option', ...facts, word: this.line.words[index] as string, level }
  }

  /** Whether a word names a command that can come next, or options of a default command. */
  private async hasOwnMeaning(word: string): Promise<boolean> {
    if (word[0] === '-') return optionsIn(word, await this.lookupAhead()) !== undefined
    const { levels, program } = this.trail
    const isCommandOf = (level: Level): unknown =>
      findCommand(level, word, program.prefixes) ?? this.isHelpWord(level, word)
    return this.args.length === 0 && levels.slice(this.typed - 1).some(isCommandOf)
  }

  private isHelpWord({ parent, commands }: Level, word: string): boolean {
    return (
      word === 'help' && commands.length > 0 && (parent !== undefined || !isSingleCommand(this.trail.program))
    )
  }

  /**
   * Tries the word on the last typed level and then on each default command below it. False makes it an argument, and
   * a token is the first of the words that replaced it.
   */
  private async takeCommand(token: WordToken): Promise<boolean | WordToken> {
    const { text, literal } = token
    let branch: Level | undefined
    for (let depth = this.typed - 1; ; depth++) {
      const level = this.trail.levels[depth] as Level
      const { defaultCommand, runnable } = level.command
      if (!literal || (!runnable && defaultCommand === undefined)) {
        const child =
          findCommand(level, text, this.trail.program.prefixes) ??
          (depth === 0 && !this.problem ? await this.options.missing?.(text, this.result()) : undefined)
        if (!this.helpCommand && (child ? child === HELP_COMMAND : this.isHelpWord(level, text))) {
          this.helpCommand = true
          return true
        }
        if (child && 'names' in child) {
          await this.enter(depth, child)
          if (this.literal) this.terminator = 'early'
          if (child.renamedFrom?.includes(text))
            this.notices.push({ kind: 'renamed-command', former: text, current: child.names[0] as string })
          return true
        }
        if (child?.length) return this.replace(token, child, level)
        if (level.commands.length > 0) branch ??= level
      }
      if (defaultCommand === undefined || this.request()) break
      if (level === lastLevel(this.trail)) this.trail = await descendByDefault(this.trail)
    }
    this.branch = branch
    if (branch && !lastLevel(this.trail).command.runnable) {
      this.problem ??= { kind: 'unknown-command', word: text, level: branch }
    }
    return false
  }

  private replace({ index, text, literal }: WordToken, words: readonly string[], level: Level): WordToken {
    const staysLiteral = literal && this.line.origin(index) !== undefined
    const loop = this.line.replace(index, words)
    if (loop) throw new Refusal({ kind: 'unknown-command', word: text, level, loop })
    return this.wordAt(index, staysLiteral)
  }

  private async enter(depth: number, child: Command): Promise<void> {
    const assumed = this.trail.levels[depth + 1]
    if (assumed?.command.names[0] !== child.names[0]) {
      // The option that led into the default command turns out to stand before another one.
      if (assumed && this.guessedFrom) this.rejectOption(this.guessedFrom)
      this.trail = await descend(this.trail, depth, child)
    }
    this.typed = depth + 2
  }

  /** Package managers put `--` before the words that they forward, where it makes arguments of the options. */
  private noteLostOption(): void {
    const { passthrough } = lastLevel(this.trail).command
    const words = this.result().args.slice(0, passthrough === 'all' ? 0 : passthrough ? 1 : undefined)
    const lookup = this.lookup()
    const [lost] = words.flatMap((word) => optionsIn(word, lookup) ?? [])
    if (lost) this.notices.push({ kind: 'early-terminator', spelling: spell(lost.name) })
  }

  private request(): Route['request'] {
    if (this.helpCommand) return this.given.has(LIST_OPTION) ? 'commands' : 'help'
    if (this.given.has(HELP_OPTION)) return 'help'
    return this.version && this.given.has(this.version) ? 'version' : undefined
  }

  private result(): Required<Route> {
    const { typed, given, notices, branch, literal, pending } = this
    const { words: argv, replacements } = this.line
    const [args, rest] = lastLevel(this.trail).command.rest
      ? split(this.args, this.terminator)
      : [this.args, []]
    const request = this.request()
    let problem = request ? undefined : this.problem
    if (request === 'help' && branch && !this.given.has(HELP_OPTION)) {
      problem = { kind: 'unknown-command', word: args[0] as string, level: branch }
    }
    return {
      ...this.trail,
      argv,
      typed,
      given,
      args,
      rest,
      notices,
      replacements,
      request,
      problem,
      branch,
      literal,
      pending,
    }
  }
}

/** Parts the arguments from the rest. Where options had ended before, the `--` is still among the words. */
function split(words: string[], terminator: number | 'early' | undefined): [string[], string[]] {
  if (typeof terminator === 'number') return [words.slice(0, terminator), words.slice(terminator)]
  const at = words.indexOf('--')
  return at < 0 ? [words, []] : [words.slice(0, at), words.slice(at + 1)]
}

function isForeign(word: string): boolean {
  return word.charCodeAt(0) > 0x7f
}

function asShortOption({ index, text }: WordToken): OptionToken {
  return { kind: 'option', index, offset: 1, name: text[1] as string, long: false, value: undefined }
}
