import { childLevel, family, type Level, type Program, rootLevel, type Trail } from '@gli-ts/tree'

/** The trail to the command with these primary names. Unlike a line, it never goes on into a default command. */
export async function trailTo(program: Program, path: readonly string[]): Promise<Trail> {
  const levels = [rootLevel(program)]
  for (const name of path) {
    const parent = levels.at(-1) as Level
    const command = parent.commands.find(({ names }) => names[0] === name)
    if (!command) throw new Error(`the program has no command '${path.join(' ')}'`)
    levels.push(await childLevel(parent, command))
  }
  const [root, top] = levels
  return { program, levels, scope: program.legacy && root && top ? [root, ...(await family(top))] : levels }
}
