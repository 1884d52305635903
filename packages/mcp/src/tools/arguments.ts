import { type Argument, childLevel, findCommand, type Level, type Program } from '@gli-ts/tree'

const ANY_WORDS: Argument = { name: 'args', optional: true, multiple: true }

/** The arguments that a command takes, also where it declares none: by `argName`, for a chain, or loosely. */
export async function argumentsOf(program: Program, level: Level): Promise<readonly Argument[]> {
  const declared = await declaredArguments(level, [])
  return declared.length === 0 && program.loose ? [ANY_WORDS] : declared
}

/** `chains` holds the chains that led here, since a faulty one can lead back to itself. */
async function declaredArguments(level: Level, chains: readonly string[]): Promise<readonly Argument[]> {
  const { args, argName, chain = [] } = level.command
  if (args?.length) return args
  if (argName) {
    const { text, optional, multiple } = argName
    return [/^[\w-]+$/.test(text) ? { name: text, optional, multiple } : { ...ANY_WORDS, desc: text }]
  }
  const path = level.path.join(' ')
  const lists: (readonly Argument[])[] = []
  for (const name of chains.includes(path) ? [] : chain) {
    const member = await runBy(level.parent, name)
    const list = member ? await declaredArguments(member, [...chains, path]) : []
    if (list.length > 0) lists.push(list)
  }
  // Every member gets the same words, so names fit only if one member takes them.
  return lists.length > 1 ? [ANY_WORDS] : (lists[0] ?? [])
}

async function runBy(parent: Level | undefined, name: string): Promise<Level | undefined> {
  const command = parent && findCommand(parent, name)
  const level = command && (await childLevel(parent, command))
  const next = level?.command.defaultCommand
  return next === undefined ? level : runBy(level, next)
}
