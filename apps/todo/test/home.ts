import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { runApp } from 'gli-ts/testing'
import { onTestFinished } from 'vitest'
import app from '../src/app.js'

export const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url))
export const today = new Date().toLocaleDateString('sv')

/** A home folder whose todo file holds `content`, with ways to run the app there. */
export function homeWith(content?: string | Buffer) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'todo-')))
  onTestFinished(() => rmSync(home, { recursive: true }))
  const path = (name = '.todo.txt') => join(home, name)
  const write = (name, data) => {
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(path(name), data)
  }
  if (content !== undefined) write('.todo.txt', content)
  return {
    path,
    write,
    bytes: (name?: string) => readFileSync(path(name)),
    read: (name?: string) => readFileSync(path(name), 'utf8'),
    todo: (line, { env = {}, ...options } = {}) =>
      runApp(app, line, { ...options, env: { HOME: home, ...env } }),
    spawn: (...argv) =>
      promisify(execFile)(process.execPath, [bin, ...argv], { cwd: home, env: { HOME: home } }),
  }
}
