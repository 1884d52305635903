/** The words of the process's command line. A host that runs no script has none in argv to leave out. */
export function wordsOfProcess(): string[] {
  const { argv, execArgv, versions, env } = process
  const isPackaged =
    versions.electron && !env.ELECTRON_RUN_AS_NODE && !(process as { defaultApp?: boolean }).defaultApp
  const isEvaluated =
    execArgv.length > 0 && execArgv.some((word) => /^(-e|-pe?|--eval|--print)(=|$)/.test(word))
  return argv.slice(isPackaged || isEvaluated ? 1 : 2)
}
