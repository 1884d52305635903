// Finds the commands that a chain runs, since it gets the switches that they need.
import type { Node } from '../definition/definition.js'
import type { CommandBuilder } from '../dsl/command-builder.js'
import type { LazyCommand } from '../dsl/lazy-command.js'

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
