import { createHash } from 'node:crypto'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { parseTar } from 'nanotar'
import { BuildError } from '../error.js'
import { contentOf, replaceFiles } from '../output/replace-files.js'
import type { Target } from './targets.js'

export type Env = Readonly<Record<string, string | undefined>>

const OFFICIAL = 'https://nodejs.org/dist'
const SUMS = 'SHASUMS256.txt'

/**
 * Node's official build for a target, checked against its published sum. It has the version of the running Node, since
 * only that version can read what this one prepares for an executable.
 */
export async function officialNode(
  target: Target,
  env: Env,
): Promise<{ binary: Buffer; licence?: string | undefined }> {
  const { version } = process
  const isWindows = target.startsWith('win')
  const top = `node-${version}-${target}`
  const content = await checkedFile(isWindows ? `${target}/node.exe` : `${top}.tar.gz`, env)
  if (isWindows) return { binary: content }
  const wanted = [`${top}/bin/node`, `${top}/LICENSE`]
  const files = parseTar(gunzipSync(content), { filter: ({ name }) => wanted.includes(name) })
  const [binary, licence] = wanted.map((path) => files.find(({ name }) => name === path))
  if (!binary?.data) throw new BuildError(`${top}.tar.gz has no bin/node`)
  return { binary: Buffer.from(binary.data), licence: licence?.text }
}

async function checkedFile(name: string, env: Env): Promise<Buffer> {
  const folder = join(cacheFolder(env), 'gli-ts', 'node', process.version)
  const [path, sumPath] = [join(folder, name), join(folder, `${name}.sha256`)]
  const cached = contentOf(path)
  if (cached && sha256(cached) === String(contentOf(sumPath))) return cached

  const mirror = env.NODEJS_ORG_MIRROR || OFFICIAL
  const base = `${mirror.endsWith('/') ? mirror : `${mirror}/`}${process.version}/`
  const lines = String(await fetched(base + SUMS)).split('\n')
  const [sum] = lines.map((line) => line.trim().split(/[ *]+/)).find(([, file]) => file === name) ?? []
  if (!sum)
    throw new BuildError(`${shown(base + SUMS)} does not list ${name}; name a Node binary with --node FILE`)
  const content = await fetched(base + name)
  if (sha256(content) !== sum)
    throw new BuildError(
      `${shown(base + name)} does not have the SHA-256 sum that ${SUMS} lists, so it is not used`,
    )
  try {
    replaceFiles(
      new Map([
        [path, { content }],
        [sumPath, { content: sum }],
      ]),
      folder,
    )
  } catch {
    // The next build fetches it again.
  }
  return content
}

async function fetched(url: string): Promise<Buffer> {
  let problem: string
  try {
    // `fetch` refuses an address with a password in it.
    const { username, password } = new URL(url)
    const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64')
    const response = await fetch(shown(url), { headers: username ? { authorization: `Basic ${login}` } : {} })
    if (response.ok) return Buffer.from(await response.arrayBuffer())
    problem = `the server answered ${response.status}`
  } catch (error) {
    const { message, cause } = error as Error
    problem = (cause as Error | undefined)?.message || message
  }
  throw new BuildError(
    `cannot fetch ${shown(url)}: ${problem}; set NODEJS_ORG_MIRROR to another address, or name a Node binary with --node FILE`,
  )
}

/** An address without its user and password. */
function shown(url: string): string {
  return URL.canParse(url) ? Object.assign(new URL(url), { username: '', password: '' }).href : url
}

function cacheFolder(env: Env): string {
  const given = process.platform === 'win32' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME
  return given || join(env.HOME || homedir(), '.cache')
}

export function sha256(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex')
}
