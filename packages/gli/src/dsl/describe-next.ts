import type { Argument } from '@gli-ts/tree'
import { checkKeys, Mistake, type Spec } from './declare.js'

const BELONGS_BEFORE: Readonly<Record<string, string>> = {
  desc: 'a flag, switch or command. A command is described where it is declared, its action by defaultDesc() and the app by programDesc()',
  longDesc: 'a flag, switch or command. The app is described by programLongDesc()',
  default: 'a flag or switch',
  argName: 'a flag, command or action',
}

export const NO_ARGUMENTS: readonly Argument[] = []

/** Holds what `desc`, `arg` and their like have said, until a declaration takes it. */
export class DescribeNext {
  private said: Spec | undefined
  private args = NO_ARGUMENTS

  get isEmpty(): boolean {
    return this.said === undefined && this.args === NO_ARGUMENTS
  }

  say(key: string, value: unknown): void {
    this.said ??= {}
    if (key in this.said) {
      this.said[key] = value
      throw misplaced(key)
    }
    this.said[key] = value
  }

  addArgument(argument: Argument): void {
    this.args = this.args.concat(argument)
  }

  /** A copy of `spec` with all that was said added. The declaration takes the `allowed` keys only. */
  take(spec: Spec, allowed: readonly string[]): Spec {
    const { said } = this
    this.said = undefined
    checkKeys(spec, allowed)
    return said ? joined(spec, said, allowed) : { ...spec }
  }

  takeArguments(): readonly Argument[] {
    const { args } = this
    this.args = NO_ARGUMENTS
    return args
  }

  /** Refuses whatever no declaration took. */
  finish(): void {
    for (const key in this.said) throw misplaced(key)
    const argument = this.args[0]
    if (argument)
      throw new Mistake(`nothing takes arg('${argument.name}'); it belongs before a command or action`)
  }
}

function joined(spec: Spec, said: Spec, allowed: readonly string[]): Spec {
  for (const key in said) {
    if (!allowed.includes(key)) throw misplaced(key)
    if (spec[key] !== undefined) throw new Mistake(`'${key}' is given both by ${callOf(key)} and in the spec`)
  }
  return { ...spec, ...said }
}

function callOf(key: string): string {
  return key === 'default' ? 'defaultValue()' : `${key}()`
}

function misplaced(key: string): Mistake {
  return new Mistake(
    `nothing takes ${callOf(key)}; it belongs directly before ${BELONGS_BEFORE[key] ?? 'a command'}`,
  )
}
