// Before a command that destroys or asks first: what it has taken from files that its user may never have read.
import { dirname, isAbsolute } from 'node:path'
import type { Config } from '@gli-ts/config'
import {
  type Invocation,
  type Level,
  longestName,
  type Option,
  type Route,
  type Source,
  spell,
} from '@gli-ts/tree'
import { placeOf } from '../../failure/place.js'
import { type Message, msg } from '../../message.js'
import { stateOf } from '../../run/feature.js'
import type { RunView } from '../../run/view.js'
import { printable, quote } from '../../text/quote.js'
import { MASK } from '../../text/value-text.js'
import { aliasesIn, aliasText } from '../aliases/words.js'
import { ALIASES } from '../keys.js'
import { configState, type OpenConfig, openedFor } from '../reading/state.js'
import { withoutSecrets } from '../settings/masks.js'
import { joinKey, leaves, valueAt } from '../settings/paths.js'
import { settingNames } from '../settings/values.js'
import { warnAtOnce } from './at-once.js'
import { isGuarded, needsNotice } from './guarded.js'
import { hiddenNotices } from './hidden-values.js'
import { holds, realPath } from './real-paths.js'
import { shown } from './shown.js'

/** More lines for one setting would bury the rest. */
const MOST_KEYS = 20

type FileSource = Extract<Source, { kind: 'config' }>

/** A command that invokes another can hand its values on, and the results of those it has invoked, so all those lines count too. */
export async function giveNotice(run: RunView, invocation: Invocation, route: Route): Promise<void> {
  const lines = [run, ...run.otherLines].filter((line) => line.invocation)
  const config = await openedFor(run, route)
  const callers = lines.flatMap((line) => (line.invocation === invocation ? [] : (line.invocation ?? [])))
  const members = [
    ...[...(configState(run).invoked?.values() ?? []), ...callers].flatMap((it) => membersOf(it, true)),
    ...membersOf(invocation, callers.some(isGuarded)),
  ]
  // The likeliest to matter come last, next to the question.
  const notices = [
    ...(await hiddenNotices(run, members, config)),
    ...settingNotices(run, configState(run).current ?? config),
    ...(await aliasNotices(
      run,
      lines.flatMap((line) => line.route ?? []),
      members.flatMap(typedPaths),
    )),
    ...members.flatMap((member) => optionNotices(run, member, config)),
  ]
  for (const notice of notices) warnAtOnce(run, notice)
  showInQuestions(run, notices)
}

/** An agent's host shows stderr only after the call, so its user gets the notice with the question. */
function showInQuestions(run: RunView, notices: readonly (Message | string)[]): void {
  const { audience } = run
  if (!audience || notices.length === 0) return
  const shown = stateOf(run, 'notices', () => {
    const texts = new Set<string>()
    run.audience = { ...audience, confirm: (question) => audience.confirm([...texts, question].join('\n')) }
    return texts
  })
  for (const notice of notices) shown.add(run.t(notice))
}

/** The commands of a line that need a notice, or with `all` every one. */
function membersOf(invocation: Invocation, all: boolean): Invocation[] {
  const isMeant = all || needsNotice(invocation.levels.at(-1) as Level)
  const members = invocation.chain?.flatMap((member) => membersOf(member, isMeant)) ?? []
  return isMeant || members.length > 0 ? [invocation, ...members] : []
}

function isFromProject(run: RunView, source: Source | undefined): source is FileSource {
  return source?.kind === 'config' && configState(run).projectFiles.has(source.file)
}

function optionNotices(run: RunView, { scope, values }: Invocation, { files }: OpenConfig): Message[] {
  return scope.flatMap((level) =>
    level.options.flatMap((option) => {
      const found = values.get(option)
      // A file's `false` turns such a flag off, and so hides what the user's own file says.
      const mayBeOff =
        found?.source.kind === 'default' && option.implicit === true && !files.layer(option, level)
      const source = mayBeOff ? files.find(option, level)[0]?.source : found?.source
      if (option.userOnly || !isFromProject(run, source)) return []
      const value = mayBeOff ? false : found?.value
      if (option.type === 'path' && staysInside(run, source.file, value)) return []
      const text = option.mask
        ? MASK
        : shown(run, scope, convertedText(option, value) ?? files.layer(option, level)?.value ?? value)
      const links = option.type === 'path' && !option.mask ? linkNotices(source, value) : []
      return [setsNotice(source, spell(longestName(option), run.app), text), ...links]
    }),
  )
}

