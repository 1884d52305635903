import type { CommandBuilder } from '../dsl/command-builder.js'
import { DefinitionError } from '../errors.js'
import { addSwitch, commandsRunBy, optionInScope } from '../output/added-switches.js'
import { canAsk } from './can-ask.js'

/** Adds `--yes` and `--no-input`. Both are built in, so only the command line can set them. */
export async function addSwitches(builder: CommandBuilder): Promise<void> {
  const commands = await commandsRunBy(builder)
  if (commands.some(({ confirm }) => confirm)) {
    if (!builder.definition.runnable) {
      throw new DefinitionError(
        `confirm() in '${builder.path}': there is no action here, and subcommands do not inherit a confirmation`,
      )
    }
    const names = optionInScope(builder, 'y') ? ['yes'] : ['y', 'yes']
    addSwitch(builder, { names, desc: 'Go ahead without asking', builtin: true, config: false })
  }
  if (commands.some(canAsk) && !optionInScope(builder, 'input')?.negatable)
    addSwitch(builder, { names: ['no-input'], desc: 'Fail rather than ask', builtin: true })
}
