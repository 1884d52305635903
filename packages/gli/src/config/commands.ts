import type { Option } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import type { Builtin, Perform } from '../run/view.js'
import { keyCompleter } from './complete-keys.js'
import { remove } from './delete-command.js'
import { schema } from './schema.js'
import { get, list, showPath } from './show-commands.js'
import { init, initconfig, set } from './write-commands.js'

const AT: Option = {
  kind: 'flag',
  names: ['at'],
  desc: 'Which config file to change',
  argName: 'PLACE',
  mustMatch: ['cwd', 'home', 'xdg'],
}
const FORCE: Option = { kind: 'switch', names: ['force'], desc: 'Replace a file that exists' }
const JSON_SWITCH: Option = { kind: 'switch', names: ['json'], desc: 'Print JSON' }

function builtin(name: string, desc: string, perform: Perform, more: Partial<Builtin> = {}): Builtin {
  return { names: [name], desc, perform, runnable: true, builtin: true, ...more }
}

/** The command that `config()` adds. */
export function configCommand(app: AppDefinition): Omit<Builtin, 'names'> {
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
    runnable: true,
    defaultDesc: 'Print the path of the config file',
    perform: showPath,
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
      builtin('list', 'List each value in effect, with its origin', list, { options: [JSON_SWITCH] }),
      builtin('schema', 'Print a JSON Schema of the file, for editors', schema),
    ],
  }
}

/** The command that `configFile()` adds. */
export function initconfigCommand(): Omit<Builtin, 'names'> {
  return { options: [FORCE], runnable: true, perform: initconfig }
}
