import type { ProgramDescription } from 'gli-ts'
import type { Breakage } from './change.js'

type Search = NonNullable<ProgramDescription['config']>

/** Changes in which config files are read, and in what they may hold beside options. */
export function configChanges(before: ProgramDescription, after: ProgramDescription): Breakage[] {
  if (!before.config) return []
  const messages = [
    ...searchChanges(before.config, after.config),
    ...(before.settings ?? [])
      .filter((name) => !after.settings?.includes(name))
      .map((name) => `the setting '${name}' is no longer read`),
    ...(before.aliases && !after.aliases ? ["users' aliases no longer work"] : []),
    ...(before.config.profiles && after.config && !after.config.profiles
      ? ['profiles are no longer read']
      : []),
    ...(before.config.extends && after.config && !after.config.extends
      ? ['a config file can no longer extend another']
      : []),
  ]
  const changes = messages.map((message): Breakage => ({ code: 'config', message }))
  const { env } = before.config
  return env === undefined || env === after.config?.env
    ? changes
    : [...changes, { code: 'env', message: `${env} no longer names the config file` }]
}

function* searchChanges(before: Search, after: Search | undefined): Generator<string> {
  const [was, now] = [namesOf(before), after ? namesOf(after) : []]
  const lost = was.filter((name) => !now.includes(name))
  for (const name of lost) yield `the config file ${name} is no longer read`
  if (!after || lost.length === was.length) return
  for (const place of before.locate) {
    if (!after.locate.includes(place)) yield `the config file is no longer looked for in ${place}`
  }
  if (isReordered(was, now) || isReordered(before.locate, after.locate)) {
    yield 'config files are looked for in another order'
  }
  const climbs = [before, after].every(({ locate }) => locate.includes('parents'))
  if (climbs && after.stopAt !== undefined && after.stopAt !== before.stopAt) {
    yield `the search for a config file now stops at ${after.stopAt}`
  }
}

function namesOf({ name, names = [name] }: Search): readonly string[] {
  return names
}

function isReordered(before: readonly string[], after: readonly string[]): boolean {
  return (
    before.filter((each) => after.includes(each)).join() !==
    after.filter((each) => before.includes(each)).join()
  )
}
