import type { Node } from '../definition/definition.js'
import type { WholeApp } from '../run/feature.js'

/** Refuses a name that the app does not provide. After a typo, the test would otherwise use the real resource. */
export async function checkProvided(subject: object, names: readonly string[]): Promise<void> {
  // A wrapper around an app shows only its `run`.
  const app = await (subject as Partial<WholeApp>).idleRun?.().complete(() => {})
  if (!app) return
  const known = new Set(app.settings?.keys())
  const commands: Node[] = [app]
  for (const listed of commands) {
    if (names.every((name) => known.has(name))) return
    // A command that cannot be loaded fails the runs that reach it.
    const command: Node = await Promise.resolve(listed.expand?.() ?? listed).catch(() => listed)
    for (const { name } of command.providers ?? []) known.add(name)
    commands.push(...(command.commands ?? []).filter(({ builtin }) => !builtin))
  }
  const unknown = names.find((name) => !known.has(name))
  if (unknown === undefined) return
  const others = known.size > 0 ? `; it has ${[...known].join(', ')}` : ''
  throw new TypeError(`runApp(): the app has no resource '${unknown}' to replace${others}`)
}
