import type { ToolCall } from '@gli-ts/mcp'
import { PreconditionFailed } from '../errors.js'
import type { Audience, Reply } from '../run/audience.js'
import type { RunView } from '../run/view.js'

export interface Agent extends Audience, Pick<ToolCall, 'mask'> {}

/** Runs a tool call as the run's own line, with the client in place of the terminal. */
export function runCall(run: RunView, call: ToolCall): Promise<number> {
  // A question can come before this feature's turn to see the command.
  const maskValues = (): void => run.invocation && call.mask(run.invocation)
  const agent: Agent = {
    ...call,
    async confirm(question): Promise<boolean> {
      maskValues()
      return call.confirm(question)
    },
    async ask(question): Promise<Reply | undefined> {
      maskValues()
      const answer = call.ask(question)
      if (answer.kind === 'declined')
        throw new PreconditionFailed(`the user did not answer: ${question.text}`)
      return answer.kind === 'answered' ? answer.value : undefined
    },
  }
  run.audience = agent
  run.onEnd = (code): void => call.end(code || Number(process.exitCode ?? 0))
  forwardSecrets(run.secrets, call)
  return run.follow(call.route)
}

/** The server masks the reply, and hears of each secret at once, since the process may be killed at any time. */
function forwardSecrets(secrets: Set<string>, call: ToolCall): void {
  for (const secret of secrets) call.addSecret(secret)
  const add = secrets.add.bind(secrets)
  secrets.add = (secret): Set<string> => {
    if (!secrets.has(secret)) call.addSecret(secret)
    return add(secret)
  }
}
