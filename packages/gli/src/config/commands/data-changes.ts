// `config set` and `config init` for the keys of settings and aliases.

import type { ConfigChange } from '@gli-ts/config'
import { BadCommandLine } from '../../errors.js'
import { msg } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { aliasFault } from '../aliases/entry.js'
import { aliasesIn, invalidAlias, isAliasName } from '../aliases/words.js'
import { ALIASES } from '../keys.js'
import { type Data, withValue } from '../settings/paths.js'
import { isAliases, refuseListItem } from './data-keys.js'
import { settingChanges, type Typed } from './setting-changes.js'

/** Checks what was typed against the `data` that it will join, and gives the changes that store it. */
export async function dataChanges(
  run: RunView,
  typed: readonly Typed[],
  data: Data,
): Promise<ConfigChange[]> {
  const changes: ConfigChange[] = []
  for (const name of new Set(typed.map(({ path }) => path[0]))) {
    const own = typed.filter(({ path }) => path[0] === name)
    for (const { path } of own) refuseListItem(data, path)
    const found = isAliases(run.app, name)
      ? aliasChanges(run, own, data)
      : settingChanges(run, name, own, data)
    changes.push(...(await found))
  }
  return changes
}

async function aliasChanges(run: RunView, typed: readonly Typed[], data: Data): Promise<ConfigChange[]> {
  const changes = typed.map(({ path, texts }) => ({ key: path, value: texts.at(-1) as string }))
  const aliases = aliasesIn({
    data: changes.reduce((rest, { key, value }) => withValue(rest, key, value) as Data, data),
    files: [],
  })
  for (const {
    key: [, name],
  } of changes) {
    if (name === undefined)
      throw new BadCommandLine(msg("write an alias as {key}.NAME='COMMAND ...'", { key: ALIASES }))
    const reason = isAliasName(name)
      ? await aliasFault(run, name, aliases)
      : msg('a name has no spaces, and no dash in front')
    if (reason) throw new BadCommandLine(invalidAlias(name, reason), { code: 'INVALID_VALUE' })
  }
  return changes
}
