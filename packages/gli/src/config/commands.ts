import { findConfig } from '@gli-ts/config'
import type { Option } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import type { Builtin, Perform } from '../run/view.js'
import { withoutSecret } from './commands/address.js'
import { isAliases, schemaAt } from './commands/data-keys.js'
import { remove } from './commands/delete.js'
import { edit } from './commands/edit.js'
import { schema } from './commands/schema.js'
import { get, list, showPath } from './commands/show.js'
import { init, initconfig, set } from './commands/write.js'
import { keyCompleter } from './complete-keys.js'
import { dataNames } from './keys.js'
import { type Readings, rethrow, searchOf } from './reading/loader.js'

const AT: Option = {
  kind: 'flag',
  names: ['at'],
  desc: 'Which config file to change',
  argName: 'PLACE',
  mustMatch: ['cwd', 'home', 'xdg'],
}
const FORCE: Option = { kind: 'switch', names: ['force'], desc: 'Replace a file that exists' }
const JSON_SWITCH: Option = { kind: 'switch', names: ['json'], desc: 'Print JSON' }

/** Adds what every config command does: it tells of skipped files, and repeats no secret. */
function framed(perform: Perform, readings: Readings): Perform {
  return async (run, route, invocation) => {
    const { name, spec } = await searchOf(run, route)
    await findConfig(name, { ...spec, onSkip: (warning) => run.warn(warning) }).catch(rethrow)
    try {
      return await perform(run, route, invocation)
    } catch (error) {
      throw await withoutSecret(error, route)
    } finally {
      // An action may have invoked this command, and go on to use what it wrote.
      readings.delete(run)
    }
  }
}

function helpSections(app: AppDefinition): { title: string; text: string }[] {
  const items = dataNames(app).map((name) => {
    const desc = schemaAt(app, [name])?.description
    return `- ${name}${isAliases(app, name) ? '.NAME' : ''}${desc ? `: ${desc}` : ''}`
  })
  const variable = app.config?.spec.env
  return [
    ...(items.length > 0
      ? [
          {
            title: 'SETTINGS',
            text: `Dots lead into these keys, as in name.key=value.\n\n${items.join('\n')}`,
          },
        ]
      : []),
    ...(variable
      ? [{ title: 'ENVIRONMENT', text: `${variable} names the config file, in place of the search.` }]
      : []),
  ]
}

/** The command that `config()` adds. */
export function configCommand(app: AppDefinition, readings: Readings): Omit<Builtin, 'names'> {
  const builtin = (name: string, desc: string, perform: Perform, more: Partial<Builtin> = {}): Builtin => ({
    names: [name],
    desc,
    perform: framed(perform, readings),
    runnable: true,
    builtin: true,
    ...more,
  })
  // Only the command itself can tell where the names of commands end and the keys begin.
  const keyed = (name: string, takesValue = false): Builtin['args'] => {
    const complete = keyCompleter(app, takesValue)
    return [
      { name: 'command', optional: true, multiple: true, complete },
      { name, multiple: takesValue, complete },
    ]
  }
  return {
    longDesc: `The key of a global option stands alone. The key of a command's option follows the names that lead to the command.

The command line wins over the environment, the environment over the file, and the file over a default.`,
    helpSections: helpSections(app),
    runnable: true,
    defaultDesc: 'Print the path of the config file',
    perform: framed(showPath, readings),
    commands: [
      builtin('init', 'Create the config file with just these values', init, {
        options: [AT, FORCE],
        args: [{ name: 'key=value', optional: true, multiple: true, complete: keyCompleter(app, true) }],
      }),
      builtin('set', 'Check values and store them', set, { options: [AT], args: keyed('key=value', true) }),
      builtin('get', 'Print the value in effect', get, { args: keyed('key') }),
      builtin('delete', 'Remove a key from the file', remove, {
        names: ['delete', 'unset'],
        options: [AT],
        args: keyed('key'),
      }),
      builtin('edit', 'Open the file in your editor, and check it afterwards', edit, { options: [AT] }),
      builtin('list', 'List each value in effect, with its origin', list, { options: [JSON_SWITCH] }),
      builtin('schema', 'Print a JSON Schema of the file, for editors', schema),
    ],
  }
}

/** The command that `configFile()` adds. */
export function initconfigCommand(readings: Readings): Omit<Builtin, 'names'> {
  return { options: [FORCE], runnable: true, perform: framed(initconfig, readings) }
}
