import { spawnSync } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gli } from 'gli-ts'
import { type RunOptions, runApp } from 'gli-ts/testing'
import { describe, expect, onTestFinished, test } from 'vitest'

/** Asks as an installed script does, and gives the labels. No request may fail or write to stderr. */
async function tab(app: Parameters<typeof runApp>[0], line: string, options: RunOptions = {}) {
  const env = { ...options.env, GLI_COMPLETE_LINE: line }
  const { stdout, ...rest } = await runApp(app, 'completion __complete 1 zsh', { ...options, env })
  expect(rest).toEqual({ exitCode: 0, stderr: '' })
  return stdout.split('\n').flatMap((entry) => entry.split('\t')[2] ?? [])
}

function folderWith(files: Record<string, string>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gli-completion-')))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

const plain = () =>
  gli('app')
    .completion()
    .flag('token', { required: true })
    .command('deploy', { desc: 'Ship it' }, (deploy) =>
      deploy
        .switch('force')
        .flag('stage', { mustMatch: ['test', 'live'] })
        .action(() => {}),
    )

describe('the completion command', () => {
  test.each([
    ['bash', /^complete .* 'app'$/m],
    ['zsh', /^#compdef app\n/],
    ['fish', /^complete -c 'app' /m],
    ['nushell', /^ *if \$file in \['app' /m],
    ['powershell', /^Register-ArgumentCompleter .* 'app' /m],
  ])('prints the script for %s without the required options', async (shell, registration) => {
    const { stdout, ...rest } = await runApp(plain(), ['completion', shell])
    expect(rest).toEqual({ exitCode: 0, stderr: '' })
    expect(stdout).toMatch(registration)
    expect(stdout).toContain(`'completion' '__complete' '1' '${shell}'`)
  })

  test('suggests a shell for a misspelt one', async () => {
    const result = await runApp(plain(), 'completion bsah')
    expect(result).toMatchObject({ exitCode: 64, stdout: '', stderr: expect.stringContaining('bash') })
  })

  test('says how to install each script, and keeps its entry hidden', async () => {
    const { stdout } = await runApp(plain(), 'help completion')
    expect(stdout).toContain('eval "$(app completion bash)"')
    expect(stdout).toContain('app completion fish | source')
    expect(stdout).not.toContain('__complete')
    expect(await tab(plain(), 'app completion ')).toEqual(['bash', 'zsh', 'fish', 'nushell', 'powershell'])
  })

  test('its script and a real process answer bash', () => {
    const folder = folderWith({
      'app.mjs': `const { gli } = await import('${new URL('../dist/index.js', import.meta.url)}')
        await gli('app').completion().command('deploy', (deploy) => deploy.action(() => {})).main()`,
    })
    const script = `app() { "$NODE" app.mjs "$@"; }; eval "$(app completion bash)"
      COMP_LINE='app de' COMP_POINT=6 _gli_app app de; printf '<%s>' "\${COMPREPLY[@]}"`
    const env = { PATH: process.env.PATH, NODE: process.execPath }
    const result = spawnSync('bash', ['--norc', '-c', script], { cwd: folder, env, encoding: 'utf8' })
    expect(result).toMatchObject({ stdout: '<deploy >', stderr: '', status: 0 })
  })
})

describe('pressing Tab', () => {
  test.each([
    ['app ', ['completion', 'deploy', 'help']],
    ['app help d', ['deploy']],
    ['app deploy --no', ['--no-force']],
    ['app deploy --t', ['--token']],
    ['app deploy --stage ', ['test', 'live']],
  ])('%j', async (line, labels) => {
    expect(await tab(plain(), line)).toEqual(labels)
  })

  test('leaves out what hideCommandsWithoutDesc hides', async () => {
    const app = plain()
      .hideCommandsWithoutDesc()
      .command('debug', (debug) => debug.action(() => {}))
    expect(await tab(app, 'app de')).toEqual(['deploy'])
  })

  test('runs no hook, action, resource or commandMissing', async () => {
    const ran: string[] = []
    const note = (name: string) => () => void ran.push(name)
    const app = gli('app')
      .completion()
      .pre(note('pre'))
      .around(note('around'))
      .post(note('post'))
      .onError(note('onError'))
      .provide('db', note('provide'))
      .commandMissing(note('commandMissing'))
      .command('go', { deprecated: true }, (go) =>
        go.arg('to', { complete: () => ['far'] }).action(note('action')),
      )
    expect(await tab(app, 'app go ')).toEqual(['far'])
    expect(await tab(app, 'app unknown ')).toEqual([])
    expect(ran).toEqual([])
  })

  test('imports only the module of the command on the line, and survives a broken one', async () => {
    const loaded: string[] = []
    const load = (name: string) => async () => {
      loaded.push(name)
      throw new Error('broken')
    }
    const app = gli('app')
      .completion()
      .command('one', { load: load('one') })
      .command('other', { load: load('other') })
    expect(await tab(app, 'app o')).toEqual(['one', 'other'])
    expect(loaded).toEqual([])
    expect(await tab(app, 'app one --')).toEqual([])
    expect(loaded).toEqual(['one'])
  })

  test('knows the commands of plugins', async () => {
    const folder = folderWith({
      'extra.mjs': "export default (app) => app.command('extra', (extra) => extra.action(() => {}))",
    })
    expect(await tab(plain().commandsFrom(folder), 'app ex')).toEqual(['extra'])
  })
})

describe('a complete callback', () => {
  async function contextOf(line: string, options?: RunOptions) {
    let seen: unknown
    const complete = (context: unknown) => {
      seen = context
      return ['called']
    }
    const app = gli('app')
      .completion()
      .envPrefix('APP')
      .config('.app.yml', { locate: 'cwd', flag: true })
      .flag(['f', 'file'], { type: 'path' })
      .flag('jobs', { type: 'integer', default: 1 })
      .command('db', (db) =>
        db.switch('dry-run').command('load', (load) =>
          load
            .flag('table', { required: true })
            .arg('row', { multiple: true, complete })
            .action(() => {}),
        ),
      )
    expect(await tab(app, line, options)).toEqual(['called'])
    return seen
  }

  test('gets the line so far', async () => {
    const cwd = folderWith({})
    expect(await contextOf('app -f "a b" db --dry-run load 1 ca', { cwd })).toEqual({
      word: 'ca',
      args: ['1'],
      global: { f: join(cwd, 'a b'), file: join(cwd, 'a b'), jobs: 1 },
      options: { dryRun: true, table: undefined },
      cwd,
      env: expect.objectContaining({ HOME: expect.any(String) }),
    })
  })

  test('gets values from the environment and the config file', async () => {
    const cwd = folderWith({ '.app.yml': 'jobs: 2\nfile: x\nunknown: 1\n', 'other.yml': 'jobs: 4\n' })
    const env = { APP_JOBS: '3', APP_DB_LOAD_TABLE: 'users' }
    expect(await contextOf('app db load ', { cwd, env })).toMatchObject({
      global: { jobs: 3, file: join(cwd, 'x') },
      options: { table: 'users' },
    })
    expect(await contextOf('app --config other.yml db load ', { cwd })).toMatchObject({ global: { jobs: 4 } })
  })

  test.each([
    ['file', 'app db load ', 'jobs: [', 1],
    ['value in the file', 'app db load ', 'jobs: many', undefined],
    ['value on the line', 'app --jobs many db load ', '', undefined],
    ['name of a file', 'app --config gone.yml db load ', '', 1],
  ])('is called in spite of a bad %s', async (_, line, text, jobs) => {
    const cwd = folderWith({ '.app.yml': text })
    expect(await contextOf(line, { cwd })).toMatchObject({ global: { jobs } })
  })

  test("in a single-command program gets the app's options both ways", async () => {
    const app = gli('app')
      .completion()
      .flag('kind')
      .flag('name', { complete: ({ global, options }) => [`${global.kind}-${options.kind}`] })
      .action(() => {})
    expect(await tab(app, 'app --kind cat --name ')).toEqual(['cat-cat'])
  })
})

test('paths are listed from the folder that prepare gives', async () => {
  const app = gli('app')
    .completion()
    .flag('C', { type: 'path' })
    .prepare(({ global }) => ({ cwd: global.C }))
    .command('open', (open) => open.arg('file', { type: 'path' }).action(() => {}))
  const elsewhere = folderWith({ 'there.txt': '' })
  expect(await tab(app, `app -C '${elsewhere}' open `, { cwd: folderWith({ 'here.txt': '' }) })).toEqual([
    'there.txt',
  ])
})

test("descriptions are offered in the user's language", async () => {
  const app = plain().translations({ de: () => ({ 'Ship it': 'Ausliefern' }) })
  const env = { LANG: 'de_DE.UTF-8', GLI_COMPLETE_LINE: 'app dep' }
  expect((await runApp(app, 'completion __complete 1 fish', { env })).stdout).toBe(
    '\nword\tdeploy\tdeploy\tAusliefern\n',
  )
})

test("complete: 'files' and 'folders' offer paths", async () => {
  const app = plain().flag('in', { complete: 'files' }).flag('out', { complete: 'folders' })
  const cwd = folderWith({ 'a.txt': '' })
  expect([await tab(app, 'app --in ', { cwd }), await tab(app, 'app --out ', { cwd })]).toEqual([
    ['a.txt'],
    [],
  ])
})
