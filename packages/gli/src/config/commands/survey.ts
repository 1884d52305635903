// Looks at all that a config sets. A bad value does not end the look, since it is how a user finds what to repair.

import type { Config } from '@gli-ts/config'
import { type Level, type ResolveOptions, type Route, resolveOption, type Value } from '@gli-ts/tree'
import { BadConfig } from '../../errors.js'
import { maskedMessage, maskerFor } from '../../failure/masking.js'
import { messageOf } from '../../message.js'
import type { RunView } from '../../run/view.js'
import { aliasFault } from '../aliases/entry.js'
import { aliasesIn, badAlias, isCommand } from '../aliases/words.js'
import { settable } from '../keys.js'
import { addSecrets } from '../settings/entry.js'
import { settingNames, settingValue } from '../settings/values.js'
import type { Address } from './address.js'

export interface OptionValue extends Address, Value {}

/** The value of each option of these levels, and a fault for each bad one. */
export async function survey(
  run: RunView,
  route: Route,
  levels: readonly Level[],
  settings: ResolveOptions,
): Promise<{ values: OptionValue[]; faults: BadConfig[] }> {
  const values: OptionValue[] = []
  const faults = new Map<string, BadConfig>()
  for (const level of levels) {
    for (const option of settable(level)) {
      try {
        const found = await resolveOption(option, level, route.given, settings)
        if (found.problem) await run.refuse(found.problem, { ...route, scope: levels })
        else values.push({ level, option, ...found })
      } catch (error) {
        if (!(error instanceof BadConfig)) throw error
        faults.set(error.message, error)
      }
    }
  }
  return { values, faults: [...faults.values()] }
}

/** A fault may come from a schema that repeats a secret. */
export function warnOfFaults(run: RunView, faults: readonly Error[]): void {
  for (const fault of faults) run.warn(maskedMessage(messageOf(fault), maskerFor(run)))
}

/** A fault for each bad setting and alias that the files hold. */
export async function dataFaults(run: RunView, config: Config): Promise<BadConfig[]> {
  const { app } = run
  addSecrets(run, config)
  const faults: BadConfig[] = []
  for (const name of settingNames(app).filter((it) => Object.hasOwn(config.data, it))) {
    await settingValue(app, name, config).catch((error: unknown) => {
      if (!(error instanceof BadConfig)) throw error
      faults.push(error)
    })
  }
  const aliases = app.aliases ? aliasesIn(config) : {}
  for (const name of Object.keys(aliases)) {
    // Every run warns of an alias that has a command's name.
    const reason = (await isCommand(app, name)) ? undefined : await aliasFault(run, name, aliases)
    if (reason) faults.push(badAlias(config, name, reason))
  }
  return faults
}
