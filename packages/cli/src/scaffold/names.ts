import { BadCommandLine } from 'gli-ts'

const NAME = /^[a-z][a-z\d]*([-_][a-z\d]+)*$/
const LONGEST = 100
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/
const BUILT_IN_COMMANDS = ['help', 'config', 'completion']
/** npm refuses the first, and the project could not use the others if it had their name. */
const TAKEN_NAMES = ['node_modules', 'gli-ts', 'typescript', 'tsx', 'vitest', 'node', 'npm']

/** A name that suits a package, a folder, a program and a prefix of variables. */
export function projectName(name: string): string {
  if (TAKEN_NAMES.includes(name)) throw new Error('the project itself needs something of that name')
  return portable(name)
}

/** A name that suits a command, a file and an identifier. */
export function commandName(name: string): string {
  if (BUILT_IN_COMMANDS.includes(name)) throw new Error('the project has that command built in')
  return portable(name)
}

/** The function that declares a command. The suffix keeps `delete` and `import` from being reserved words. */
export function blockName(command: string): string {
  return `${command.replace(/[-_](.)/g, (_, letter: string) => letter.toUpperCase())}Command`
}

/** Refuses commands that would share a function, or take the name of the MCP server. */
export function refuseClashes(commands: readonly string[], hasMcp: boolean): void {
  if (hasMcp && commands.includes('mcp'))
    throw new BadCommandLine("with --mcp, the command 'mcp' is built in")
  const owners = new Map<string, string>()
  for (const command of commands) {
    const other = owners.get(blockName(command))
    if (other === command) throw new BadCommandLine(`the command '${command}' is given twice`)
    if (other) throw new BadCommandLine(`the commands '${other}' and '${command}' are too alike`)
    owners.set(blockName(command), command)
  }
}

function portable(name: string): string {
  if (!NAME.test(name)) {
    throw new Error(
      "use lower-case letters and digits, starting with a letter, with '-' or '_' between words",
    )
  }
  if (name.length > LONGEST) throw new Error(`use at most ${LONGEST} characters`)
  if (WINDOWS_DEVICE.test(name)) throw new Error('Windows allows no file of that name')
  return name
}
