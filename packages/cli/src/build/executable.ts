import { spawnSync } from 'node:child_process'
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { exitNow } from 'gli-ts'
import { noticeOf } from './packages.js'
import type { Parts } from './part.js'
import { digestOf, launcherOf } from './parts.js'

/** The text in Node's binary that postject changes, to tell it that it holds an app. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2'

export function executableName(app: string): string {
  return process.platform === 'win32' ? `${app}.exe` : app
}

/** A copy of the running Node with the app in it, as a single executable application. `postject` is that package's file. */
export function executableOf(postject: string, app: string, parts: Parts, notices: string): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'gli-exe-'))
  const [file, blob] = [join(folder, executableName('app')), join(folder, 'app.blob')]
  let count = 0
  const save = (content: string | Buffer): string => {
    const path = join(folder, String(count++))
    writeFileSync(path, content)
    return path
  }
  try {
    const modes = [...parts].map(([name, { isProgram }]) => [name, isProgram ? 0o700 : 0o600])
    const assets = {
      ...Object.fromEntries([...parts].map(([name, { content }]) => [name, save(content)])),
      'files.json': save(JSON.stringify(Object.fromEntries(modes))),
      'LICENSES.txt': save(notices + nodeNotice()),
    }
    const launcher = launcherOf({ id: `${app}-${digestOf(parts)}`, parts: undefined })
    const printNotices = 'process.stdout.write(require("node:sea").getAsset("LICENSES.txt", "utf8"))'
    writeFileSync(
      join(folder, 'launcher.cjs'),
      `if (process.env.GLI_LICENSES) ${printNotices};\nelse {\n${launcher}}\n`,
    )
    const config = { main: 'launcher.cjs', output: blob, disableExperimentalSEAWarning: true, assets }
    run(folder, process.execPath, '--experimental-sea-config', save(JSON.stringify(config)))

    copyFileSync(process.execPath, file)
    chmodSync(file, 0o755)
    const isMac = process.platform === 'darwin'
    if (isMac) run(folder, 'codesign', '--remove-signature', file)
    inject(postject, file, blob)
    if (isMac) run(folder, 'codesign', '--sign', '-', file)
    return readFileSync(file)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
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
  if (status !== 0) {
    exitNow(
      `cannot put the app into ${process.execPath}: ${(stdout || stderr).trim()}; build with a Node from nodejs.org`,
    )
  }
}

function run(cwd: string, program: string, ...args: string[]): void {
  const { status, stderr, error } = spawnSync(program, args, { cwd, encoding: 'utf8' })
  if (status !== 0) exitNow(`${program} ${args[0]} failed: ${error?.message ?? stderr.trim()}`)
}

function nodeNotice(): string {
  const file = ['../LICENSE', 'LICENSE'].map((path) => join(dirname(process.execPath), path)).find(existsSync)
  const text = file && readFileSync(file, 'utf8').trim()
  const address = `https://github.com/nodejs/node/blob/${process.version}/LICENSE`
  return noticeOf(`Node.js ${process.version}`, text?.startsWith('Node.js') ? text : `See ${address}`)
}
