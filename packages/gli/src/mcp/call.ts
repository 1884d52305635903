import type { ToolCall } from '@gli-ts/mcp'
import type { Audience } from '../run/audience.js'
import type { RunView } from '../run/view.js'

export interface Agent extends Audience, Pick<ToolCall, 'mask'> {}

/** Runs a tool call as the run's own line, with the client in place of the terminal. */
export function runCall(run: RunView, call: ToolCall): Promise<number> {
  const agent: Agent = {
    ...call,
    async confirm(question): Promise<boolean> {
      // The question comes before this feature's turn to see the command.
      if (run.invocation) call.mask(run.invocation)
      return call.confirm(question)
    },
  }
  run.audience = agent
  run.onEnd = (code): void => call.end(code || Number(process.exitCode ?? 0))
  return run.follow(call.route)
}
