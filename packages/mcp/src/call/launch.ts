/** A program to start. */
export interface Launch {
  readonly command: string
  readonly args: readonly string[]
}

/** A second process would fight for the debugger's port, or wait for a debugger. */
const DEBUGGER = /^--inspect(-brk|-wait)?(=|$)/

/** What starts the running program again, loaders included, up to where its own words begin. */
export function ownProgram(): Launch {
  const { execPath: command, execArgv, argv } = process
  if (process.getBuiltinModule('node:sea')?.isSea()) return { command, args: [] }
  const options = execArgv.filter((word) => !DEBUGGER.test(word))
  const isInline = options.some((word) => /^(-e|-p|--eval|--print)(=|$)/.test(word))
  return { command, args: [...options, isInline ? '--' : (argv[1] as string)] }
}
