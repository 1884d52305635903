import type { Suite } from '@gli-ts/mcp'
import { type Layer, type Level, type Route, resolveOption } from '@gli-ts/tree'
import { type AppDefinition, nodeOf } from '../definition/definition.js'
import { label } from '../message.js'
import type { RunView } from '../run/view.js'
import type { McpSpec } from '../types/mcp.js'

export const READ_ONLY = {
  kind: 'switch',
  names: ['read-only'],
  desc: label('Offer only the commands whose effect is read'),
  builtin: true,
} as const

/** What the declarations say about an app's tools. */
export function declaredSuite(app: AppDefinition, readOnly = false): Suite {
  const only = app.mcp?.only as McpSpec['only']
  return {
    program: app,
    hasOtherSources: Boolean(app.layers?.length),
    only: ({ path, command: { names, effect } }) =>
      (!readOnly || effect === 'read') && (!only || only({ name: names[0] as string, path, effect })),
    result: (level) => nodeOf(level).result ?? (level.command.chain && {}),
  }
}

/** The tools as this line sets them up. */
export async function suiteOf(run: RunView, route: Route): Promise<Suite> {
  const { options } = route.levels[0] as Level
  return {
    ...declaredSuite(run.app, await isReadOnly(run, route)),
    globals: new Map([...route.given].filter(([option]) => options.includes(option))),
    layers: () => layersOf(run, route),
    secrets: () => run.secrets,
    warn: (message) => run.warn(message),
  }
}

export async function isReadOnly(run: RunView, { levels, given }: Route): Promise<boolean> {
  const found = await resolveOption(READ_ONLY, levels[1] as Level, given)
  return found.problem ? run.refuse(found.problem) : (found.value as boolean)
}

async function layersOf(run: RunView, route: Route): Promise<readonly Layer[]> {
  try {
    await run.ask('prepare', route)
    return run.settings((await run.ask('layer', route))?.layer).layers ?? []
  } catch {
    // Each call meets the same fault, and tells the agent of it.
    return run.settings().layers ?? []
  }
}
