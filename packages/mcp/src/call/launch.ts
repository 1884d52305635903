/** A program to start. */
export interface Launch {
  readonly command: string
  readonly args: readonly string[]
}

/** A second process would fight for the debugger's port, or wait for a debugger. */
const DEBUGGER = /^--inspect(-brk|-wait)?(=|$)/

/** The part of Deno's global that says how a program was started. */
interface Deno {
  readonly build: { readonly standalone?: boolean }
  readonly mainModule: string
  readonly permissions: { querySync(permission: { name: string }): { state: string } }
}

const PERMISSIONS = ['read', 'write', 'net', 'env', 'sys', 'run', 'ffi', 'import']

/** What starts the running program again, loaders included, up to where its own words begin. */
export function ownProgram(): Launch {
  const { execPath: command, execArgv, argv } = process
  if (process.getBuiltinModule('node:sea')?.isSea()) return { command, args: [] }
  const deno = (globalThis as { Deno?: Deno }).Deno
  if (deno) return { command, args: denoWords(deno) }
  const options = execArgv.filter((word) => !DEBUGGER.test(word))
  const isInline = options.some((word) => /^(-e|-p|--eval|--print)(=|$)/.test(word))
  return { command, args: [...options, isInline ? '--' : (argv[1] as string)] }
}

/** Deno does not tell a program its options, but it does tell which permissions are granted in full. */
function denoWords({ build, mainModule, permissions }: Deno): string[] {
  if (build.standalone) return []
  const granted = PERMISSIONS.filter((name) => permissions.querySync({ name }).state === 'granted')
  const flags = granted.length === PERMISSIONS.length ? ['all'] : granted
  const script = mainModule.startsWith('file:') ? (process.argv[1] as string) : mainModule
  return ['run', ...flags.map((name) => `--allow-${name}`), script]
}
