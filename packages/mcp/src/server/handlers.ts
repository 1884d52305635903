import type { Masker } from '@gli-ts/tree'
import type {
  CallToolResult,
  ClientCapabilities,
  ListToolsResult,
  Server,
  ServerContext,
} from '@modelcontextprotocol/server'
import type { Progress } from '../call/messages.js'
import { Cleaner } from '../tools/cleaner.js'
import type { CallableTool } from '../tools/tools.js'
import type { Calls, Exchange } from './calls.js'
import type { Validate } from './reply.js'
import type { Sdk } from './sdk.js'
import { startOf } from './text-size.js'

/** The first revision of the protocol whose forms have a field for several choices. */
const WITH_LISTS = '2025-11-25'

/** Makes a server answer `tools/list` and `tools/call`, on either revision of the protocol. */
export function handleTools(
  sdk: Sdk,
  server: Server,
  tools: readonly CallableTool[],
  calls: Calls,
  masker: Masker,
): void {
  server.setRequestHandler(
    'tools/list',
    () => ({ tools: tools.map(({ definition }) => definition) }) as ListToolsResult,
  )
  server.setRequestHandler('tools/call', async ({ params }, { mcpReq }) => {
    const tool = tools.find(({ definition }) => definition.name === params.name)
    if (!tool) {
      throw new sdk.ProtocolError(
        sdk.ProtocolErrorCode.InvalidParams,
        `there is no tool '${startOf(masker.mask(params.name), 200)}'`,
      )
    }
    const { outputSchema } = tool.definition
    const ticket = mcpReq.requestState()
    const outcome = await calls.run({
      tool,
      input: params.arguments ?? {},
      validate: tool.resultSchema && validator(sdk, tool.resultSchema),
      signal: mcpReq.signal,
      canAsk: canAsk(sdk, server, mcpReq),
      hasLists: (server.getNegotiatedProtocolVersion() ?? WITH_LISTS) >= WITH_LISTS,
      ticket: typeof ticket === 'string' ? ticket : undefined,
      contentOf: (key) => sdk.acceptedContent(mcpReq.inputResponses, key),
      onProgress: notifier(mcpReq, masker),
    })
    if (!('form' in outcome)) return server.projectCallToolResult(outcome as CallToolResult, outputSchema)
    const inputRequests = { [outcome.form.key]: sdk.inputRequired.elicit(outcome.form.params) }
    return sdk.inputRequired({ inputRequests, requestState: outcome.ticket })
  })
}

type Incoming = ServerContext['mcpReq']

/** The revision without a handshake states the client's capabilities in each request. */
function canAsk(sdk: Sdk, server: Server, { envelope }: Incoming): boolean {
  const stated = (envelope as Record<string, ClientCapabilities> | undefined)?.[
    sdk.CLIENT_CAPABILITIES_META_KEY
  ]
  const { elicitation } = stated ?? server.getClientCapabilities() ?? {}
  return elicitation !== undefined && (elicitation.form !== undefined || elicitation.url === undefined)
}

function validator(sdk: Sdk, schema: object): Validate {
  return async (value) => {
    try {
      const { issues } = await sdk.fromJsonSchema(schema)['~standard'].validate(value)
      return issues?.map(({ message }) => message).join('; ')
    } catch (error) {
      return `the schema itself is faulty: ${(error as Error).message}`
    }
  }
}

function notifier(request: Incoming, masker: Masker): Exchange['onProgress'] {
  const progressToken = request._meta?.progressToken
  if (progressToken === undefined) return undefined
  let latest: number | undefined
  return ({ done, total, message }: Progress): void => {
    // The protocol wants a higher number each time, even if only the message has changed.
    const progress = latest === undefined || (done ?? 0) > latest ? (done ?? 0) : latest + 0.001
    latest = progress
    const params = {
      progressToken,
      progress,
      ...(typeof total === 'number' && { total }),
      ...(message && { message: startOf(new Cleaner(masker).text(String(message)), 1000) }),
    }
    request.notify({ method: 'notifications/progress', params }).catch(() => {})
  }
}
