// The settings file of each host.
import type { Option } from '@gli-ts/tree'
import { label } from '../message.js'

/** How a host starts a server. */
export interface Server {
  readonly command: string
  readonly args: readonly string[]
  readonly env?: Readonly<Record<string, string>>
}

export const HOSTS = {
  claude: (name: string, server: Server): string => json({ mcpServers: { [name]: server } }),
  vscode: (name: string, server: Server): string =>
    json({ servers: { [name]: { type: 'stdio', ...server } } }),
  codex: toml,
}

export const HOST: Option = {
  kind: 'flag',
  names: ['host'],
  desc: label("Whose format to print; Cursor and most others read Claude's"),
  mustMatch: Object.keys(HOSTS),
  ignoreCase: true,
  default: 'claude',
  builtin: true,
}

export function json(value: object): string {
  return `${JSON.stringify(value, undefined, 2)}\n`
}

function toml(name: string, { command, args, env }: Server): string {
  // Codex refuses a server whose name has other characters.
  const table = `mcp_servers.${name.replace(/[^\w-]/gu, '_')}`
  const lines = [`[${table}]`, `command = ${tomlText(command)}`, `args = [${args.map(tomlText).join(', ')}]`]
  if (env) lines.push('', `[${table}.env]`)
  for (const [key, value] of Object.entries(env ?? {}))
    lines.push(`${/^[\w-]+$/.test(key) ? key : tomlText(key)} = ${tomlText(value)}`)
  return `${lines.join('\n')}\n`
}

/** A JSON string is a TOML string, except that TOML also wants DEL escaped. */
function tomlText(text: string): string {
  return JSON.stringify(text).replaceAll('\x7f', '\\u007f')
}
