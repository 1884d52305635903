// What every run with a config loads. All that only some files or lines need is behind `import()`.
import type { Config } from '@gli-ts/config'
import type { Invocation, Level, Route, Source } from '@gli-ts/tree'
import { secretLayers } from '../failure/secret-layers.js'
import type { RunView } from '../run/view.js'
import { isGuarded } from './project/guarded.js'
import { ConfigFiles } from './reading/files.js'
import { givenIn, load, type Search, searchOf } from './reading/loader.js'
import { hasOnlyPlainKeys } from './reading/plain-keys.js'
import { type ConfigView, configState, type OpenConfig, type Reading } from './reading/state.js'
import { splitKey } from './settings/paths.js'

/** Finds and reads the files. It prints nothing, and throws if one of them is bad. */
export async function openConfig(run: RunView, route: Route): Promise<OpenConfig> {
  const { app } = run
  const state = configState(run)
  const search = await searchOf(run, route)
  const { file, cwd, env } = search.spec
  const id = [search.name, file, cwd, env?.HOME, env?.XDG_CONFIG_HOME].join('\0')
  if (state.reading?.id !== id) state.reading = { id, config: load(search) }
  const { reading } = state
  const whole = await reading.config
  for (const { path, project } of whole.files) if (project) state.projectFiles.set(path, project)
  const hidden = hiddenReader(search, reading, whole)
  const user = await userConfig(run, route, hidden)
  if (app.settingMasks) await (await import('./settings/entry.js')).addSecrets(run, whole, reading.userConfig)

  const view: ConfigView = app.config?.profile
    ? await (await import('./profiles/entry.js')).withProfile(
        run,
        route,
        givenIn(run, route),
        whole,
        user,
        search.isOff,
      )
    : {
        whole,
        loaded: whole,
        files: new ConfigFiles(whole.files, app, user && (() => new ConfigFiles(user().files, app))),
      }
  secretLayers(run).set(id, view.files.layer)
  if (view.fault && !isBuiltin(route) && !isBuiltin(run.route)) throw view.fault
  const opened: OpenConfig = {
    ...view,
    hidden,
    layer: view.files.layer,
    warn: (levels) =>
      whole.warnings.length === 0 && hasOnlyPlainKeys(view.files, levels, app)
        ? undefined
        : import('./reading/warnings.js').then((it) => it.warnOf(run, view, levels)),
  }
  if (route === run.route) state.current = opened
  return opened
}

function isBuiltin(route: Route | undefined): boolean | undefined {
  return route?.levels.at(-1)?.command.builtin
}

/** The way to read the user's own file, if a project file hides it. */
function hiddenReader(search: Search, reading: Reading, { files }: Config): OpenConfig['hidden'] {
  const isHidden =
    files.length > 0 && files.every((it) => it.project) && (search.spec.onLocate || !search.spec.merge)
  if (!isHidden) return undefined
  return () => (reading.userConfig ??= load({ ...search, spec: { ...search.spec, userOnly: true } }))
}

/** The hidden file, where the line may reach an option with `config: 'user'`. If it is bad, only asking for it throws. */
function userConfig(
  run: RunView,
  route: Route,
  read: OpenConfig['hidden'],
): Promise<() => Config> | undefined {
  const mayAsk = ({ command, options }: Level): unknown => command.chain || options.some((it) => it.userOnly)
  if (!(isBuiltin(route) || route.scope.some(mayAsk) || run.app.config?.profile)) return undefined
  return read?.().then(
    (config) => () => config,
    (error: unknown) => () => {
      throw error
    },
  )
}

/** Says what a project file has set, if the line or one that invoked it runs a command that destroys or asks first. */
export function noticeBefore(run: RunView, invocation: Invocation, route: Route): Promise<void> | undefined {
  if (!run.app.config || configState(run).projectFiles.size === 0) return undefined
  const lines = [run, ...run.otherLines]
  if (lines.some((line) => isGuarded(line.invocation)))
    return import('./project/notice.js').then((it) => it.giveNotice(run, invocation, route))
  if (invocation !== run.invocation) keepInvoked(run, invocation)
  return undefined
}

/** A loop may invoke without end, so lines that take the same options from files count as one. */
function keepInvoked(run: RunView, invocation: Invocation): void {
  const state = configState(run)
  const kinds = Array.from(invocation.values.values(), ({ source }) => source.kind)
  state.invoked ??= new Map()
  state.invoked.set([invocation.levels.at(-1)?.path, kinds].join(), invocation)
}

/** Where a setting, or a dotted key within one, got its value. */
export function settingSource(run: RunView, key: string): Source | undefined {
  const name = [...(run.app.settings?.keys() ?? [])].find((it) => `${key}.`.startsWith(`${it}.`))
  if (name === undefined) return undefined
  const path = [name, ...splitKey(key.slice(name.length)).slice(1)]
  const place = configState(run).current?.loaded.source(path)
  return place ? { kind: 'config', key, ...place } : { kind: 'default' }
}
