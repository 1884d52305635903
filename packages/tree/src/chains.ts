// A command that runs its siblings in place of an action.
import { named } from './levels.js'
import type { Command, Level } from './model.js'
import { refusal } from './problem.js'
import { descend, descendByDefault, hasDefault, lastLevel, type Trail } from './trail.js'

/** A resolved member, as far as its chain needs to know. */
interface Member extends Trail {
  readonly chain: readonly Member[] | undefined
}

/** Resolves each member of the chain that ends `trail`. `chains` holds the chained commands that led here. */
export async function membersOf<Resolved>(
  trail: Trail,
  chains: readonly Level[],
  resolve: (member: Trail) => Promise<Resolved>,
): Promise<Resolved[]> {
  const level = lastLevel(trail)
  const depth = trail.levels.length - 2
  const members: Resolved[] = []
  for (const name of level.command.chain ?? []) {
    const sibling: Command | undefined = named(trail.levels[depth]?.commands ?? [], name)
    let member = sibling && (await descend(trail, depth, sibling))
    while (member && hasDefault(member)) member = await descendByDefault(member)
    const path = member && lastLevel(member).path.join(' ')
    if (!member || chains.some((chain) => chain.path.join(' ') === path)) {
      throw refusal({ kind: 'bad-reference', key: 'chain', name, level })
    }
    members.push(await resolve(member))
  }
  return members
}

export function takesArguments(member: Member): boolean {
  const { args, argName } = lastLevel(member).command
  return Boolean(args?.length || argName || member.chain?.some(takesArguments))
}
