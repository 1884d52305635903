import { listTools, ownProgram, serve, takeCall } from '@gli-ts/mcp'
import type { Route } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import type { Builtin, RunView } from '../run/view.js'
import { runCall } from './call.js'
import { hostConfig } from './host-config.js'
import { READ_ONLY, suiteOf } from './suite.js'

export { toolFindings } from './findings.js'

/** How long a timer or socket of the entry script may keep a server's process once its client has left. */
const LINGER_MS = 500

/** The `mcp` command. It is also the way into the process of each call, so that an entry that fixes its words works. */
export function mcpCommand(app: AppDefinition): Omit<Builtin, 'names'> {
  const printing = (
    name: string,
    desc: string,
    make: (run: RunView, route: Route) => Promise<object>,
  ): Builtin => ({
    names: [name],
    desc,
    runnable: true,
    builtin: true,
    perform: async (run, route) => {
      run.surroundings.stdout.write(`${JSON.stringify(await make(run, route), undefined, 2)}\n`)
      return 0
    },
  })
  return {
    longDesc:
      'A host starts this command, and talks to it over stdin and stdout. The global options that it is given hold for every call.',
    defaultDesc: 'Serve over stdin and stdout',
    examples: [{ line: `${app.names[0]} mcp config`, desc: "Print what to put in a host's settings" }],
    options: [READ_ONLY],
    commands: [
      printing('tools', 'Print the list of tools as JSON', toolList),
      printing('config', 'Print the JSON that a host needs to start this server', hostConfig),
    ],
    runnable: true,
    perform: async (run, route) => {
      const call = await takeCall(run.app)
      return call ? runCall(run, call) : runServer(run, route)
    },
  }
}

async function toolList(run: RunView, route: Route): Promise<object> {
  const tools = await listTools(await suiteOf(run, route))
  return { tools: tools.flatMap(({ definition, clashesWith }) => (clashesWith ? [] : definition)) }
}

async function runServer(run: RunView, route: Route): Promise<number> {
  const { stdin, stdout, stderr } = run.surroundings
  const { signal, graceMs } = run.lifetime
  if (stdin.isTTY)
    stderr.write(`Waiting for an MCP client. '${run.app.names[0]} mcp config' shows how to set one up.\n`)
  const { command, args } = ownProgram()
  // An interrupted action gets one grace period, and its clean-up another.
  const options = {
    launch: { command, args: [...args, 'mcp'] },
    patience: 2 * graceMs + 200,
    signal,
    stdin,
    stdout,
  }
  await serve(await suiteOf(run, route), options)
  if (stdin === process.stdin) setTimeout(() => process.exit(), LINGER_MS).unref()
  return 0
}
