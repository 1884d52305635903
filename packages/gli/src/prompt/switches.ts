import type { Node } from '../definition/definition.js'
import type { CommandBuilder } from '../dsl/command-builder.js'
import { DefinitionError } from '../errors.js'
import { label } from '../message.js'
import { addSwitch, optionInScope } from '../output/added-switches.js'

/** Adds `--yes` and `--no-input` for the `commands` that this one runs. Both are built in, so only the command line can set them. */
export function addSwitches(builder: CommandBuilder, commands: readonly Node[]): void {
  if (commands.some(({ confirm }) => confirm)) {
    if (!builder.definition.runnable) {
      throw new DefinitionError(
        `confirm() in '${builder.path}': there is no action here, and subcommands do not inherit a confirmation`,
      )
    }
    const names = optionInScope(builder, 'y') ? ['yes'] : ['y', 'yes']
    addSwitch(builder, { names, desc: label('Go ahead without asking'), builtin: true, config: false })
  }
  if (!optionInScope(builder, 'input')?.negatable)
    addSwitch(builder, { names: ['no-input'], desc: label('Fail rather than ask'), builtin: true })
}
