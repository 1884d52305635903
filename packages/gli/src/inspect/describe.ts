import {
  type Argument,
  childLevel,
  findCommand,
  findReferenced,
  formerPlaces,
  type Level,
  longestName,
  type Option,
  rootLevel,
  variableOf,
} from '@gli-ts/tree'
import { scopeOf } from '../config/scope.js'
import { type AppDefinition, isTopic, nodeOf, type Typed } from '../definition/definition.js'
import { DefinitionError } from '../errors.js'
import { argumentsText } from '../help/synopsis.js'
import { toJson } from '../text/json.js'
import { MASK } from '../text/value-text.js'
import type {
  ArgumentDescription,
  CommandDescription,
  OptionDescription,
  ProgramDescription,
} from '../types/description.js'
import { metaMistakes } from './meta.js'

/** A part of the JSON before it is written. Every key must be named, so that none can be forgotten. */
type Draft<Description> = Record<keyof Description, unknown>

type Listing = Draft<Omit<CommandDescription | OptionDescription, 'names' | 'argName'>>
type ValueFields = Draft<Omit<ArgumentDescription, 'name' | 'desc' | 'meta' | 'optional'>>

/** The whole interface. Keys that are unset or false are left out. */
export async function describe(app: AppDefinition): Promise<ProgramDescription> {
  const { config } = app
  const description: Draft<ProgramDescription> = {
    format: 1,
    version: app.version,
    arguments: app.loose ? 'loose' : 'strict',
    subcommandOptionHandling: app.legacy ? 'legacy' : 'normal',
    optionStyle: app.optionStyle === 'go' ? 'go' : undefined,
    autocompleteCommands: app.prefixes || undefined,
    externalCommands: app.externalCommands,
    usageExitCode: app.usageExitCode === 64 ? undefined : app.usageExitCode,
    config:
      config &&
      ({
        name: config.name,
        names: config.names && config.names.length > 1 ? config.names : undefined,
        locate: [config.spec.locate ?? ['cwd', 'parents', 'home', 'xdg']].flat(),
        env: config.spec.env,
        stopAt: config.spec.stopAt,
        profiles: config.spec.profiles || undefined,
        extends: config.spec.extends || undefined,
      } satisfies Draft<NonNullable<ProgramDescription['config']>>),
    settings: filled([...(app.settings?.keys() ?? [])]),
    maskedSettings: app.settingMasks?.size ? Object.fromEntries(app.settingMasks) : undefined,
    layers: filled(app.layers?.map(({ name }) => name)),
    helpStyle: app.helpStyle === 'modern' ? 'modern' : undefined,
    locales: app.translations && [...new Set(app.translations.flatMap(Object.keys))].sort(),
    aliases: app.aliases || undefined,
    mcp: app.mcp && true,
    ...(await describeCommand(app, rootLevel(app))),
  }
  return toJson(description) as unknown as ProgramDescription
}

async function describeCommand(app: AppDefinition, level: Level): Promise<Draft<CommandDescription>> {
  const node = nodeOf(level)
  const [mistake] = metaMistakes(level)
  if (mistake) throw new DefinitionError(`in '${[app.names[0], ...level.path].join(' ')}': ${mistake}`)
  const scope = await scopeOf(app, level)
  const referenced = (names: readonly string[]): string[] =>
    names
      .map((name) => findReferenced(scope, name))
      .map((option, index) => (option ? longestName(option) : (names[index] as string)))
  const columns: Readonly<Record<string, unknown>> = node.result?.columns ?? {}
  const commands: object[] = []
  for (const command of level.commands)
    commands.push(await describeCommand(app, await childLevel(level, command)))
  return {
    names: node.names,
    ...listing(node),
    options: level.options.map(
      (option): Draft<OptionDescription> => ({
        ...describeOption(option),
        env: variableOf(app, level, option),
        formerEnv: filled(formerVariables(app, level, option)),
        conflicts: option.conflicts && referenced(option.conflicts),
        requires: option.requires && referenced(option.requires),
      }),
    ),
    args: (node.args ?? []).map(describeArgument),
    argName: node.argName && argumentsText(node),
    rest: node.rest,
    runnable: node.runnable,
    defaultCommand:
      node.defaultCommand && (findCommand(level, node.defaultCommand)?.names[0] ?? node.defaultCommand),
    showDefaultOptions: node.showDefaultOptions || undefined,
    defaultDesc: node.defaultDesc,
    chain: node.chain,
    oneOf: filled(node.oneOf?.map(referenced)),
    passthrough: node.passthrough ? true : undefined,
    passthroughUnknown: node.passthrough === 'unknown' || undefined,
    result: node.result && true,
    columns: filled(Object.keys(columns).filter((name) => columns[name])),
    topic: (level.parent && isTopic(node)) || undefined,
    effect: node.effect,
    additive: node.additive || undefined,
    confirm: node.confirm === undefined ? undefined : true,
    examples: filled(node.examples),
    helpSections: filled(node.helpSections),
    commands,
  }
}

function filled<Item>(items: readonly Item[] | undefined): readonly Item[] | undefined {
  return items?.length ? items : undefined
}

function formerVariables(app: AppDefinition, level: Level, option: Option): string[] {
  const variables = formerPlaces(level, option).flatMap(
    ({ path, name }) => variableOf(app, { ...level, path }, { ...option, names: [name] }) ?? [],
  )
  return [...new Set(variables)].filter((variable) => variable !== variableOf(app, level, option))
}

function listing(subject: Option | Level['command']): Listing {
  const { desc, longDesc, hidden, deprecated, group, builtin, renamedFrom } = subject
  return {
    desc,
    longDesc,
    hidden: hidden || undefined,
    deprecated: deprecated || undefined,
    group,
    builtin,
    renamedFrom: filled(renamedFrom),
    meta: subject.meta,
  }
}

function describeOption(
  option: Option,
): Draft<Omit<OptionDescription, 'env' | 'formerEnv' | 'conflicts' | 'requires'>> {
  const { kind, names, mask, implicit } = option
  return {
    kind,
    names,
    ...listing(option),
    ...describeValue(option, mask),
    ...(kind === 'switch' && {
      type: option.count ? 'count' : 'boolean',
      default: option.default || undefined,
    }),
    optional: option.optional || undefined,
    argName: option.argName,
    required: option.required || undefined,
    noConfig: option.config === false || undefined,
    userOnly: option.userOnly,
    mask: mask || undefined,
    implicit: mask && implicit !== undefined ? MASK : implicit,
    takesNext: option.takesNext || undefined,
    variadic: option.variadic || undefined,
    tuple: option.tuple,
    split: option.split,
    negatable: option.negatable || undefined,
  }
}

function describeArgument(argument: Argument): Draft<ArgumentDescription> {
  const { name, desc, meta, optional } = argument
  return {
    name,
    desc,
    meta,
    ...describeValue(argument),
    optional: optional || argument.default !== undefined || undefined,
  }
}

function describeValue(subject: Typed<Option | Argument>, mask = false): ValueFields {
  const { type = 'string', typeName, mustMatch, multiple, prompt, default: value } = subject
  return {
    type: typeName ?? (typeof type === 'string' ? type : 'custom'),
    choices: Array.isArray(mustMatch) ? mustMatch.map(String) : undefined,
    pattern: mustMatch instanceof RegExp ? mustMatch : undefined,
    ignoreCase: subject.ignoreCase || undefined,
    completePaths: subject.completePaths,
    multiple: multiple || undefined,
    default: mask && value !== undefined ? MASK : value,
    prompt: prompt || undefined,
  }
}
