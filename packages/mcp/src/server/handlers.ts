import type {
  CallToolResult,
  ClientCapabilities,
  ListToolsResult,
  Server,
  ServerContext,
} from '@modelcontextprotocol/server'
import type { Progress } from '../call/messages.js'
import type { Secrets } from '../tools/secrets.js'
import type { CallableTool } from '../tools/tools.js'
import type { Calls, Exchange } from './calls.js'
import type { Validate } from './reply.js'
import type { Sdk } from './sdk.js'

const YES_OR_NO = {
  type: 'object' as const,
  properties: { confirm: { type: 'boolean' as const, title: 'Go ahead', default: false } },
  required: ['confirm'],
}

/** Makes a server answer `tools/list` and `tools/call`, on either revision of the protocol. */
export function handleTools(
  sdk: Sdk,
  server: Server,
  tools: readonly CallableTool[],
  calls: Calls,
  secrets: Secrets,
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
        secrets.inText(`there is no tool '${params.name}'`),
      )
    }
    const { outputSchema } = tool.definition
    const outcome = await calls.run({
      tool,
      input: params.arguments ?? {},
      validate: outputSchema && validator(sdk, outputSchema),
      signal: mcpReq.signal,
      canAsk: canAsk(sdk, server, mcpReq),
      answer: answerOf(sdk, mcpReq),
      onProgress: notifier(mcpReq, secrets),
    })
    if (!('question' in outcome)) return server.projectCallToolResult(outcome as CallToolResult, outputSchema)
    const confirm = sdk.inputRequired.elicit({ message: outcome.question, requestedSchema: YES_OR_NO })
    return sdk.inputRequired({ inputRequests: { confirm }, requestState: outcome.ticket })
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

function answerOf(sdk: Sdk, request: Incoming): Exchange['answer'] {
  const ticket = request.requestState()
  const yes = sdk.acceptedContent(request.inputResponses, 'confirm')?.confirm === true
  return typeof ticket === 'string' ? { ticket, yes } : undefined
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

function notifier(request: Incoming, secrets: Secrets): Exchange['onProgress'] {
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
      ...(message && { message: secrets.inText(String(message)).slice(0, 1000) }),
    }
    request.notify({ method: 'notifications/progress', params }).catch(() => {})
  }
}
