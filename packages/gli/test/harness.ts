import { AsyncLocalStorage } from 'node:async_hooks'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { type Context, gli } from 'gli-ts'
import { runApp } from 'gli-ts/testing'
import { expect, onTestFinished } from 'vitest'

const current = new AsyncLocalStorage<{ calls: Context[]; errors: Error[] }>()

/** An action that hands its context to `run`. */
export const record = (context) => void current.getStore()?.calls.push(context)

/** An app that hands its failures to `run`. */
export const app = (name = 'app') => gli(name).onError((error) => void current.getStore()?.errors.push(error))

/** What a run printed, with the contexts of its `record` actions and its failures. */
export async function run(...given: Parameters<typeof runApp>) {
  const seen = { calls: [], errors: [] }
  const result = await current.run(seen, () => runApp(...given))
  return {
    ...result,
    ...seen,
    error: seen.errors[0],
    ran: seen.calls.map(({ command }) => command.path.join(' ')),
  }
}

/** The context of the one action that a line must run, without a word on stderr. */
export async function accepted(...given: Parameters<typeof runApp>) {
  const { exitCode, stderr, calls } = await run(...given)
  expect({ exitCode, stderr, calls: calls.length }).toEqual({ exitCode: 0, stderr: '', calls: 1 })
  return calls[0]
}

/** The error of a line that must end with this code, before any action and with nothing on stdout. */
export async function refused(code: number, ...given: Parameters<typeof runApp>) {
  const { exitCode, stdout, stderr, ran, error } = await run(...given)
  expect({ exitCode, stdout, ran }, stderr).toEqual({ exitCode: code, stdout: '', ran: [] })
  return { error, stderr }
}

/** What a line that must succeed prints. */
export async function printed(...given: Parameters<typeof runApp>) {
  const { exitCode, stdout, stderr } = await run(...given)
  expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: '' })
  return stdout
}

/** A folder with these files, which is removed when the test ends. A file with a `#!` line is executable. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'gli-test-')))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content, { mode: `${content}`.startsWith('#!') ? 0o755 : 0o644 })
  }
  return root
}

/** Options for `run`: a home folder with these files, and a working directory inside it. */
export function home(files: Record<string, string | Uint8Array> = {}, cwd = '', env = {}) {
  const HOME = folder(files)
  mkdirSync(join(HOME, cwd), { recursive: true })
  return { env: { ...env, HOME }, cwd: join(HOME, cwd) }
}

export const lines = (...texts: string[]) => `${texts.join('\n')}\n`

export const failWith = (thrown: unknown) => () => {
  throw thrown
}
