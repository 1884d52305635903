// `config init`, `config set` and `initconfig`.
import { type ConfigChange, type EditOptions, initConfig, setConfig } from '@gli-ts/config'
import { type Invocation, type Level, longestName, type Route, spell } from '@gli-ts/tree'
import { BadCommandLine, GliError } from '../../errors.js'
import { msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { settable } from '../keys.js'
import { profilesIn } from '../profiles/sections.js'
import { rethrow } from '../reading/failures.js'
import { withValue } from '../settings/paths.js'
import { type Entries, entriesIn, type OptionEntry, type Write, writeFor } from './entries.js'
import { checkLink } from './links.js'
import {
  isShared,
  readTarget,
  sectionPath,
  type Target,
  targetOf,
  userTarget,
  warnOfPlace,
} from './target.js'
import { newProfileWarning, twinProfileWarning, warnOfExposure, warnOfNoEffect } from './write-warnings.js'

export async function init(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  warnOfUnstored(run, route)
  await create(run, route, target, await entriesIn(run, route))
}

export async function initconfig(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const level = route.levels[0] as Level
  const options = settable(level).flatMap((option) => {
    const uses = route.given.get(option)
    return uses ? { level, option, uses } : []
  })
  await create(run, route, await targetOf(run, route, invocation), { options, data: [] })
}

export async function set(run: RunView, route: Route, invocation: Invocation): Promise<undefined> {
  const target = await targetOf(run, route, invocation)
  warnOfUnstored(run, route)
  const entries = await entriesIn(run, route)
  const own = userOnly(target, entries)
  if (target.at) refuseInProject(run, target, own)
  const others = { ...entries, options: entries.options.filter((entry) => !own.includes(entry)) }
  // Everything is checked before either file changes.
  const writes: Write[] = []
  if (others.options.length + others.data.length > 0) {
    await checkLink(run, route.levels[0] as Level, target)
    writes.push(await writeFor(run, target, others, false))
  }
  if (own.length > 0)
    writes.push(await writeFor(run, await userTarget(target), { options: own, data: [] }, false))
  const twin = writes[0]?.target === target ? await twinProfileWarning(run, target) : undefined
  const surprise = twin ?? (await newProfileWarning(target))
  for (const write of writes) {
    await setConfig(write.target.file, write.changes, optionsFor(write)).catch(rethrow)
    await warnOfPlace(run, write.target)
    warnOfExposure(run, write)
  }
  if (surprise) run.warn(surprise)
  await warnOfNoEffect(run, route, target, entries)
}

async function create(run: RunView, route: Route, target: Target, entries: Entries): Promise<void> {
  refuseInProject(run, target, userOnly(target, entries))
  const { file, force, profile, isNew } = target
  // The other profiles and keys of an existing file stay.
  const isPart = profile !== undefined && !isNew
  if (force || isNew || isPart) await checkLink(run, route.levels[0] as Level, target, !isPart)
  const write = await writeFor(run, target, entries, true)
  const changes = profile === undefined ? write.changes : [asOneSection(write)]
  const facts = { file: printable(file), name: quote(profile ?? '') }
  const option = spell('force', run.app)
  if (isPart && !force && profilesIn(await readTarget(target)).has(profile))
    throw new GliError(
      msg('{file} has the profile {name} already; {option} replaces it', { ...facts, option }),
      'CONFIG_EXISTS',
      1,
    )
  const options = { ...optionsFor(write), force }
  const twin = await twinProfileWarning(run, target)
  await (isPart ? setConfig : initConfig)(file, changes, options).catch((cause: NodeJS.ErrnoException) =>
    rethrow(cause, cause?.code === 'CONFIG_EXISTS' && msg('{option} replaces it', { option })),
  )
  if (twin) run.warn(twin)
  const done = isPart
    ? msg('Created the profile {name} in {file}', facts)
    : msg('Created {file}', { file: facts.file })
  run.surroundings.stdout.write(`${run.t(done)}\n`)
  await warnOfPlace(run, target)
  warnOfExposure(run, write)
  await warnOfNoEffect(run, route, target, entries)
}

/** The changes within a profile as one that replaces it. A key gets the first of its spellings. */
function asOneSection({ target, changes }: Write): ConfigChange {
  const key = sectionPath(target)
  const value = changes.reduce<unknown>((section, change) => {
    const path = [...change.key].slice(key.length).map((part) => [part].flat()[0] as string)
    return withValue(section, path, change.value)
  }, {})
  return { key, value: value as ConfigChange['value'] }
}

/** The entries that the target cannot take, since it is a project file. */
function userOnly({ isProject }: Target, { options }: Entries): OptionEntry[] {
  return isProject ? options.filter(({ option }) => option.userOnly) : []
}

function refuseInProject({ app }: RunView, { file }: Target, [entry]: readonly OptionEntry[]): void {
  if (!entry) return
  const facts = { key: quote(longestName(entry.option)), file: printable(file), option: spell('at', app) }
  throw new BadCommandLine(
    msg('only your own config file can set {key}, and {file} is a project file; use {option} home', facts),
    { code: 'UNKNOWN_KEY' },
  )
}

/** An option that has chosen the profile, or that `prepare` acted on, such as `-C DIR`, has done its work. */
function warnOfUnstored(run: RunView, { levels, given }: Route): void {
  const { app, io, surroundings } = run
  const { prepared, env } = surroundings
  if ((prepared?.cwd ?? prepared?.configFile) || env !== (io.env ?? process.env)) return
  const unused = settable(levels[0] as Level).filter(
    (option) => given.has(option) && option !== app.config?.profile,
  )
  for (const key of unused.map(longestName))
    run.warn(msg('{option} is not stored; for that, write {key}=VALUE', { option: spell(key, app), key }))
}

/** A file with a masked value in it stays private, wherever it lies. */
function optionsFor({ target, secrets }: Write): EditOptions & { shared: boolean } {
  return { ...target.spec, shared: target.isNew && isShared(target) && secrets.length === 0 }
}
