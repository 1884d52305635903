import { spawn, spawnSync } from 'node:child_process'
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ConfigError, deleteConfig, loadConfig, setConfig } from '@gli-ts/config'
import { expect, onTestFinished } from 'vitest'

export const packageRoot = fileURLToPath(new URL('..', import.meta.url))
export const formats = ['yml', 'json', 'toml']
export const isRoot = process.geteuid?.() === 0
export const NOBODY = 65534

/** Whether a command works here. With REQUIRE_TOOLS=1, a program that is not installed is a failure. */
export function works(program: string, ...args: string[]) {
  const { error, status } = spawnSync(program, args)
  if (error && process.env.REQUIRE_TOOLS === '1') throw error
  return status === 0
}

export const propertyRuns = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 100),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
}

export const text = (...lines: string[]) => `${lines.join('\n')}\n`
export const contentOf = (path: string) => readFileSync(path, 'utf8')

/** A folder with these files, removed after the test. A name that ends in a slash is a folder. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'gli-config-')))
  chmodSync(root, 0o755)
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(join(root, name.endsWith('/') ? name : dirname(name)), { recursive: true })
    if (!name.endsWith('/')) writeFileSync(join(root, name), content)
  }
  return root
}

export const fileWith = (format: string, content: string | Uint8Array) =>
  join(folderWith({ [`app.${format}`]: content }), `app.${format}`)

/** An empty file for many edits. Being private, it spares each the look for an access list. */
export function privateFile(format: string) {
  const file = fileWith(format, '')
  chmodSync(file, 0o600)
  return file
}

export const load = (file: string, spec = {}) => loadConfig('app', { file, ...spec })
export const dataAt = async (file: string) => (await load(file)).data
export const read = (format: string, content: string | Uint8Array) => dataAt(fileWith(format, content))

export async function afterSet(format: string, content: string, key, value) {
  const file = fileWith(format, content)
  await setConfig(file, [{ key, value }])
  return contentOf(file)
}

export async function afterDelete(format: string, content: string, key) {
  const file = fileWith(format, content)
  expect(await deleteConfig(file, [key])).toEqual([true])
  return contentOf(file)
}

export async function failureOf(promise: Promise<unknown>): Promise<ConfigError> {
  const error = await promise.then(
    () => 'no error',
    (reason) => reason,
  )
  expect(error).toBeInstanceOf(ConfigError)
  return error
}

/** Defines `before(step)`, which calls `step` ahead of each synchronous file operation, with its name. */
export const BEFORE = `function before(step) {
  for (const [name, real] of Object.entries(fs)) {
    if (name.endsWith('Sync')) fs[name] = Object.assign((...all) => (step(name), real(...all)), real)
  }
}`

/** Starts a module in which `config` is the package, `fs` is node:fs and `args` are the arguments. */
export function start(script: string, args: string[] = [], command = [process.execPath]) {
  const source = `import * as config from '@gli-ts/config'; import fs from 'node:fs'
    const args = process.argv.slice(1)
    ${script}`
  const [program, ...flags] = command
  const child = spawn(program, [...flags, '--input-type=module', '-e', source, ...args], { cwd: packageRoot })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (chunk) => {
      output[name] += chunk
    })
  }
  const ended = new Promise((resolve) =>
    child.on('close', (status, signal) => resolve({ status: status ?? signal, ...output })),
  )
  return { child, ended }
}

export async function outputOf(script: string, args?: string[], command?: string[]) {
  const { status, stdout, stderr } = await start(script, args, command).ended
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  return stdout
}

/**
 * The value of an expression, or the error's code and message, for a user whom permissions bind. Root loads
 * the package's code first, since the checkout may be closed to others.
 */
export const asOrdinaryUser = (expression: string, ...args: string[]) =>
  asUser(NOBODY, [], expression, ...args)

/** The same for a user with this ID, who is also in these groups. */
export async function asUser(id: number, groups: number[], expression: string, ...args: string[]) {
  const script = `
    const scratch = args.pop()
    for (const format of ${JSON.stringify(formats)}) {
      await config.setConfig(scratch + '/app.' + format, [{ key: 'a', value: 1 }])
      await config.loadConfig(scratch + '/app.' + format)
    }
    fs.writeFileSync(scratch + '/full.yml', 'a: &anchor 1')
    await config.loadConfig(scratch + '/full.yml')
    if (process.geteuid() === 0) {
      process.setgroups(${JSON.stringify(groups)})
      process.setgid(${id})
      process.setuid(${id})
    }
    console.log(JSON.stringify(await ${expression}.catch(({ code, message }) => ({ code, message })) ?? null))`
  return JSON.parse(await outputOf(script, [...args, folderWith()]))
}
