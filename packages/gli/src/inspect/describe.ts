import {
  type Argument,
  childLevel,
  findCommand,
  findReferenced,
  type Level,
  longestName,
  type Option,
  rootLevel,
  variableOf,
} from '@gli-ts/tree'
import { type AppDefinition, nodeOf, type Typed } from '../definition/definition.js'
import { argumentsText } from '../help/synopsis.js'
import { toJson } from '../text/json.js'
import { MASK } from '../text/value-text.js'
import type { ProgramDescription } from '../types/description.js'
import { scopeOf } from './scope.js'

/** The whole interface. Keys that are unset or false are left out. */
export async function describe(app: AppDefinition): Promise<ProgramDescription> {
  const { config } = app
  const description = {
    format: 1,
    version: app.version,
    arguments: app.loose ? 'loose' : 'strict',
    subcommandOptionHandling: app.legacy ? 'legacy' : 'normal',
    autocompleteCommands: app.prefixes || undefined,
    externalCommands: app.externalCommands,
    config: config && {
      name: config.name,
      locate: [config.spec.locate ?? ['cwd', 'parents', 'home', 'xdg']].flat(),
    },
    ...(await describeCommand(app, rootLevel(app))),
  }
  return toJson(description) as unknown as ProgramDescription
}

async function describeCommand(app: AppDefinition, level: Level): Promise<object> {
  const node = nodeOf(level)
  const scope = await scopeOf(app, level)
  const referenced = (names: readonly string[]): string[] =>
    names
      .map((name) => findReferenced(scope, name))
      .map((option, index) => (option ? longestName(option) : (names[index] as string)))
  const commands: object[] = []
  for (const command of level.commands)
    commands.push(await describeCommand(app, await childLevel(level, command)))
  return {
    names: node.names,
    ...listing(node),
    options: level.options.map((option) => ({
      ...describeOption(option),
      env: variableOf(app, level, option),
      conflicts: option.conflicts && referenced(option.conflicts),
      requires: option.requires && referenced(option.requires),
    })),
    args: (node.args ?? []).map(describeArgument),
    argName: node.argName && argumentsText(node),
    runnable: node.runnable,
    defaultCommand:
      node.defaultCommand && (findCommand(level, node.defaultCommand)?.names[0] ?? node.defaultCommand),
    defaultDesc: node.defaultDesc,
    chain: node.chain,
    oneOf: node.oneOf?.length ? node.oneOf.map(referenced) : undefined,
    passthrough: node.passthrough ? true : undefined,
    examples: node.examples?.length ? node.examples : undefined,
    commands,
  }
}

function listing({ desc, longDesc, hidden, deprecated, group, builtin }: Option | Level['command']): object {
  return { desc, longDesc, hidden: hidden || undefined, deprecated: deprecated || undefined, group, builtin }
}

function describeOption(option: Option): object {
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
    argName: option.argName,
    required: option.required || undefined,
    noConfig: option.config === false || undefined,
    mask: mask || undefined,
    implicit: mask && implicit !== undefined ? MASK : implicit,
    negatable: option.negatable || undefined,
  }
}

function describeArgument(argument: Argument): object {
  const { name, desc, optional } = argument
  return {
    name,
    desc,
    ...describeValue(argument),
    optional: optional || argument.default !== undefined || undefined,
  }
}

function describeValue(subject: Typed<Option | Argument>, mask = false): object {
  const { type = 'string', typeName, mustMatch, multiple, default: value } = subject
  return {
    type: typeName ?? (typeof type === 'string' ? type : 'custom'),
    choices: Array.isArray(mustMatch) ? mustMatch.map(String) : undefined,
    pattern: mustMatch instanceof RegExp ? mustMatch : undefined,
    multiple: multiple || undefined,
    default: mask && value !== undefined ? MASK : value,
  }
}
