import type { Argument, Option } from '@gli-ts/tree'
import type { Node } from '../definition/definition.js'

/**
 * The descriptions, titles and questions of a command and of all below it, in the order of their declaration.
 * `withValueNames` adds the `argName` of each flag, which may be translated but often needs no translation.
 */
export async function declaredTexts(listed: Node, withValueNames: boolean): Promise<string[]> {
  // Only a command that the app or a plugin has declared has a spec.
  const command: Node = ('spec' in listed && (await listed.expand?.())) || listed
  const { options = [], args = [], examples = [], helpSections = [], commands = [] } = command
  const texts: unknown[] = [
    ...[command, ...args, ...options].flatMap(textsOf),
    ...(withValueNames ? options.map(({ argName }) => argName) : []),
    command.defaultDesc,
    command.rest?.desc,
    command.confirm,
    ...examples.map(({ desc }) => desc),
    ...helpSections.flatMap(({ title, text }) => [title, text]),
  ]
  for (const child of commands) texts.push(...(await declaredTexts(child, withValueNames)))
  return texts.filter((text): text is string => typeof text === 'string' && text.trim() !== '')
}

function textsOf(subject: Node | Option | Argument): unknown[] {
  const { desc, longDesc, group, deprecated, prompt } = subject as Partial<Option>
  return [desc, longDesc, group, deprecated, prompt]
}
