import type { Argument, Command, Level, Option, Program, ValueType } from '@gli-ts/tree'
import type { RunContext, RunErrorContext, UnknownOptions } from '../types/context.js'
import type { LayerHook } from '../types/layers.js'
import type { McpSpec } from '../types/mcp.js'
import type { PrepareContext } from '../types/prepare.js'
import type { Catalogues } from '../types/translations.js'
import type { AppConfig } from './config.js'
import type { AppHelp, NodeHelp } from './help.js'
import type { NodeOutput } from './output.js'

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] }

export type Handler = (context: RunContext) => unknown

/** A block as the runtime sees it. Its builder's type matters only to the author. */
export type AnyBlock = (command: never) => unknown

export type Hook =
  | { readonly kind: 'pre' | 'post'; readonly run: Handler }
  | { readonly kind: 'around'; readonly run: (context: RunContext, next: () => Promise<void>) => unknown }
  | { readonly kind: 'onError'; readonly run: (error: Error, context: RunErrorContext) => unknown }

export interface Provider {
  readonly name: string
  readonly factory: Handler
  readonly dispose: ((resource: unknown) => unknown) | undefined
}

/** An option or argument that remembers the name of its accepted type. */
export type Typed<Subject extends Option | Argument> = Subject & { readonly typeName?: string | undefined }

/** A command of the tree, with what the facade needs to run it and show its help. */
export interface Node extends Command, NodeHelp, NodeOutput {
  readonly commands?: readonly Node[] | undefined
  readonly defaultDesc?: string | undefined
  readonly examples?: readonly { readonly line: string; readonly desc?: string | undefined }[] | undefined
  readonly action?: Handler | undefined
  readonly hooks?: readonly Hook[] | undefined
  readonly providers?: readonly Provider[] | undefined
  readonly skipsPre?: boolean | undefined
  readonly skipsPost?: boolean | undefined
  readonly skipsAround?: boolean | undefined
  /** Its page also lists the options of its default command. */
  readonly showDefaultOptions?: boolean | undefined
}

/** A command while its blocks fill it in. */
export interface Definition extends Mutable<Node> {
  options: Option[]
  args: Argument[]
  commands: Node[]
  oneOf: (readonly string[])[]
  examples: { readonly line: string; readonly desc?: string | undefined }[]
  hooks: Hook[]
  providers: Provider[]
}

/** The app: its root command and its settings. A fork shares the read-only lists and maps, so a declaration replaces them. */
export interface AppDefinition extends Definition, Mutable<Omit<Program, keyof Command>>, AppHelp, AppConfig {
  types: Map<string, ValueType>
  pluginFolders: (string | URL)[]
  commandMissing?: readonly ((name: string, context: { global: UnknownOptions }) => unknown)[]
  externalCommands?: boolean
  versionFormat?: ((version: string) => string) | undefined
  usageExitCode?: number
  graceMs?: number
  prepare?: readonly ((context: PrepareContext<UnknownOptions>) => unknown)[]
  layers?: readonly { readonly name: string; readonly read: LayerHook<UnknownOptions> }[]
  /** The app's own catalogues: one record for each call of `translations`. */
  translations?: readonly Catalogues[]
  /** Set by the `gli` command: the locale of `helpPages`, and the texts that the app's code passes to `t` and `ask`. */
  locale?: string | undefined
  codeTexts?: readonly string[] | undefined
  mcp?: McpSpec
}

/** A definition with lists of its own, so that adding to it leaves `base` as it was. */
export function editableCopy<Base extends Node>(base: Base): Base & Definition {
  return {
    ...base,
    options: base.options?.slice() ?? [],
    args: base.args?.slice() ?? [],
    commands: base.commands?.slice() ?? [],
    oneOf: base.oneOf?.slice() ?? [],
    examples: base.examples?.slice() ?? [],
    hooks: base.hooks?.slice() ?? [],
    providers: base.providers?.slice() ?? [],
  }
}

/** The facade's view of a level's command. */
export function nodeOf(level: Level): Node {
  return level.command
}

/** Whether a command, once expanded, is a help topic: it has a long description and nothing to run. */
export function isTopic({ longDesc, runnable, commands }: Command): boolean {
  return Boolean(longDesc) && !runnable && !commands?.length
}
