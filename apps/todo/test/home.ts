import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { runApp } from 'gli-ts/testing'
import { beforeEach, onTestFinished, type TestContext } from 'vitest'
import app from '../src/app.js'

export const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url))
export const today = new Date().toLocaleDateString('sv')

/** TODO_PROGRAM, such as `["/opt/todo"]`, has the tests run that command in place of the source. */
const { TODO_PROGRAM } = process.env
export const inProcess = !TODO_PROGRAM
export const [program, ...words] = TODO_PROGRAM ? JSON.parse(TODO_PROGRAM) : [process.execPath, bin]

let current: TestContext
beforeEach((context) => {
  current = context
})

const realProcess = {
  async run(argv, { cwd, env, stdin, stdout, stderr }) {
    current.skip(stdout.isTTY === true, 'a pipe is no terminal')
    current.skip(argv.join().includes('\0'), 'no command line holds a NUL')
    const child = spawn(program, [...words, ...argv], { cwd, env })
    // A command need not read its input.
    stdin.pipe(child.stdin).on('error', () => {})
    child.stdout.pipe(stdout)
    child.stderr.pipe(stderr)
    const [exitCode] = await once(child, 'close')
    return exitCode
  },
}

/** A home folder whose todo file holds `content`, with ways to run the app there. */
export function homeWith(content?: string | Buffer) {
  // The app keeps its journal in the temporary folder, so each test has its own.
  const temp = realpathSync(mkdtempSync(join(tmpdir(), 'todo-')))
  const home = join(temp, 'home')
  const variables = { HOME: home, TMPDIR: temp }
  mkdirSync(home)
  onTestFinished(() => rmSync(temp, { recursive: true }))
  const path = (name = '.todo.txt') => join(home, name)
  const write = (name, data) => {
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(path(name), data)
  }
  if (content !== undefined) write('.todo.txt', content)
  return {
    path,
    temp,
    variables,
    write,
    bytes: (name?: string) => readFileSync(path(name)),
    read: (name?: string) => readFileSync(path(name), 'utf8'),
    todo: (line, { env = {}, ...options } = {}) =>
      runApp(inProcess ? app : realProcess, line, { ...options, env: { ...variables, ...env } }),
    spawn: (...argv) => promisify(execFile)(program, [...words, ...argv], { cwd: home, env: variables }),
  }
}

/** The numbers of the tasks that a run listed. */
export const numbers = ({ stdout }) => Array.from(stdout.matchAll(/^ *\d+/gm), Number)
