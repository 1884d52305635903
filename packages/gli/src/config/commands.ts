import type { Option } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import { joined, label, type Message, msg, render } from '../message.js'
import type { Builtin, Perform } from '../run/view.js'
import { withoutSecret } from './commands/address.js'
import { isAliases, schemaAt } from './commands/data-keys.js'
import { remove } from './commands/delete.js'
import { edit } from './commands/edit.js'
import { listProfiles } from './commands/profiles.js'
import { schema } from './commands/schema.js'
import { get, list, showPath } from './commands/show.js'
import { findAndWarn } from './commands/target.js'
import { init, initconfig, set } from './commands/write.js'
import { keyCompleter } from './complete-keys.js'
import { dataNames } from './keys.js'
import { searchOf } from './reading/loader.js'
import { configState } from './reading/state.js'

export { projectRemarks } from './project/remarks.js'

const AT: Option = {
  kind: 'flag',
  names: ['at'],
  desc: label('Which config file to change'),
  argName: label('PLACE'),
  mustMatch: ['cwd', 'home', 'xdg'],
}
const FORCE: Option = { kind: 'switch', names: ['force'], desc: label('Replace a file that exists') }
const JSON_SWITCH: Option = { kind: 'switch', names: ['json'], desc: label('Print JSON') }

/** Adds what every config command does: it tells of skipped files, and repeats no secret. */
function framed(perform: Perform): Perform {
  return async (run, route, invocation) => {
    await findAndWarn(run, await searchOf(run, route))
    try {
      return await perform(run, route, invocation)
    } catch (error) {
      throw await withoutSecret(error, route)
    } finally {
      // An action may have invoked this command, and go on to use what it wrote.
      Object.assign(configState(run), { reading: undefined, settings: undefined })
    }
  }
}

function helpSections(app: AppDefinition): { title: string; text: Message }[] {
  const items = dataNames(app).map((name) => {
    const desc = schemaAt(app, [name])?.description as string | undefined
    return joined([`- ${name}${isAliases(app, name) ? '.NAME' : ''}`, desc && { text: desc }], ': ')
  })
  const variable = app.config?.spec.env
  const keys = joined([msg('Dots lead into these keys, as in name.key=value.'), joined(items, '\n')], '\n\n')
  return [
    ...(items.length > 0 ? [section(label('SETTINGS'), keys)] : []),
    ...(variable
      ? [
          section(
            label('ENVIRONMENT'),
            msg('{variable} names the config file, in place of the search.', { variable }),
          ),
        ]
      : []),
  ]
}

/** Help translates the message, and `describe()` takes it as English text. */
function section(title: string, message: Message): { title: string; text: Message } {
  const text = { ...message, toJSON: (): string => render(message) }
  return { title, text }
}

/** The command that `config()` adds. */
export function configCommand(app: AppDefinition): Omit<Builtin, 'names'> {
  const builtin = (name: string, desc: string, perform: Perform, more: Partial<Builtin> = {}): Builtin => ({
    names: [name],
    desc,
    perform: framed(perform),
    runnable: true,
    builtin: true,
    ...more,
  })
  const at = app.helpStyle === 'modern' ? { ...AT, argName: label('place') } : AT
  // Only the command itself can tell where the names of commands end and the keys begin.
  const keyed = (name: string, takesValue = false): Builtin['args'] => {
    const complete = keyCompleter(app, takesValue)
    return [
      { name: 'command', optional: true, multiple: true, complete },
      { name, multiple: takesValue, complete },
    ]
  }
  return {
    longDesc: label(
      "The key of a global option stands alone. The key of a command's option follows the names that lead to the command.\n\nThe command line wins over the environment, the environment over the file, and the file over a default.",
    ),
    helpSections: helpSections(app),
    runnable: true,
    defaultDesc: label('Print the path of the config file'),
    perform: framed(showPath),
    commands: [
      builtin('init', label('Create the config file with just these values'), init, {
        options: [at, FORCE],
        args: [{ name: 'key=value', optional: true, multiple: true, complete: keyCompleter(app, true) }],
      }),
      builtin('set', label('Check values and store them'), set, {
        options: [at],
        args: keyed('key=value', true),
      }),
      builtin('get', label('Print the value in effect'), get, { args: keyed(label('key')) }),
      builtin('delete', label('Remove a key from the file'), remove, {
        names: ['delete', 'unset'],
        options: [at],
        args: keyed(label('key')),
      }),
      builtin('edit', label('Open the file in your editor, and check it afterwards'), edit, {
        options: [at],
      }),
      builtin('list', label('List each value in effect, with its origin'), list, { options: [JSON_SWITCH] }),
      ...(app.config?.profile
        ? [builtin('profiles', label('List the profiles'), listProfiles, { options: [JSON_SWITCH] })]
        : []),
      builtin('schema', label('Print a JSON Schema of the file, for editors'), schema),
    ],
  }
}

/** The command that `configFile()` adds. */
export function initconfigCommand(): Omit<Builtin, 'names'> {
  return { options: [FORCE], runnable: true, perform: framed(initconfig) }
}
