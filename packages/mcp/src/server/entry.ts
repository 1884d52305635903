import { Cleaner } from '../tools/cleaner.js'
import type { Suite } from '../tools/suite.js'
import { catalogueOf } from '../tools/tools.js'
import { Calls } from './calls.js'
import { handleTools } from './handlers.js'
import type { ServeOptions } from './options.js'
import { REQUEST_LIMIT, withinLimit } from './request-limit.js'
import { loadSdk } from './sdk.js'
import { claimStdout } from './stdout.js'

/** A host that has closed stdin and then signals is about to kill the server, so the calls have to go first. */
const LAST_CALL_MS = 1000

/** How many questions one call may ask a client of an older revision. The SDK's default is 8. */
const MOST_QUESTIONS = 1000

export async function runServer(suite: Suite, options: ServeOptions): Promise<void> {
  const { launch, patience = 4000, signal, stdin = process.stdin, stdout = process.stdout } = options
  const sdk = await loadSdk()
  const output = stdout === process.stdout ? claimStdout() : stdout
  const catalogue = await catalogueOf(suite)
  const requests = withinLimit(stdin, (id) => {
    const message = `the request is too large: the limit is ${REQUEST_LIMIT / 2 ** 20} MB, and nothing was run`
    const error = { code: sdk.ProtocolErrorCode.InvalidRequest, message }
    suite.warn?.(message)
    output.write(`${JSON.stringify({ jsonrpc: '2.0', id, error })}\n`)
  })
  const transport = new sdk.StdioServerTransport(requests, output, {
    maxBufferSize: Number.POSITIVE_INFINITY,
  })
  const tools = catalogue.tools.filter(({ level, definition, clashesWith }) => {
    if (clashesWith)
      suite.warn?.(`'${level.path.join(' ')}' is left out: there is a tool '${definition.name}' already`)
    return !clashesWith
  })
  const calls = new Calls(suite.globals, catalogue, launch, patience)
  const { names, version = '0.0.0', desc, longDesc } = suite.program
  const instructions = new Cleaner(catalogue.masker).text([desc, longDesc].filter(Boolean).join('\n\n'))

  const connection = sdk.serveStdio(
    () => {
      const server = new sdk.Server(
        { name: names[0] as string, version },
        { capabilities: { tools: {} }, instructions, inputRequired: { maxRounds: MOST_QUESTIONS } },
      )
      handleTools(sdk, server, tools, calls, catalogue.masker)
      return server
    },
    { transport, onerror: ({ message }) => suite.warn?.(message) },
  )
  options.onReady?.()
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
  stdin.unpipe(requests)
  process.off('exit', kill)
}
