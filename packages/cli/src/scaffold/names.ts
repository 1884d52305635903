import { isBuiltin } from 'node:module'
import { BadCommandLine } from 'gli-ts'

const PROGRAM = /^[a-z][a-z\d]*([-_.][a-z\d]+)*$/
const COMMAND = /^[a-z][a-z\d]*([-_:][a-z\d]+)*$/
const SCOPE = /^@[a-z\d][a-z\d._-]*$/
const LONGEST = 100
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/
const BUILT_IN_COMMANDS = ['help', 'config', 'completion']
/** The project could not use these if it had their name. */
const TAKEN_NAMES = ['node_modules', 'gli-ts', 'typescript', 'tsx', 'vitest', 'esbuild', 'node', 'npm']

/** Stands for the folder that `init` runs in. */
export const HERE = '.'

/** Checks the NAME of `init`, and gives a package's name or `HERE`. A shell's Tab may have added `./` or `/`. */
export function projectName(typed: string): string {
  const name = typed.replace(/[/\\]$/, '').replace(/^\.[/\\]/, '')
  return name === HERE ? name : packageName(name)
}

/** The package that a project in this folder gets: `My Tool` gives `my-tool`. */
export function packageNameFor(folderName: string): string {
  try {
    return packageName(folderName.trim().toLowerCase().replace(/\s+/g, '-'))
  } catch (error) {
    throw new BadCommandLine(
      `cannot name a project after the folder '${folderName}': ${(error as Error).message}`,
    )
  }
}

/** `@acme/ship` gives `ship`, which names the program and its folder. */
export function programName(name: string): string {
  return name.replace(/^@[^/]*\//, '')
}

/** Checks a COMMAND of `init`. Spaces lead to a subcommand, as in `pr create`. */
export function commandName(typed: string): string {
  const words = typed.trim().split(/\s+/)
  if (BUILT_IN_COMMANDS.includes(words[0] as string) || words.includes('help'))
    throw new Error('the project has that command built in')
  for (const word of words) checkPortable(word, COMMAND, "'-', '_' or ':'")
  return words.join(' ')
}

/** A command's file, without its folder and extension. Windows allows no colon there. */
export function fileOf(command: string): string {
  return command.replaceAll(' ', '/').replaceAll(':', '-')
}

/** The function that declares a command. The suffix keeps `delete` and `import` from being reserved words. */
export function blockName(command: string): string {
  return `${camelCase(command.replaceAll(' ', '-'))}Command`
}

/** Each command, after those that lead to it: `pr create` brings `pr`. */
export function withParents(commands: readonly string[]): string[] {
  const all = commands.flatMap((command) =>
    command.split(' ').map((_, depth, words) => words.slice(0, depth + 1).join(' ')),
  )
  return [...new Set(all)]
}

/** Refuses commands that would share a file or a variable, or take the name of the MCP server. */
export function refuseClashes(commands: readonly string[], hasMcp: boolean): void {
  const twice = commands.find((command, index) => commands.indexOf(command) < index)
  if (twice) throw new BadCommandLine(`the command '${twice}' is given twice`)
  const owners = new Map<string, string>()
  for (const command of withParents(commands)) {
    if (hasMcp && command === 'mcp') throw new BadCommandLine("with --mcp, the command 'mcp' is built in")
    const other = owners.get(blockName(command))
    if (other) throw new BadCommandLine(`the commands '${other}' and '${command}' are too alike`)
    owners.set(blockName(command), command)
  }
}

/** A name that npm takes for a new package, and whose last part suits a folder, a program and a prefix of variables. */
function packageName(name: string): string {
  const program = programName(name)
  if (program !== name) {
    const scope = name.slice(0, -program.length - 1)
    if (!SCOPE.test(scope) || scope.length > LONGEST)
      throw new Error(`write it as @scope/name, in lower-case, with a scope of at most ${LONGEST} characters`)
  } else if (isBuiltin(name) || name === 'favicon.ico') {
    throw new Error(`npm allows no new package of that name; choose another, or add a scope: @you/${name}`)
  }
  if (/[/\\]/.test(program))
    throw new Error('give a lower-case name, not a path; --root says in which folder the project is created')
  if (TAKEN_NAMES.includes(program)) throw new Error('the project itself needs something of that name')
  checkPortable(program, PROGRAM, "'-', '_' or '.'")
  return name
}

function checkPortable(name: string, form: RegExp, separators: string): void {
  if (!form.test(name))
    throw new Error(
      `use lower-case letters and digits, starting with a letter, with ${separators} between words`,
    )
  if (name.length > LONGEST) throw new Error(`use at most ${LONGEST} characters`)
  if (WINDOWS_DEVICE.test(name)) throw new Error('Windows allows no file of that name')
}

function camelCase(name: string): string {
  return name.replace(/[-_:](.)/g, (_, letter: string) => letter.toUpperCase())
}
