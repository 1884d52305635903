// Gives a command the switches that follow from its declarations, or from those of the commands that it chains.
import type { Option } from '@gli-ts/tree'
import type { AddedOption } from '../definition/output.js'
import type { CommandBuilder } from '../dsl/command-builder.js'
import { DefinitionError } from '../errors.js'

/** The option that a name means at this level. */
export function optionInScope(builder: CommandBuilder | undefined, name: string): Option | undefined {
  return (
    builder &&
    (builder.definition.options.find(({ names }) => names.includes(name)) ??
      optionInScope(builder.outer, name))
  )
}

/** Adds a switch, unless one in scope has its last name and so serves in its place. */
export function addSwitch(builder: CommandBuilder, option: Omit<AddedOption, 'kind'>): void {
  const name = option.names.at(-1) as string
  const found = optionInScope(builder, name)
  if (found?.kind === 'switch') return
  if (found && builder.definition.options.includes(found))
    throw new DefinitionError(
      `in '${builder.path}': it needs --${name} as a switch, but has a flag of that name`,
    )
  builder.declare(undefined, undefined, () => builder.addOption({ ...option, kind: 'switch' }))
}