/** What a function of the app's makes of a text may be anything, so the file's text is shown for it. */
function convertedText({ type = 'string' }: Option, value: unknown): unknown {
  return typeof type === 'string' ? value : undefined
}

/** A path can read as harmless, and lead anywhere. */
function linkNotices(source: FileSource, value: unknown): Message[] {
  return [value].flat(2).flatMap((path) => {
    const target = typeof path === 'string' && isAbsolute(path) ? realPath(path) : path
    if (target === path) return []
    const facts = {
      place: placeOf(source),
      path: `'${printable(`${path}`)}'`,
      target: `'${printable(`${target}`)}'`,
    }
    return msg('{place}: {path} leads to {target} through a symbolic link', facts)
  })
}

/** The paths on a line. Those from an alias count as typed, so they cannot be told from the user's. */
function typedPaths({ levels, values, args }: Invocation): unknown[] {
  const isPath = ({ type, mask }: Partial<Option>): boolean => type === 'path' && !mask
  return [
    ...[...values].flatMap(([option, { source, value }]) =>
      isPath(option) && source.kind === 'argv' ? value : [],
    ),
    ...(levels.at(-1)?.command.args?.some(({ type }) => type === 'path') ? args : []),
  ]
}

function setsNotice(source: FileSource, name: string, value: string): Message {
  return msg('{place}: this project file sets {name} to {value}', { place: placeOf(source), name, value })
}

/** The folder is that of the file that was found, since it can extend one anywhere. One that holds the user's home is no project's. */
function staysInside(run: RunView, file: string, value: unknown): boolean {
  const folder = realPath(dirname(configState(run).projectFiles.get(file) ?? file))
  const { HOME, USERPROFILE } = run.surroundings.env
  if ([HOME, USERPROFILE].some((home) => home && holds(folder, realPath(home)))) return false
  const paths = [value].flat(2)
  return (
    paths.length > 0 &&
    paths.every((path) => typeof path === 'string' && isAbsolute(path) && holds(folder, realPath(path)))
  )
}

function sourceIn(config: Config, path: readonly string[]): FileSource | undefined {
  const place = config.source(path)
  return place && { kind: 'config', key: path.join('.'), ...place }
}

async function aliasNotices(
  run: RunView,
  routes: readonly Route[],
  paths: readonly unknown[],
): Promise<Message[]> {
  const notices: Message[] = []
  let last: FileSource | undefined
  for (const { word } of routes.flatMap((route) => route.replacements ?? [])) {
    const config = configState(run).aliases.get(word)
    const source = config && sourceIn(config, [ALIASES, word])
    if (!config || !isFromProject(run, source)) continue
    const words = `'${printable(await aliasText(run.app, word, aliasesIn(config)))}'`
    const facts = { place: placeOf(source), name: quote(word), words }
    notices.push(msg('{place}: this project file makes {name} an alias of {words}', facts))
    last = source
  }
  return last ? [...notices, ...linkNotices(last, paths)] : notices
}

/** Which settings a command uses shows only once it runs, which is too late. So each one is named. */
function settingNotices(run: RunView, { loaded }: OpenConfig): Message[] {
  return settingNames(run.app).flatMap((name) => {
    const value = withoutSecrets(run.app, [name], valueAt(loaded.data, [name]))
    const found = leaves(value, [name], true).flatMap(([path, item]) => {
      const source = sourceIn(loaded, path)
      return isFromProject(run, source) ? { source, path, item } : []
    })
    const notices = found
      .slice(0, MOST_KEYS)
      .map(({ source, path, item }) => setsNotice(source, quote(joinKey(path)), shown(run, [], item)))
    const [next, ...others] = found.slice(MOST_KEYS)
    if (!next) return notices
    const facts = { place: placeOf(next.source), count: others.length + 1, name: quote(name) }
    return [
      ...notices,
      msg(
        others.length === 0
          ? '{place}: this project file sets {count} more key of {name}'
          : '{place}: this project file sets {count} more keys of {name}',
        facts,
      ),
    ]
  })
}
