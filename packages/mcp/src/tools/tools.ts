import { type Command, childLevel, type Level, Masker, rootLevel, type Trail } from '@gli-ts/tree'
import { argumentsOf } from './arguments.js'
import { Cleaner } from './cleaner.js'
import { deprecation, inputSchema, type JsonSchema } from './input-schema.js'
import { type Inputs, inputsOf, isHidden, safeName } from './inputs.js'
import { outputSchema } from './output-schema.js'
import { checkableSchema, portableSchema } from './portable-schema.js'
import type { Suite } from './suite.js'
import { trailTo } from './trail.js'

/** A tool as a client gets it. */
export interface ToolDefinition {
  readonly name: string
  readonly description?: string
  readonly inputSchema: { readonly type: 'object'; readonly [keyword: string]: unknown }
  readonly outputSchema?: { readonly [keyword: string]: unknown }
  readonly annotations?: { readonly readOnlyHint: boolean; readonly destructiveHint?: boolean }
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
  /** What a result is checked against. The schema that clients get may take more. */
  readonly resultSchema: JsonSchema | undefined
}

export interface Catalogue {
  readonly tools: readonly CallableTool[]
  readonly masker: Masker
  /** Adds to `masker` what the layers hold by now, since a call or the user can change a file. */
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
  const masker = new Masker().addGiven(levels, globals, layers).add([...(suite.secrets?.() ?? [])])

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
    const declared = outputSchema(result?.schema)
    const resultSchema = declared && checkableSchema(declared)
    const definition: ToolDefinition = {
      name,
      ...(description && { description }),
      inputSchema: inputSchema(inputs, layers, suite.hasOtherSources),
      ...(resultSchema && { outputSchema: portableSchema(resultSchema) }),
      ...(effect && { annotations: annotationsOf(level.command) }),
    }
    tools.push({
      level,
      definition: masked(definition, masker),
      clashesWith: owners.get(name),
      trail,
      inputs,
      resultSchema,
    })
    if (!owners.has(name)) owners.set(name, level)
  }

  const withMasks = levels.filter(({ options }) => options.some(({ mask }) => mask))
  const refreshSecrets = async (): Promise<void> => {
    if (withMasks.length > 0) masker.addGiven(withMasks, globals, (await suite.layers?.()) ?? [])
    masker.add([...(suite.secrets?.() ?? [])])
  }
  return { tools, masker, refreshSecrets }
}

/** To MCP, a tool that writes and is not destructive only adds. */
function annotationsOf({ effect, additive }: Command): NonNullable<ToolDefinition['annotations']> {
  if (effect === 'write' && !additive) return { readOnlyHint: false }
  return { readOnlyHint: effect === 'read', destructiveHint: effect === 'destructive' }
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
function masked(definition: ToolDefinition, masker: Masker): ToolDefinition {
  const cleaner = new Cleaner(masker)
  return JSON.parse(JSON.stringify(definition), (key, value: unknown) => {
    const isProse = key === 'description' && typeof value === 'string'
    return isProse || key === 'default' || key === 'enum' ? cleaner.json(value) : value
  })
}
