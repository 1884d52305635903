import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { buffer, text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

const scriptOf = (name) => fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url))

/** A home folder with these files, in which one example runs as a real process. */
export function userOf(name, files = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'examples-')))
  onTestFinished(() => rmSync(home, { recursive: true }))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(home, path)), { recursive: true })
    writeFileSync(join(home, path), content)
  }

  function start(line, env = {}) {
    const argv = Array.isArray(line) ? line : line.split(' ').filter(Boolean)
    const child = spawn(process.execPath, [scriptOf(name), ...argv], {
      cwd: home,
      env: { HOME: home, ...env },
    })
    onTestFinished(() => void child.kill('SIGKILL'))
    return child
  }

  async function run(line, env?) {
    const child = start(line, env)
    const [bytes, stderr, [code]] = await Promise.all([
      buffer(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ])
    return { code, stdout: String(bytes).replaceAll(home, '~'), stderr: stderr.replaceAll(home, '~') }
  }
  return { start, run }
}
