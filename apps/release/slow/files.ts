import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

export const root = fileURLToPath(new URL('../../..', import.meta.url))

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'gli-release-')))
afterAll(() => fs.rmSync(scratch, { recursive: true, maxRetries: 5 }))

export const newFolder = () => fs.mkdtempSync(join(scratch, 'folder-'))
export const read = (...path) => fs.readFileSync(join(...path), 'utf8')
export const manifest = (folder) => JSON.parse(read(folder, 'package.json'))

/** The files under a folder whose relative paths match. */
export const filesIn = (folder, pattern) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => join(folder, file))

export function save(path, text) {
  fs.mkdirSync(dirname(path), { recursive: true })
  fs.writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
  return path
}

export function link(target, path) {
  fs.mkdirSync(dirname(path), { recursive: true })
  fs.symlinkSync(fs.realpathSync(target), path, 'junction')
}

/** Makes `name` in the folder `bin` a command that runs a script. */
export const command = (bin, name, script) =>
  save(join(bin, name), `#!/bin/sh\nexec '${process.execPath}' '${script}' "$@"\n`)

/** Runs Node in a folder that is also its home. */
export function node(home, ...argv) {
  const env = { HOME: home, PATH: process.env.PATH, NO_COLOR: '1' }
  const { status, stdout, stderr } = spawnSync(process.execPath, argv, { cwd: home, env, encoding: 'utf8' })
  return { status, stdout, stderr }
}
