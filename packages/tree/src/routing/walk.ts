import type { OptionKind, OptionLookup, OptionToken, WordToken } from '@gli-ts/tokenizer'
import { HELP_OPTION, LIST_OPTION } from '../builtins.js'
import { findOption, isNegation, isSingleCommand, rootLevel } from '../levels.js'
import type { Level, Option, Program } from '../model.js'
import { spell } from '../names.js'
import type { Notice } from '../notice.js'
import type { Problem } from '../problem.js'
import type { Occurrence, Route, RouteOptions } from '../route.js'
import { descendByDefault, hasDefault, lastLevel, type Trail } from '../trail.js'
import { Line } from './line.js'

/** Where to read on, if not simply at the next token. */
export type Jump = OptionToken | WordToken | undefined

/** The state of one walk over a command line. It reads on after a problem, since a later `--help` wins. */
export class Walk {
  readonly line: Line
  readonly version: Option | undefined
  readonly isGo: boolean
  trail: Trail
  typed = 1
  readonly given = new Map<Option, Occurrence[]>()
  args: string[] = []
  readonly notices: Notice[] = []
  problem: Problem | undefined
  branch: Level | undefined
  literal = false
  /** How many arguments stood before `--`; `'early'` if a command stood after it. */
  terminator: number | 'early' | undefined
  pending: Option | undefined
  /** The option just read, while the next word may still belong to it. */
  open: Option | undefined
  helpCommand = false
  /** The option that made the walk enter a default command. */
  guessedFrom: OptionToken | undefined

  constructor(
    program: Program,
    argv: readonly string[],
    readonly options: RouteOptions,
  ) {
    const root = rootLevel(program)
    const levels = [root]
    this.line = new Line(argv)
    this.isGo = program.optionStyle === 'go'
    this.version = root.options.slice(program.options?.length).find((option) => option !== HELP_OPTION)
    this.trail = { program, levels, scope: levels }
  }

  wordAt(index: number, literal = false): WordToken {
    return { kind: 'word', index, text: this.line.words[index] as string, literal }
  }

  find(name: string, long: boolean, { scope } = this.trail): Option | undefined {
    if (this.helpCommand && !long && name === 'c') return LIST_OPTION
    return findOption(scope, name, long) ?? (!long && name === 'h' ? HELP_OPTION : undefined)
  }

  /** Without a trail, it follows the walk. */
  lookup(trail?: Trail): OptionLookup {
    return (name, long): OptionKind | undefined => {
      const option = this.find(name, long, trail)
      if (option && isNegation(option, name)) return 'switch'
      return option?.implicit === undefined || option.takesNext ? option?.kind : 'implicit'
    }
  }

  /** Enters default commands up to the first that takes this option, or none if none does. */
  async enterDefaultWith(token: OptionToken): Promise<boolean> {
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

  /** A file that loads on demand has its own copy of the built-in options, and so must ask here. */
  isHelp(option: Option): boolean {
    return option === HELP_OPTION
  }

  /** Makes arguments of the words from this one on. */
  passOn(index: number): Jump {
    const { words } = this.line
    this.args = words.slice(index)
    this.literal = true
    return this.wordAt(words.length)
  }

  use(option: Option, occurrence: Occurrence, index: number): undefined {
    const occurrences = this.given.get(option)
    if (occurrences) occurrences.push(occurrence)
    else this.given.set(option, [occurrence])
    this.line.origin(index)?.options.push(option)
    if (occurrence !== false) this.open = option
  }

  refuseWord(index: number, facts: { spelling: string }): void {
    const level = this.trail.levels[this.typed - 1] as Level
    this.problem ??= { kind: 'unknown-option', ...facts, word: this.line.words[index] as string, level }
  }

  refuseValue(name: string): undefined {
    this.problem ??= { kind: 'unexpected-value', spelling: spell(name, this.trail.program) }
  }

  request(): Route['request'] {
    if (this.helpCommand) return this.given.has(LIST_OPTION) ? 'commands' : 'help'
    if (this.given.has(HELP_OPTION)) return 'help'
    return this.version && this.given.has(this.version) ? 'version' : undefined
  }

  result(): Required<Route> {
    const { typed, given, notices, branch, literal, pending } = this
    const { program, levels, scope } = this.trail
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
      program,
      levels,
      scope,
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
      exact: false,
    }
  }

  rejectOption({ name, index }: OptionToken): undefined {
    this.refuseWord(index, { spelling: (this.line.words[index]?.[1] === '-' ? '--' : '-') + name })
  }

  isHelpWord({ parent, commands }: Level, word: string): boolean {
    return (
      word === 'help' && commands.length > 0 && (parent !== undefined || !isSingleCommand(this.trail.program))
    )
  }
}

/** Separates the arguments from the rest. Where options had ended before, the `--` is still among the words. */
function split(words: string[], terminator: number | 'early' | undefined): [string[], string[]] {
  if (typeof terminator === 'number') return [words.slice(0, terminator), words.slice(terminator)]
  const at = words.indexOf('--')
  return at < 0 ? [words, []] : [words.slice(0, at), words.slice(at + 1)]
}
