import { type OptionKind, type OptionToken, tokenize, type WordToken } from '@gli-ts/tokenizer'
import { HELP_COMMAND, HELP_OPTION, LIST_OPTION, VERSION_OPTION } from './builtins.js'
import { findCommand, findOption, rootLevel } from './levels.js'
import type { Command, Level, Option, Program } from './model.js'
import { type Problem, Refusal } from './problem.js'
import type { Occurrence, Route, RouteOptions } from './route.js'
import { descend, descendByDefault, hasDefault, lastLevel, type Trail } from './trail.js'

/** Follows `argv` down the tree, expanding only the commands that it reaches. */
export function route(program: Program, argv: readonly string[], options: RouteOptions = {}): Promise<Route> {
  return new Router(program, argv, options).run()
}

/** The state of one walk over a command line. It reads on after a problem, since a later `--help` wins. */
class Router {
  private trail: Trail
  private typed = 1
  private readonly given = new Map<Option, Occurrence[]>()
  private args: string[] = []
  private problem: Problem | undefined
  private branch: Level | undefined
  private literal = false
  private pending: Option | undefined
  private helpCommand = false
  /** The option that made the walk enter a default command. */
  private guessedFrom: OptionToken | undefined

  constructor(
    program: Program,
    private readonly argv: readonly string[],
    private readonly options: RouteOptions,
  ) {
    const levels = [rootLevel(program)]
    this.trail = { program, levels, scope: levels }
  }

  async run(): Promise<Route> {
    try {
      await this.walk()
      if (this.helpCommand && this.typed === 1 && this.given.has(HELP_OPTION))
        await this.enter(0, HELP_COMMAND)
      while (!this.request() && hasDefault(this.trail)) this.trail = await descendByDefault(this.trail)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      return { ...this.result(), request: undefined, problem: error.problem }
    }
    return this.result()
  }

  private async walk(): Promise<void> {
    const lookup = (name: string, long: boolean): OptionKind | undefined => {
      const option = this.find(name, long)
      return option?.implicit === undefined ? option?.kind : 'implicit'
    }
    let tokens = tokenize(this.argv, lookup)
    for (let token = tokens.next().value; token; token = tokens.next().value) {
      if (token.kind === 'terminator') {
        this.literal = true
      } else if (token.kind === 'option') {
        const option = this.find(token.name, token.long)
        if (this.mayBelongToDefault(token, option) && (await this.enterDefaultWith(token))) {
          tokens = tokenize(this.argv, lookup, token)
        } else {
          this.takeOption(token, option)
        }
      } else if (this.mayBeDigitOption(token) && (await this.enterDefaultWith(asShortOption(token)))) {
        tokens = tokenize(this.argv, lookup, this.guessedFrom)
      } else {
        const isCommand = this.args.length === 0 && (await this.takeCommand(token))
        const { passthrough } = lastLevel(this.trail).command
        if (isCommand ? passthrough === 'all' : passthrough) {
          this.args = this.argv.slice(isCommand ? token.index + 1 : token.index)
          this.literal = true
          return
        }
        if (!isCommand) this.args.push(token.text)
      }
    }
  }

  private find(name: string, long: boolean): Option | undefined {
    if (this.helpCommand && !long && name === 'c') return LIST_OPTION
    return findOption(this.trail.scope, name, long) ?? (!long && name === 'h' ? HELP_OPTION : undefined)
  }

  private mayBelongToDefault(token: OptionToken, option: Option | undefined): boolean {
    if (!hasDefault(this.trail) || this.request()) return false
    // A default command may declare `-h`, but `app -h` alone is always a call for help.
    return option === undefined || (option === HELP_OPTION && !token.long && this.argv.length > 1)
  }

  /** `-7` is a number, unless a default command declares that digit. */
  private mayBeDigitOption({ text, literal }: WordToken): boolean {
    return text[0] === '-' && !literal && hasDefault(this.trail) && /^-\d/.test(text) && !this.request()
  }

  /** Enters default commands up to the first that declares this option, or none if none does. */
  private async enterDefaultWith(token: OptionToken): Promise<boolean> {
    for (let trail = this.trail; hasDefault(trail); ) {
      trail = await descendByDefault(trail)
      if (findOption(trail.scope, token.name, token.long)) {
        this.trail = trail
        this.guessedFrom = token
        return true
      }
    }
    return false
  }

  private takeOption(token: OptionToken, option: Option | undefined): void {
    const { name, value, index } = token
    if (!option) {
      this.rejectOption(token)
      return
    }
    const negated = token.long && !option.names.includes(name)
    if (negated && value !== undefined) {
      this.problem ??= { kind: 'unexpected-value', spelling: `--${name}` }
    } else if (value === undefined && option.kind === 'flag' && option.implicit === undefined) {
      const next = this.argv[index + 1]
      if (next === undefined) this.pending = option
      this.problem ??= { kind: 'missing-value', option, next }
    } else {
      const occurrences = this.given.get(option)
      if (occurrences) occurrences.push(value ?? !negated)
      else this.given.set(option, [value ?? !negated])
    }
  }

  private rejectOption({ name, long, index }: OptionToken): void {
    const level = this.trail.levels[this.typed - 1] as Level
    this.problem ??= {
      kind: 'unknown-option',
      spelling: (long ? '--' : '-') + name,
      word: this.argv[index] as string,
      level,
    }
  }

  /** Tries the word on the last typed level and then on each default command below it. False makes it an argument. */
  private async takeCommand({ text, literal }: WordToken): Promise<boolean> {
    let branch: Level | undefined
    for (let depth = this.typed - 1; ; depth++) {
      const level = this.trail.levels[depth] as Level
      const { defaultCommand, runnable } = level.command
      const hasCommands = level.commands.length > 0
      if (!literal || (!runnable && defaultCommand === undefined)) {
        const child =
          findCommand(level, text, this.trail.program.prefixes) ??
          (depth === 0 && !this.problem ? await this.options.missing?.(text, this.result()) : undefined)
        const asksForHelp = child ? child === HELP_COMMAND : hasCommands && text === 'help'
        if (asksForHelp && !this.helpCommand) {
          this.helpCommand = true
          return true
        }
        if (child) {
          await this.enter(depth, child)
          return true
        }
        if (hasCommands) branch ??= level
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

  private async enter(depth: number, child: Command): Promise<void> {
    const assumed = this.trail.levels[depth + 1]
    if (assumed?.command.names[0] !== child.names[0]) {
      // The option that led into the default command turns out to stand before another one.
      if (assumed && this.guessedFrom) this.rejectOption(this.guessedFrom)
      this.trail = await descend(this.trail, depth, child)
    }
    this.typed = depth + 2
  }

  private request(): Route['request'] {
    if (this.helpCommand) return this.given.has(LIST_OPTION) ? 'commands' : 'help'
    if (this.given.has(HELP_OPTION)) return 'help'
    return this.given.has(VERSION_OPTION) ? 'version' : undefined
  }

  private result(): Route {
    const { typed, given, args, branch, literal, pending } = this
    const request = this.request()
    let problem = request ? undefined : this.problem
    if (request === 'help' && branch && !this.given.has(HELP_OPTION)) {
      problem = { kind: 'unknown-command', word: args[0] as string, level: branch }
    }
    const { program, levels, scope } = this.trail
    return { program, levels, scope, typed, given, args, request, problem, branch, literal, pending }
  }
}

function asShortOption({ index, text }: WordToken): OptionToken {
  return { kind: 'option', index, offset: 1, name: text[1] as string, long: false, value: undefined }
}
