// Gives a command the switches that follow from its declarations, or from those of the commands that it chains.
import type { Option } from '@gli-ts/tree'
import type { Node } from '../definition/definition.js'
import type { CommandBuilder } from '../dsl/command-builder.js'
import type { LazyCommand } from '../dsl/lazy-command.js'
import { DefinitionError } from '../errors.js'

export async function addJsonSwitch(builder: CommandBuilder): Promise<void> {
  if (!(await commandsRunBy(builder)).some(({ result }) => result)) return
  // A chain's output is the results of its members.
  builder.definition.result ??= {}
  addSwitch(builder, { names: ['json'], desc: 'Print the result as JSON', negatable: true })
}

/** The builder's command and, for a chain, all that it runs. */
export async function commandsRunBy({ definition, outer }: CommandBuilder): Promise<Node[]> {
  if (!definition.chain || !outer) return [definition]
  const find = (name: string): Node | undefined => commandNamed(outer.definition, name)
  const members = new Set(definition.chain.map(find))
  for (const member of members)
    for (const name of (member as LazyCommand)?.spec?.chain ?? []) members.add(find(name))
  // Chains in a circle would wait for each other. That mistake, like a broken member, is reported when the chain runs.
  if (members.has(find(definition.names[0] as string))) members.clear()
  return [definition, ...(await Promise.all([...members].map(withDefaults))).flat()]
}

async function withDefaults(command: Node | undefined): Promise<Node[]> {
  try {
    const whole: Node | undefined = await command?.expand?.()
    return whole ? [whole, ...(await withDefaults(commandNamed(whole, whole.defaultCommand)))] : []
  } catch {
    return []
  }
}

function commandNamed({ commands }: Node, name = ''): Node | undefined {
  return commands?.find(({ names }) => names.includes(name))
}

/** The option that a name means at this level. */
export function optionInScope(builder: CommandBuilder | undefined, name: string): Option | undefined {
  return (
    builder &&
    (builder.definition.options.find(({ names }) => names.includes(name)) ??
      optionInScope(builder.outer, name))
  )
}

/** Adds a switch, unless one in scope has its last name and so serves in its place. */
export function addSwitch(builder: CommandBuilder, option: Omit<Option, 'kind'>): void {
  const name = option.names.at(-1) as string
  const found = optionInScope(builder, name)
  if (found?.kind === 'switch') return
  if (found && builder.definition.options.includes(found))
    throw new DefinitionError(
      `in '${builder.path}': it needs --${name} as a switch, but has a flag of that name`,
    )
  builder.declare(undefined, undefined, () => builder.addOption({ ...option, kind: 'switch' }))
}
