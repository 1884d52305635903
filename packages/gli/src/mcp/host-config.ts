import {
  type Level,
  longestName,
  type Option,
  type Route,
  resolveOption,
  spell,
  variableOf,
} from '@gli-ts/tree'
import { absolutePath } from '../run/paths.js'
import type { RunView } from '../run/view.js'
import { portableProgram } from './launch.js'
import { isReadOnly } from './suite.js'

/** The entry for a host's settings. Hosts pass on few variables and choose the folder, so it depends on neither. */
export async function hostConfig(run: RunView, route: Route): Promise<object> {
  await run.ask('prepare', route)
  const root = route.levels[0] as Level
  const before: string[] = []
  const after = (await isReadOnly(run, route)) ? ['--read-only'] : []
  const env: Record<string, string> = {}
  for (const option of root.options) {
    const variable = variableOf(run.app, root, option)
    const typed = route.given.get(option)
    const inherited = variable && run.surroundings.unprepared().env[variable]
    if (!typed && !inherited) continue
    if (option.mask) {
      const place = variable ? `${variable} in "env"` : 'it in "args"'
      run.warn(`${spell(longestName(option))} is masked, so it is left out; set ${place}`)
    } else if (typed) {
      const uses = await Promise.all(typed.map((use) => absolute(run, option, root, use)))
      // A variadic flag would take the command for one of its values.
      ;(option.variadic ? after : before).push(...uses.flatMap((use) => wordsFor(option, use)))
    } else {
      env[variable as string] = String(await absolute(run, option, root, inherited as string))
    }
  }
  const { command, args } = portableProgram()
  const server = {
    command,
    args: [...args, ...before, 'mcp', ...after],
    ...(Object.keys(env).length > 0 && { env }),
  }
  return { mcpServers: { [run.app.names[0] as string]: server } }
}

/** A bad value is refused here, since a host would show nobody the message. */
async function absolute(
  run: RunView,
  option: Option,
  root: Level,
  use: string | boolean,
): Promise<string | boolean> {
  const found = await resolveOption(option, root, new Map([[option, [use]]]), run.settings())
  if (found.problem) return run.refuse(found.problem)
  if (option.type !== 'path' || typeof use !== 'string') return use
  // The path that moved the run to another folder counts from where the user stood.
  const unmoved = absolutePath(use, found.source, run.surroundings.unprepared())
  return unmoved === run.surroundings.prepared?.cwd
    ? unmoved
    : absolutePath(use, found.source, run.surroundings)
}

function wordsFor(option: Option, use: string | boolean): string[] {
  const name = spell(longestName(option))
  if (typeof use === 'boolean') return [use ? name : `--no-${longestName(option)}`]
  // `-d=` would give `=`.
  return use === '' && !name.startsWith('--') ? [name, use] : [`${name}=${use}`]
}
