import { callable } from '../dsl/command-builder.js'
import { checkKeys, type Spec } from '../dsl/declare.js'
import { label } from '../message.js'
import type { Feature, Load } from '../run/feature.js'
import type { McpSpec } from '../types/mcp.js'
import type { Agent } from './call.js'

export function mcp(load: Load<typeof import('./entry.js')>): Feature<'mcp'> {
  return {
    appCalls: {
      mcp(spec: McpSpec = {}): unknown {
        return this.declare('mcp', undefined, () => {
          checkKeys(spec as Spec, ['only'])
          this.set({ mcp: { only: spec.only === undefined ? undefined : callable(spec.only) } })
          this.addBuiltin(
            'mcp',
            label('Serve the commands to agents by the Model Context Protocol'),
            async () => (await load()).mcpCommand(this.app),
          )
        })
      },
    },
    beforeRun: (run, invocation) => void (run.audience as Agent | undefined)?.mask(invocation),
    findings: (_run, app) => app.mcp && load().then(({ toolFindings }) => toolFindings(app)),
  }
}
