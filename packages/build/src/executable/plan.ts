import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { BuildError } from '../error.js'
import type { Plan } from '../output/folder.js'
import { refuseForeign } from '../output/replace-files.js'
import { noticeOf } from '../packages/notices.js'
import type { Part } from '../part.js'
import { kindAt } from '../paths.js'
import type { Request } from '../request.js'
import { type Env, officialNode, sha256 } from './download.js'
import { type Base, executableOf, FUSE, type Payload, run } from './executable.js'
import { OWN_SYSTEM, TARGETS, type Target, targetOf } from './targets.js'

export interface Order {
  readonly postject: string
  /** Without any, there is one executable, for this system. */
  readonly targets: readonly Target[]
  /** Node binaries to use, in place of the running one and of downloads. */
  readonly nodes: ReadonlyMap<string, Base>
  readonly env: Env
  readonly dryRun: boolean
}

export async function planExecutables(
  { output, cwd, warn }: Request,
  order: Order,
  payload: Payload,
): Promise<Plan> {
  const { targets, nodes, env } = order
  const nameFor = (system: string): string =>
    payload.app + (targets.length > 0 ? `-${system}` : '') + (system.startsWith('win') ? '.exe' : '')
  const systems = targets.length > 0 ? targets : [OWN_SYSTEM]
  const sumsPath = join(output, 'SHA256SUMS')
  const isOurLine = (line: string): boolean =>
    !line || TARGETS.some((one) => line.endsWith(`  ${nameFor(one)}`))
  for (const system of systems) refuseForeign(join(output, nameFor(system)), cwd)
  if (targets.length > 0) refuseForeign(sumsPath, cwd, (found) => String(found).split('\n').every(isOurLine))

  const baseFor = async (system: string): Promise<Base> => {
    const given = nodes.get(system)
    if (given) return given
    const { execPath: twin } = process
    const { binary, licence } =
      targets.length > 0 ? await officialNode(system as Target, env) : { binary: readFileSync(twin) }
    return { binary, system, twin, notice: nodeNotice(process.version, licence ?? licenceBeside(twin)) }
  }

  const files = new Map<string, Part>()
  for (const system of systems) {
    const content = order.dryRun ? '' : executableOf(order.postject, payload, await baseFor(system))
    files.set(join(output, nameFor(system)), { content, isProgram: true })
    if (system.startsWith('darwin') && process.platform !== 'darwin')
      warn(
        `macOS will not run ${nameFor(system)} until it is signed; on a Mac, run: codesign --force --sign - ${nameFor(system)}`,
      )
  }
  const sums = [...files].map(([path, { content }]) => `${sha256(content)}  ${basename(path)}\n`)
  if (targets.length > 0) files.set(sumsPath, { content: sums.join('') })
  return { files }
}

/** The binaries that `--node` names, by the systems that they are for. */
export function givenNodes(
  paths: readonly string[],
  systems: readonly string[],
  cwd: string,
): Map<string, Base> {
  const bases = new Map<string, Base>()
  for (const path of paths) {
    const shown = relative(cwd, path)
    if (kindAt(path) !== 'file') throw new BuildError(`there is no file ${shown}`)
    const binary = readFileSync(path)
    const system = targetOf(binary)
    if (!system || !binary.includes(`${FUSE}:0`))
      throw new BuildError(
        `${shown} is not a Node binary that can hold an app; use bin/node or node.exe from nodejs.org`,
      )
    if (!systems.includes(system))
      throw new BuildError(`${shown} is a Node for ${system}; add --target ${system}`)
    if (bases.has(system)) throw new BuildError(`--node names two binaries for ${system}`)

    const runsHere = system === OWN_SYSTEM
    // A binary holds the address of its own release.
    if (!runsHere && !binary.includes(`/${process.version}/`)) {
      throw new BuildError(
        `${shown} is not Node ${process.version}; a binary for another system must have the version that runs this build`,
      )
    }
    const twin = runsHere ? path : process.execPath
    const version = runsHere ? run(cwd, path, '--version').trim() : process.version
    bases.set(system, {
      binary,
      system,
      twin,
      notice: nodeNotice(version, licenceBeside(path) ?? licenceBeside(twin)),
    })
  }
  return bases
}

function licenceBeside(binary: string): string | undefined {
  const file = ['../LICENSE', 'LICENSE'].map((path) => join(dirname(binary), path)).find(existsSync)
  return file && readFileSync(file, 'utf8')
}

function nodeNotice(version: string, licence: string | undefined): string {
  const address = `https://github.com/nodejs/node/blob/${version}/LICENSE`
  return noticeOf(`Node.js ${version}`, licence?.startsWith('Node.js') ? licence.trim() : `See ${address}`)
}
