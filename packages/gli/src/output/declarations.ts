// What follows from `result`, once a level's blocks have run. Checks that can wait until then stay out of the main file.
import type { CommandBuilder } from '../dsl/command-builder.js'
import { DefinitionError } from '../errors.js'
import { label } from '../message.js'
import { addSwitch, optionInScope } from './added-switches.js'

export function finishResult(builder: CommandBuilder): void {
  // A chain's output is the results of its members.
  builder.definition.result ??= {}
  const { schema, columns } = builder.definition.result
  const mistake =
    schema !== undefined && Object(schema) !== schema
      ? 'a schema is a JSON Schema object or a Standard Schema'
      : columnsMistake(columns)
  if (mistake) throw new DefinitionError(`result() in '${builder.path}': ${mistake}`)
  if (!hasJsonFlag(builder))
    addSwitch(builder, {
      names: ['json'],
      desc: label('Print the result as JSON'),
      fromResult: true,
      negatable: true,
    })
}

export function columnsMistake(columns: unknown): string | undefined {
  if (columns === undefined) return undefined
  const cells = typeof columns === 'object' && !Array.isArray(columns) ? Object.values(columns ?? {}) : []
  return cells.some(Boolean) && cells.every((cell) => /^(boolean|function|undefined)$/.test(typeof cell))
    ? undefined
    : 'columns takes true or a function under each name, such as { id: true, author: (row) => row.author.login }'
}

/** An outer flag counts only where a hook can answer it. Without one, the switch hides it, so that JSON can be had. */
function hasJsonFlag(builder: CommandBuilder): boolean {
  const option = optionInScope(builder, 'json')
  return option?.kind === 'flag' && (builder.definition.options.includes(option) || hasHooks(builder))
}

function hasHooks(builder: CommandBuilder | undefined): boolean {
  return Boolean(builder && (builder.definition.resultHooks || hasHooks(builder.outer)))
}
