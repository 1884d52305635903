import {
  type Level,
  longestName,
  type Option,
  type Route,
  resolveOption,
  spell,
  variableOf,
} from '@gli-ts/tree'
import { optionName } from '../failure/advice.js'
import { msg } from '../message.js'
import { absolutePath } from '../run/paths.js'
import type { RunView } from '../run/view.js'
import { HOST, HOSTS } from './hosts.js'
import { portableProgram } from './launch.js'
import { isReadOnly, READ_ONLY } from './suite.js'

type Use = string | boolean

/** The entry for a host's settings. Hosts pass on few variables and choose the folder, so it depends on neither. */
export async function hostConfig(run: RunView, route: Route): Promise<string> {
  const host = await resolveOption(HOST, route.levels.at(-1) as Level, route.given)
  if (host.problem) return run.refuse(host.problem)
  await run.ask('prepare', route)
  const root = route.levels[0] as Level
  const before: string[] = []
  const after = (await isReadOnly(run, route)) ? [optionName(READ_ONLY, run.app)] : []
  const env: Record<string, string> = {}
  for (const option of root.options) {
    const variable = variableOf(run.app, root, option)
    const typed = route.given.get(option)
    const inherited = variable && run.surroundings.unprepared().env[variable]
    if (option.mask) {
      if (typed || inherited) warnOfMask(run, option, variable)
    } else if (typed) {
      // A variadic flag would take the command for one of its values.
      const words = option.variadic ? after : before
      words.push(...wordsFor(run, option, await absoluteUses(run, option, root, typed)))
    } else if (variable && inherited) {
      env[variable] = await absoluteVariable(run, option, root, inherited)
    }
  }
  const { command, args } = portableProgram(run)
  return HOSTS[host.value as keyof typeof HOSTS](run.app.names[0] as string, {
    command,
    args: [...args, ...before, 'mcp', ...after],
    ...(Object.keys(env).length > 0 && { env }),
  })
}

function warnOfMask(run: RunView, masked: Option, variable: string | undefined): void {
  const option = optionName(masked, run.app)
  run.warn(
    variable
      ? msg('{option} is masked, so it is left out; set {variable} in "env"', { option, variable })
      : msg('{option} is masked, so it is left out; set it in "args"', { option }),
  )
}

/** A bad value is refused here, since a host would show nobody the message. */
async function absoluteUses(run: RunView, option: Option, root: Level, uses: readonly Use[]): Promise<Use[]> {
  const found = await resolveOption(option, root, new Map([[option, [...uses]]]), run.settings())
  if (found.problem) return run.refuse(found.problem)
  const absolute = (path: string): string => {
    // The path that moved the run to another folder counts from where the user stood.
    const unmoved = absolutePath(path, found.source, run.surroundings.unprepared())
    return unmoved === run.surroundings.prepared?.cwd
      ? unmoved
      : absolutePath(path, found.source, run.surroundings)
  }
  const { type, split } = option
  return uses.map((use) => {
    if (type !== 'path' || typeof use !== 'string') return use
    return split && use ? use.split(split).map(absolute).join(split) : absolute(use)
  })
}

async function absoluteVariable(run: RunView, option: Option, root: Level, text: string): Promise<string> {
  if (!option.tuple) return String((await absoluteUses(run, option, root, [text]))[0])
  const found = await resolveOption(option, root, new Map(), run.settings())
  if (found.problem) return run.refuse(found.problem)
  return option.type === 'path' ? JSON.stringify(found.value) : text
}

function wordsFor({ app }: RunView, option: Option, uses: readonly Use[]): string[] {
  const name = optionName(option, app)
  let taken = 0
  return uses.flatMap((use) => {
    if (typeof use === 'boolean') return use ? name : spell(`no-${longestName(option)}`, app)
    if (taken++ % (option.tuple?.length ?? 1) > 0) return use
    // `-d=` would give `=`.
    const isShort = !name.startsWith('--') && app.optionStyle !== 'go'
    return use === '' && isShort ? [name, use] : `${name}=${use}`
  })
}
