import type { Option } from '@gli-ts/tree'
import type { AppDefinition, Definition, Node } from '../definition/definition.js'
import { DefinitionError } from '../errors.js'
import { Mistake, type Names } from './declare.js'
import { claimKeys } from './options.js'

/** What every declaration call stands on: it keeps a level's names apart, and says where a mistake was made. */
export class LevelBuilder {
  private readonly optionKeys = new Set<string>()
  /** For each name of a command, its place in the definition's list. */
  protected readonly places = new Map<string, number>()
  /** The level's whole name, such as `git remote add`. */
  readonly path: string

  constructor(
    readonly definition: Definition,
    readonly app: AppDefinition,
    /** The builder of the level above. */
    readonly outer: LevelBuilder | undefined,
  ) {
    this.path = (outer ? `${outer.path} ` : '') + definition.names[0]
    // A reopened command and a copy of the app start with declarations.
    definition.options.forEach((option) => void claimKeys(this.optionKeys, option))
    definition.commands.forEach(this.addCommand, this)
  }

  /** Runs one declaration, and says in its mistakes where they were made. */
  declare(call: string | undefined, subject: Names | undefined, work: () => void): this {
    try {
      work()
      return this
    } catch (error) {
      throw this.located(error, call, subject)
    }
  }

  choose(call: string, value: string, choices: readonly string[]): this {
    return this.declare(call, value, () => {
      if (!choices.includes(value)) throw new Mistake(`it takes one of ${choices.join(', ')}`)
    })
  }

  protected located(error: unknown, call: string | undefined, subject: Names | undefined): unknown {
    if (!(error instanceof Mistake)) return error
    const place = call
      ? `${call}(${subject === undefined ? '' : `'${[subject].flat().join("', '")}'`}) in `
      : 'in '
    return new DefinitionError(`${place}'${this.path}': ${error.message}`)
  }

  addOption(option: Option): void {
    claimKeys(this.optionKeys, option)
    this.definition.options.push(option)
  }

  addCommand(command: Node, place = this.definition.commands.length): void {
    const names = command.renamedFrom ? command.names.concat(command.renamedFrom) : command.names
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string
      if ((this.places.get(name) ?? place) !== place)
        throw new Mistake(`the name '${name}' belongs to another command, declared or built in`)
    }
    for (let index = 0; index < names.length; index++) this.places.set(names[index] as string, place)
    this.definition.commands[place] = command
  }
}
