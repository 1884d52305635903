import { listTools, ownProgram, serve, takeCall } from '@gli-ts/mcp'
import type { Route } from '@gli-ts/tree'
import type { AppDefinition } from '../definition/definition.js'
import { label } from '../message.js'
import type { Builtin, RunView } from '../run/view.js'
import { runCall } from './call.js'
import { hostConfig } from './host-config.js'
import { HOST, json } from './hosts.js'
import { READ_ONLY, suiteOf } from './suite.js'

export { toolFindings } from './findings.js'

/** How long a timer or socket of the entry script may keep a server's process once its client has left. */
const LINGER_MS = 500

/** The `mcp` command. It is also the way into the process of each call, so that an entry that fixes its words works. */
export function mcpCommand(app: AppDefinition): Omit<Builtin, 'names'> {
  const printing = (
    name: string,
    desc: string,
    text: (run: RunView, route: Route) => Promise<string>,
  ): Builtin => ({
    names: [name],
    desc,
    runnable: true,
    builtin: true,
    perform: async (run, route) => {
      run.surroundings.stdout.write(await text(run, route))
      return 0
    },
  })
  return {
    longDesc: label(
      'A host starts this command, and talks to it over stdin and stdout. The global options that it is given hold for every call.',
    ),
    defaultDesc: label('Serve over stdin and stdout'),
    examples: [{ line: configLine(app), desc: label("Print what to put in a host's settings") }],
    options: [READ_ONLY],
    commands: [
      printing('tools', label('Print the list of tools as JSON'), toolList),
      {
        ...printing('config', label('Print the settings that a host needs to start this server'), hostConfig),
        options: [HOST],
      },
    ],
    runnable: true,
    perform: async (run, route) => {
      const call = await takeCall(run.app)
      return call ? runCall(run, call) : runServer(run, route)
    },
  }
}

function configLine(app: AppDefinition): string {
  return `${app.names[0]} mcp config`
}

async function toolList(run: RunView, route: Route): Promise<string> {
  const tools = await listTools(await suiteOf(run, route))
  return json({ tools: tools.flatMap(({ definition, clashesWith }) => (clashesWith ? [] : definition)) })
}

async function runServer(run: RunView, route: Route): Promise<number> {
  const { stdin, stdout, stderr } = run.surroundings
  const { signal, graceMs } = run.lifetime
  const waiting = run.t("Waiting for an MCP client. '{command}' shows how to set one up.", {
    command: configLine(run.app),
  })
  const { command, args } = ownProgram()
  // An interrupted action gets one grace period, and its clean-up another.
  const options = {
    launch: { command, args: [...args, 'mcp'] },
    patience: 2 * graceMs + 200,
    signal,
    onReady: (): unknown => stdin.isTTY && stderr.write(`${waiting}\n`),
    stdin,
    stdout,
  }
  await serve(await suiteOf(run, route), options)
  if (stdin === process.stdin) setTimeout(() => process.exit(), LINGER_MS).unref()
  return 0
}
