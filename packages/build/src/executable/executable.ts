import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { digestOf, launcherOf } from '../bundle/parts.js'
import { BuildError } from '../error.js'
import type { Parts } from '../part.js'
import { runForked } from '../runtime/run-forked.js'
import type { Contents } from '../runtime/unpack.js'
import { withoutSignature } from './targets.js'

/** The text in Node's binary that postject changes, to tell it that it holds an app. */
export const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2'

/** What goes into an executable. */
export interface Payload {
  readonly app: string
  readonly scripts: Parts
  /** The files that a run unpacks. */
  readonly copies: Parts
  readonly needs: Contents['needs']
  readonly notices: string
}

/** The Node that an app is put into. */
export interface Base {
  readonly binary: Buffer
  /** As `linux-x64`. */
  readonly system: string
  /** A Node of the same version that runs here. */
  readonly twin: string
  readonly notice: string
}

/** A copy of Node with the app in it, as a single executable application. `postject` is that package's file. */
export function executableOf(postject: string, payload: Payload, base: Base): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'gli-exe-'))
  try {
    const [file, blob] = [join(folder, 'app.exe'), blobIn(folder, payload, base)]
    writeFileSync(file, base.system.startsWith('win') ? withoutSignature(base.binary) : base.binary, {
      mode: 0o755,
    })
    const canSign = process.platform === 'darwin' && base.system.startsWith('darwin')
    if (canSign) run(folder, 'codesign', '--remove-signature', file)
    inject(postject, file, blob)
    if (canSign) run(folder, 'codesign', '--sign', '-', file)
    return readFileSync(file)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Has Node pack the launcher and the parts into one file in `folder`, and gives its path. */
function blobIn(folder: string, { app, scripts, copies, needs, notices }: Payload, base: Base): string {
  let count = 0
  const save = (content: string | Buffer): string => {
    const path = join(folder, String(count++))
    writeFileSync(path, content)
    return path
  }
  const contents: Contents = {
    files: [...copies].map(([name, part]) => [
      name,
      Buffer.byteLength(part.content),
      part.isProgram ? 0o700 : 0o600,
    ]),
    needs,
  }
  const assets = {
    ...Object.fromEntries([...scripts].map(([name, { content }]) => [name, save(content)])),
    // Node cannot hand out an empty asset.
    copies: save(
      Buffer.concat([...[...copies.values()].map(({ content }) => Buffer.from(content)), Buffer.alloc(1)]),
    ),
    'copies.json': save(JSON.stringify(contents)),
    'LICENSES.txt': save(notices + base.notice),
  }
  const id = `${app}-${digestOf(new Map([...scripts, ...copies]))}`
  const printNotices = 'process.stdout.write(require("node:sea").getAsset("LICENSES.txt", "utf8"))'
  const launcher = launcherOf({ id, parts: undefined })
  writeFileSync(
    join(folder, 'launcher.cjs'),
    `if (process.env.GLI_LICENSES) ${printNotices};\nelse if (!(${runForked})(${JSON.stringify(id)})) {\n${launcher}}\n`,
  )
  const config = {
    main: 'launcher.cjs',
    output: join(folder, 'app.blob'),
    disableExperimentalSEAWarning: true,
    // This turns NODE_OPTIONS off. A Node that is too old for it passes over the key.
    execArgvExtension: 'none',
    assets,
  }
  run(folder, base.twin, '--experimental-sea-config', save(JSON.stringify(config)))
  return config.output
}

/** In a process of its own, since postject prints warnings about any Node that mean nothing to a user. */
function inject(postject: string, file: string, blob: string): void {
  const script = `const [postject, file, blob] = process.argv.slice(1)
    require(postject)
      .inject(file, 'NODE_SEA_BLOB', fs.readFileSync(blob), { sentinelFuse: '${FUSE}', machoSegmentName: 'NODE_SEA' })
      .catch((error) => { console.log(error.message); process.exitCode = 1 })`
  const { status, stdout, stderr } = spawnSync(process.execPath, ['-e', script, postject, file, blob], {
    encoding: 'utf8',
  })
  if (status !== 0)
    throw new BuildError(
      `cannot put the app into Node: ${(stdout || stderr).trim()}; use a Node from nodejs.org`,
    )
}

export function run(cwd: string, program: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: 'utf8' })
  if (status !== 0) throw new BuildError(`${program} ${args[0]} failed: ${error?.message ?? stderr.trim()}`)
  return stdout
}
