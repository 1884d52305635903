import { answerShell, completionScript, type Shell } from '@gli-ts/completion'
import { keyOf, type Level, type Route, resolveOption } from '@gli-ts/tree'
import type { KeyContext } from '../config/complete-keys.js'
import type { AppDefinition } from '../definition/definition.js'
import { label } from '../message.js'
import type { Builtin, RunView } from '../run/view.js'
import { briefOutput } from '../text/brief-output.js'
import type { CompletionContext, UnknownOptions } from '../types/context.js'

/** Installed scripts call this command by name, so the name can never change. */
const ENTRY = '__complete'

/** The `completion` command: a subcommand for each shell's script, and the hidden one that those scripts ask. */
export function completionCommand(app: AppDefinition): Omit<Builtin, 'names'> {
  const name = app.names[0] as string
  const autoload = '$nu.user-autoload-dirs.0'
  const setups: [shell: Shell, desc: string, where: string, line: string][] = [
    [
      'bash',
      label('Print the script for bash'),
      label('Put this line in ~/.bashrc'),
      `eval "$(${name} completion bash)"`,
    ],
    [
      'zsh',
      label('Print the script for zsh'),
      label('Put this line in ~/.zshrc'),
      `source <(${name} completion zsh)`,
    ],
    [
      'fish',
      label('Print the script for fish'),
      label('Put this line in ~/.config/fish/config.fish'),
      `${name} completion fish | source`,
    ],
    [
      'nushell',
      label('Print the script for nushell'),
      label('Put this line in config.nu'),
      `mkdir ${autoload}; ${name} completion nushell | save -f (${autoload} | path join ${name}.nu)`,
    ],
    [
      'powershell',
      label('Print the script for powershell'),
      label('Put this line in $PROFILE'),
      `${name} completion powershell | Out-String | Invoke-Expression`,
    ],
  ]
  const scripts = setups.map(
    ([shell, desc, where, line]): Builtin => ({
      names: [shell],
      desc,
      examples: [{ line, desc: where }],
      runnable: true,
      builtin: true,
      perform: async ({ surroundings }) => {
        surroundings.stdout.write(completionScript(shell, name, ['completion', ENTRY]))
        return 0
      },
    }),
  )
  const entry: Builtin = {
    names: [ENTRY],
    args: [{ name: 'request', optional: true, multiple: true }],
    hidden: true,
    runnable: true,
    builtin: true,
    perform: answer,
  }
  return { commands: [...scripts, entry], examples: scripts.flatMap(({ examples = [] }) => examples) }
}

async function answer(run: RunView, { args }: Route): Promise<number> {
  const reply = await answerShell(run.app, args, {
    ...placeOf(run),
    async prepare(soFar) {
      // Tab goes on with a bad value. The next real run reports it.
      await run.ask('prepare', soFar)?.catch(() => undefined)
      return { ...placeOf(run), aliases: await run.ask('aliases', soFar) }
    },
    t: (text) => run.t(text),
    context: (soFar) => optionValues(run, soFar),
  })
  briefOutput(run).write(reply)
  return 0
}

/** Names can be completed even in a folder that has been deleted. */
function placeOf({ surroundings }: RunView): Pick<CompletionContext, 'env' | 'cwd'> {
  const { env } = surroundings
  try {
    return { env, cwd: surroundings.cwd }
  } catch {
    return { env, cwd: '' }
  }
}

/** The options as they stand on an unfinished line. With no `parent` to hold them, outer commands' join `options`. */
async function optionValues(
  run: RunView,
  soFar: Route,
): Promise<Pick<KeyContext, 'global' | 'options' | 'config'>> {
  // A bad file counts as none: the next real run reports it.
  const config = await run.ask('layer', soFar)?.catch(() => undefined)
  const settings = run.settings(config?.layer)
  const valuesOf = async (levels: readonly Level[]): Promise<UnknownOptions> => {
    const entries: [string, unknown][] = []
    for (const level of levels) {
      for (const option of level.options.filter(({ builtin }) => !builtin)) {
        const found = await resolveOption(option, level, soFar.given, settings)
        for (const name of option.names) entries.push([keyOf(name), found.problem ? undefined : found.value])
      }
    }
    return Object.fromEntries(entries)
  }
  const global = await valuesOf(soFar.scope.slice(0, 1))
  const options = soFar.scope.length > 1 ? await valuesOf(soFar.scope.slice(1)) : global
  const context = { global, options, ...(soFar.levels.at(-1)?.command.builtin && { config }) }
  // This is for callbacks of gli-ts's own, such as that of `--profile`, under any command.
  return Object.defineProperty(context, Symbol.for('gli-ts.config'), { value: config })
}
