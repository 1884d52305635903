// What the config commands say where a user may expect something else.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { gli } from 'gli-ts'
import { runApp } from 'gli-ts/testing'
import { expect, onTestFinished, test } from 'vitest'

const suite = (spec = {}) =>
  gli('app')
    .config('.app.yml', { profiles: true, extends: true, flag: true, ...spec })
    .envPrefix('APP')
    .flag('region')
    .command('list', (list) => list.flag('limit').result(() => 1))
    .command('drop', (drop) => drop.confirm('Sure?').action(() => {}))
const WORK = 'profiles: { work: { region: us } }\n'

/** Runs lines in the folder `project` of a home with these files. */
function user(files, app = suite()) {
  const HOME = mkdtempSync(join(tmpdir(), 'surprises-'))
  onTestFinished(() => rmSync(HOME, { recursive: true }))
  for (const [name, text] of Object.entries<string>({ 'project/notes': '', ...files })) {
    mkdirSync(dirname(join(HOME, name)), { recursive: true })
    writeFileSync(join(HOME, name), text)
  }
  return (line, options?) => runApp(app, line, { env: { HOME }, cwd: join(HOME, 'project'), ...options })
}

test.each([
  ['set', '.app.yml', 'home', {}],
  ['init', '.app.yml', 'home', {}],
  ['set', '.app.yml', 'home', { merge: true }],
  ['set', '.config/app/app.yml', 'xdg', {}],
])("%s warns once that a project file got a profile of the user's %s", async (verb, file, place, spec) => {
  const run = user({ [file]: WORK, 'project/.app.yml': 'region: eu\n' }, suite(spec))
  const { stderr } = await run(`config ${verb} --profile work region=ap`)
  expect(stderr).toMatch(new RegExp(`'work' is new in the project file .*, use --at ${place}\n`))
  expect((await run('config set --profile work region=sa')).stderr).toBe('')
})

test('config profiles names those that a project file hides, and tells a person of none', async () => {
  const hidden = await user({ '.app.yml': WORK, 'project/.app.yml': '' })('config profiles')
  expect(hidden).toEqual({ exitCode: 0, stdout: '', stderr: expect.stringContaining("profiles are 'work'") })
  expect((await user({})('config profiles', { isTTY: true })).stderr).toBe('There are no profiles\n')
  expect((await user({})('config profiles')).stderr).toBe('')
})

test.each([
  ['extends: a.yml', 0, 'a.yml\n'],
  ['extends: [a.yml, b.yml]', 0, 'a.yml\nb.yml\n'],
  ['region: eu', 1, ''],
])('config get extends reads %s', async (text, exitCode, stdout) => {
  const run = user({ '.app.yml': text, 'a.yml': 'extends: b.yml', 'b.yml': '' })
  expect(await run('config get extends')).toMatchObject({ exitCode, stdout })
})

test('a command that is named after a key is told to come first', async () => {
  expect((await user({})('config set region=eu list limit=3')).stderr).toContain('commands come first')
  expect((await user({})('config set region=eu hunter2')).stderr).not.toMatch(/come first|hunter2/)
})

test('only the modern style is silent on an added --json that is not set', async () => {
  expect((await user({})('config list')).stdout).toContain('list json=false')
  const run = user({}, suite().helpStyle('modern'))
  expect((await run('config list')).stdout).not.toContain('json')
  expect((await run('config list --json')).stdout).toContain('"json"')
  expect((await run('list -h')).stdout).not.toContain('APP_LIST_JSON')
  await run('config set list json=true')
  expect((await run('config list')).stdout).toContain('list json=true')
})

test('the modern style names the values of built-in flags in lower case', async () => {
  const { stdout } = await user({}, suite().helpStyle('modern'))('config set -h')
  for (const name of ['<place>', '<path>', '<name>']) expect(stdout).toContain(name)
})

test.each([
  ['config init', ' -force replaces'],
  ['config init -profile work', ' -force replaces'],
  ['config set profiles.work.region=eu', ' -profile NAME'],
  ['config set -profile work profile=work', 'leave out -profile'],
  ['config set -no-config region=eu', 'leave out -no-config'],
  ['drop -no-input', 'because -no-input is on; pass -yes'],
])('in the go style, %s advises with one dash', async (line, advice) => {
  expect((await user({ '.app.yml': WORK }, suite().optionStyle('go'))(line)).stderr).toContain(advice)
})

test('an unknown style of a theme gets a short list', () => {
  expect(() => gli('app').theme({ title: 'gren' as never })).toThrow(
    /no style 'gren'; try bold, dim or green$/,
  )
})
