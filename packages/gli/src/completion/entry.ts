import { answerShell, completionScript, type Shell } from '@gli-ts/completion'
import { keyOf, type Level, type Route, resolveOption } from '@gli-ts/tree'
import type { KeyContext } from '../config/complete-keys.js'
import type { AppDefinition } from '../definition/definition.js'
import type { Builtin, RunView } from '../run/view.js'
import { briefOutput } from '../text/brief-output.js'
import type { CompletionContext, UnknownOptions } from '../types/context.js'

/** Installed scripts call this command by name, so the name can never change. */
const ENTRY = '__complete'

/** The `completion` command: a subcommand for each shell's script, and the hidden one that those scripts ask. */
export function completionCommand(app: AppDefinition): Omit<Builtin, 'names'> {
  const name = app.names[0] as string
  const setups: [shell: Shell, file: string, line: string][] = [
    ['bash', '~/.bashrc', `eval "$(${name} completion bash)"`],
    ['zsh', '~/.zshrc', `source <(${name} completion zsh)`],
    ['fish', '~/.config/fish/config.fish', `${name} completion fish | source`],
    [
      'nushell',
      'config.nu',
      `mkdir $nu.user-autoload-dirs.0; ${name} completion nushell | save -f ($nu.user-autoload-dirs.0 | path join ${name}.nu)`,
    ],
    ['powershell', '$PROFILE', `${name} completion powershell | Out-String | Invoke-Expression`],
  ]
  const scripts = setups.map(
    ([shell, file, line]): Builtin => ({
      names: [shell],
      desc: `Print the script for ${shell}`,
      examples: [{ line, desc: `Put this line in ${file}` }],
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
  return { global, options, ...(soFar.levels.at(-1)?.command.builtin && { config }) }
}
