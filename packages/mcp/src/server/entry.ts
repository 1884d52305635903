import type { Suite } from '../tools/suite.js'
import { catalogueOf } from '../tools/tools.js'
import { Calls } from './calls.js'
import { handleTools } from './handlers.js'
import type { ServeOptions } from './options.js'
import { loadSdk } from './sdk.js'
import { claimStdout } from './stdout.js'

/** A host that has closed stdin and then signals is about to kill the server, so the calls have to go first. */
const LAST_CALL_MS = 1000

export async function runServer(suite: Suite, options: ServeOptions): Promise<void> {
  const { launch, patience = 4000, signal, stdin = process.stdin, stdout = process.stdout } = options
  const sdk = await loadSdk()
  const transport = new sdk.StdioServerTransport(stdin, stdout === process.stdout ? claimStdout() : stdout)
  const catalogue = await catalogueOf(suite)
  const tools = catalogue.tools.filter(({ level, definition, clashesWith }) => {
    if (clashesWith)
      suite.warn?.(`'${level.path.join(' ')}' is left out: there is a tool '${definition.name}' already`)
    return !clashesWith
  })
  const calls = new Calls(suite.globals, catalogue, launch, patience)
  const { names, version = '0.0.0', desc, longDesc } = suite.program
  const instructions = catalogue.secrets.inText([desc, longDesc].filter(Boolean).join('\n\n'))

  const connection = sdk.serveStdio(
    () => {
      const server = new sdk.Server(
        { name: names[0] as string, version },
        { capabilities: { tools: {} }, instructions },
      )
      handleTools(sdk, server, tools, calls, catalogue.secrets)
      return server
    },
    { transport, onerror: ({ message }) => suite.warn?.(message) },
  )
  const kill = (): void => calls.kill()
  process.on('exit', kill)
  await new Promise<void>((resolve) => {
    const { onclose } = transport
    transport.onclose = (): void => {
      onclose?.()
      resolve()
    }
    signal?.addEventListener('abort', () => resolve())
    if (signal?.aborted) resolve()
  })
  signal?.addEventListener('abort', () => setTimeout(kill, LAST_CALL_MS).unref())
  await Promise.all([calls.close(), connection.close()])
  process.off('exit', kill)
}
