import {
  childLevel,
  findCommand,
  findOption,
  type Level,
  type Option,
  type Route,
  type Trail,
} from '@gli-ts/tree'

/** As much as is known of the line that had a problem. */
export interface Line extends Trail, Partial<Omit<Route, keyof Trail>> {
  readonly aliases?: readonly string[] | undefined
  /** The default command of the level at which an unknown option stood. */
  readonly defaultCommand?: Level | undefined
}

export async function defaultBelow(level: Level): Promise<Level | undefined> {
  const named = level.command.defaultCommand && findCommand(level, level.command.defaultCommand)
  return named ? childLevel(level, named).catch(() => undefined) : undefined
}

/**
 * The route with the commands in scope that an unknown word kept it from reaching. One of them may own the option at
 * fault, or a masked one.
 */
export async function withLaterCommands(route: Route): Promise<Route> {
  const scope = [...route.scope]
  let level = route.branch
  for (const word of route.args) {
    const named = level && findCommand(level, word)
    if (!level || !named) continue
    level = await childLevel(level, named).catch(() => undefined)
    if (level) scope.push(level)
  }
  return { ...route, scope }
}

/** The option in which a word such as `-vp` or `-vpVALUE` ends, and what is attached to it. */
export function endOfCluster(
  letters: string,
  scope: Line['scope'],
): [option: Option | undefined, attached: string] {
  const [letter = ''] = letters
  const option = findOption(scope, letter, false)
  const attached = letters.slice(letter.length)
  return option?.kind === 'switch' && /^[^=]/.test(attached)
    ? endOfCluster(attached, scope)
    : [option, attached]
}
