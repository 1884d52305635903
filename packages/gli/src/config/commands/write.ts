// `config init`, `config set` and `initconfig`.
import { type EditOptions, initConfig, setConfig } from '@gli-ts/config'
import { type Invocation, type Level, longestName, type Route, spell } from '@gli-ts/tree'
import { BadCommandLine } from '../../errors.js'
import { msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { settable } from '../keys.js'
import { rethrow } from '../reading/failures.js'
import { type Entries, entriesIn, type OptionEntry, type Write, writeFor } from './entries.js'
import { checkLink } from './links.js'
import { isShared, sectionPath, type Target, targetOf, userTarget, warnOfPlace } from './target.js'
import { newProfileWarning, warnOfExposure, warnOfNoEffect } from './write-warnings.js'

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
  if (target.at) refuseInProject(target, own)
  const others = { ...entries, options: entries.options.filter((entry) => !own.includes(entry)) }
  // Everything is checked before either file changes.
  const writes: Write[] = []
  if (others.options.length + others.data.length > 0) {
    await checkLink(run, route.levels[0] as Level, target)
    writes.push(await writeFor(run, target, others, false))
  }
  if (own.length > 0)
    writes.push(await writeFor(run, await userTarget(target), { options: own, data: [] }, false))
  const typo = await newProfileWarning(target)
  for (const write of writes) {
    await setConfig(write.target.file, write.changes, optionsFor(write)).catch(rethrow)
    await warnOfPlace(run, write.target)
    warnOfExposure(run, write)
  }
  if (typo) run.warn(typo)
  await warnOfNoEffect(run, route, target, entries)
}

async function create(run: RunView, route: Route, target: Target, entries: Entries): Promise<void> {
  refuseInProject(target, userOnly(target, entries))
  if (target.force || target.isNew) await checkLink(run, route.levels[0] as Level, target, true)
  const write = await writeFor(run, target, entries, true)
  const isEmptyProfile = write.changes.length === 0 && target.profile !== undefined
  const changes = isEmptyProfile ? [{ key: sectionPath(target), value: {} }] : write.changes
  await initConfig(target.file, changes, { ...optionsFor(write), force: target.force }).catch(rethrow)
  run.surroundings.stdout.write(`${run.t('Created {file}', { file: printable(target.file) })}\n`)
  await warnOfPlace(run, target)
  warnOfExposure(run, write)
  await warnOfNoEffect(run, route, target, entries)
}

/** The entries that the target cannot take, since it is a project file. */
function userOnly({ isProject }: Target, { options }: Entries): OptionEntry[] {
  return isProject ? options.filter(({ option }) => option.userOnly) : []
}

function refuseInProject({ file }: Target, [entry]: readonly OptionEntry[]): void {
  if (!entry) return
  const facts = { key: quote(longestName(entry.option)), file: printable(file) }
  throw new BadCommandLine(
    msg('only your own config file can set {key}, and {file} is a project file; use --at home', facts),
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
