import { childLevel, type Level, rootLevel, type Trail } from '@gli-ts/tree'
import { argumentsOf } from './arguments.js'
import { deprecation, inputSchema } from './input-schema.js'
import { type Inputs, inputsOf, isHidden, safeName } from './inputs.js'
import { outputSchema } from './output-schema.js'
import { Secrets } from './secrets.js'
import type { Suite } from './suite.js'
import { trailTo } from './trail.js'

/** A tool as a client gets it. */
export interface ToolDefinition {
  readonly name: string
  readonly description?: string
  readonly inputSchema: { readonly type: 'object'; readonly [keyword: string]: unknown }
  readonly outputSchema?: { readonly [keyword: string]: unknown }
  readonly annotations?: { readonly readOnlyHint: boolean; readonly destructiveHint: boolean }
}

/** A command that agents can call. */
export interface Tool {
  readonly level: Level
  readonly definition: ToolDefinition
  /** The earlier tool that has this one's name. A server leaves this one out. */
  readonly clashesWith?: Level | undefined
}

export interface CallableTool extends Tool {
  readonly trail: Trail
  readonly inputs: Inputs
}

export interface Catalogue {
  readonly tools: readonly CallableTool[]
  readonly secrets: Secrets
  /** Adds to `secrets` what the layers hold by now, since a call or the user can change a file. */
  refreshSecrets(): Promise<void>
}

/** The tools of a suite, in the order of declaration. It expands every command. */
export async function listTools(suite: Suite): Promise<Tool[]> {
  const { tools } = await catalogueOf(suite)
  return tools.map(({ level, definition, clashesWith }) => ({ level, definition, clashesWith }))
}

export async function catalogueOf(suite: Suite): Promise<Catalogue> {
  const { program, globals } = suite
  const levels = await loadable(rootLevel(program), suite)
  const layers = (await suite.layers?.()) ?? []
  const secrets = new Secrets()
  secrets.gather(levels, globals, layers)

  const tools: CallableTool[] = []
  const owners = new Map<string, Level>()
  for (const level of levels) {
    if (!level.command.runnable || isHidden(level) || (suite.only && !suite.only(level))) continue
    const { desc, longDesc, deprecated, effect } = level.command
    const trail = await trailTo(program, level.path)
    const result = suite.result?.(level)
    const inputs = inputsOf(trail, await argumentsOf(program, level), result !== undefined)
    const name = safeName(level.parent ? level.path : program.names.slice(0, 1))
    const description = [desc, longDesc, deprecation(deprecated)].filter(Boolean).join('\n\n')
    const output = outputSchema(result?.schema)
    const definition: ToolDefinition = {
      name,
      ...(description && { description }),
      inputSchema: inputSchema(inputs, layers),
      ...(output && { outputSchema: output }),
      ...(effect && {
        annotations: { readOnlyHint: effect === 'read', destructiveHint: effect === 'destructive' },
      }),
    }
    tools.push({
      level,
      definition: masked(definition, secrets),
      clashesWith: owners.get(name),
      trail,
      inputs,
    })
    if (!owners.has(name)) owners.set(name, level)
  }

  const withMasks = levels.filter(({ options }) => options.some(({ mask }) => mask))
  const refreshSecrets = async (): Promise<void> => {
    if (withMasks.length > 0) secrets.gather(withMasks, globals, (await suite.layers?.()) ?? [])
  }
  return { tools, secrets, refreshSecrets }
}

/** A level and all below it. One command that fails to load does not take the others with it. */
async function loadable(level: Level, suite: Suite): Promise<Level[]> {
  const levels = [level]
  for (const command of level.commands.filter(({ builtin }) => !builtin)) {
    const child = await childLevel(level, command).catch((error: Error) => void suite.warn?.(error.message))
    if (child) levels.push(...(await loadable(child, suite)))
  }
  return levels
}

/** Only what an author's data can reach is masked, so that a short secret cannot spoil a name or a keyword. */
function masked(definition: ToolDefinition, secrets: Secrets): ToolDefinition {
  return JSON.parse(JSON.stringify(definition), (key, value: unknown) => {
    const isProse = key === 'description' && typeof value === 'string'
    return isProse || key === 'default' || key === 'enum' ? secrets.inJson(value) : value
  })
}
