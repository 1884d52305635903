// What formats() takes from the command: its columns, its effect, and whether it has a result at all.
import { formats } from '@gli-ts/plugins'
import { gli } from 'gli-ts'
import { runApp } from 'gli-ts/testing'
import { expect, test } from 'vitest'

const PULLS = [{ id: 7, author: { login: 'build-bot' }, head: { ref: 'fix' }, at: new Date(0) }]
const columns = {
  id: true,
  author: (row) => row.author.login,
  branch: (row) => `\x1b[32m${row.head.ref}\x1b[39m`,
  year: (row) => row.at.getUTCFullYear(),
}
async function* streamed({ stdout }) {
  stdout.write('log\n')
  yield { id: 7 }
  stdout.write('log\n')
}
const app = gli('hub')
  .envPrefix('HUB')
  .config('.hub.yml')
  .with(formats())
  .command('list', (list) => list.effect('read').result(() => PULLS, { columns }))
  .command('noisy', (noisy) =>
    noisy
      .post(({ stdout }) => void stdout.write('log\n'))
      .result(({ stdout }) => {
        stdout.write('log\n')
        return [{ id: 7 }]
      }),
  )
  .command('stream', (stream) => stream.result(streamed))
  .command('drop', (drop) => drop.effect('destructive').result(() => ({ id: 7 })))
  .command('act', (act) => act.action(({ stdout }) => stdout.write('done\n')))

test.each([
  ['noisy -o csv', 'id\n7\n'],
  ['noisy -o TSV', 'id\n7\n'],
  ['noisy -o yaml', '- id: 7\n'],
  ['stream -o csv', 'id\n7\n'],
  ['stream -o yaml --fields id', '---\nid: 7\n'],
])('%s keeps stdout for the data', async (line, stdout) => {
  expect(await runApp(app, line)).toEqual({ exitCode: 0, stdout, stderr: 'log\nlog\n' })
})

test('so does a format from a variable, and a table does not', async () => {
  expect((await runApp(app, 'noisy', { env: { HUB_OUTPUT: 'csv' } })).stdout).toBe('id\n7\n')
  expect((await runApp(app, 'noisy -o table')).stdout).toBe('log\n7\nlog\n')
})

test.each([
  ['-o csv', 'id,author,branch,year\n7,build-bot,fix,1970\n'],
  ['--fields branch,id', 'fix\t7\n'],
  [
    '-o tsv --fields author,author.login,head.ref',
    'author\tauthor.login\thead.ref\nbuild-bot\tbuild-bot\tfix\n',
  ],
  ['-o yaml --fields branch,author', '- branch: fix\n  author:\n    login: build-bot\n'],
])('the columns are fields: %s', async (line, stdout) => {
  expect(await runApp(app, `list ${line}`)).toEqual({ exitCode: 0, stdout, stderr: '' })
})

test('a chosen column keeps its colour on a terminal', async () => {
  const options = { isTTY: true, env: { FORCE_COLOR: '1' } }
  expect((await runApp(app, 'list --fields branch', options)).stdout).toContain('\x1b[32mfix')
})

test.each(['act -o json', 'config list -o json', 'act --fields id'])('%s draws a warning', async (line) => {
  const { exitCode, stderr } = await runApp(app, line)
  expect(exitCode).toBe(0)
  expect(stderr).toMatch(/^warning: --(output|fields) has no effect on this command\n$/)
})

test('a format that is only stored draws none', async () => {
  expect((await runApp(app, 'act', { env: { HUB_OUTPUT: 'csv' } })).stderr).toBe('')
})

test('an unknown field does not hide that the command has run', async () => {
  expect(await runApp(app, 'drop -o csv --fields idd')).toEqual({
    exitCode: 0,
    stdout: 'id\n7\n',
    stderr: expect.stringMatching(/^warning: the command has run.*unknown field 'idd'; the fields are id\n$/),
  })
  expect((await runApp(app, 'noisy --fields idd')).stderr).toContain('error: the command has run, but')
  expect((await runApp(app, 'list --fields idd')).stderr).toMatch(/^error: unknown field.*, branch, year\n/)
})

test('an empty choice of fields is refused before the command runs', async () => {
  expect(await runApp(app, 'noisy --fields ,')).toMatchObject({ exitCode: 64, stdout: '' })
})

const outputOf = async (block, line) => {
  const { stdout, stderr } = await runApp(gli('hub').with(formats()).with(block), line)
  return stdout + stderr
}

test.each([
  ['-o csv', 'name\nal\n'],
  ['-o tsv', 'name\nal\n'],
  ['-o yaml', '- name: al\n'],
  ['--fields name', 'al\n'],
])("%s prints what the app's own hooks pass on", async (line, expected) => {
  const users = [
    { name: 'al', isActive: true, hash: 'H1' },
    { name: 'bo', isActive: false, hash: 'H2' },
  ]
  const block = (app) =>
    app
      .onResult((rows, _context, next) => next(rows.filter((row) => row.isActive)))
      .command('users', (command) =>
        command
          .onResult((rows, _context, next) => next(rows.map(({ name }) => ({ name }))))
          .result(() => users),
      )
  expect(await outputOf(block, `users ${line}`)).toBe(expected)
})

test.each([
  ['', 'web\t42\t\n'],
  ['-o csv', 'name,age,closed\nweb,42,\n'],
  ['--fields age,closed', '42\t\n'],
  ['--fields age,closed -o yaml', '- age: 42\n  closed: null\n'],
])('a declared column is a field, be it a getter or missing from every row: %s', async (line, expected) => {
  class Pod {
    name = 'web'
    get age() {
      return 42
    }
    toJSON() {
      return { title: this.name }
    }
  }
  const block = (app) => app.result(() => [new Pod()], { columns: { name: true, age: true, closed: true } })
  expect(await outputOf(block, line)).toBe(expected)
})

test('fields that look like integers keep the typed order', async () => {
  const block = (app) => app.result(() => [{ name: 'web', 200: 5, 404: 1 }])
  expect(await outputOf(block, '--fields name,404,200')).toBe('web\t1\t5\n')
})

test('each result of a chain is a YAML document, in every run', async () => {
  const chained = gli('hub')
    .with(formats())
    .command('one', (one) => one.result(() => ({ id: 1 })))
    .command('two', (two) => two.result(() => ({ id: 2 })))
    .command('both', { chain: ['one', 'two'] })
  for (const _ of [1, 2]) expect((await runApp(chained, 'both -o yaml')).stdout).toBe('id: 1\n---\nid: 2\n')
})

test('under -o json, a hook that comes before the plugin prints to stderr too', async () => {
  const early = gli('hub')
    .pre(({ stdout }) => void stdout.write('log\n'))
    .with(formats())
    .result(() => 1)
  expect(await runApp(early, '-o json')).toMatchObject({ stdout: '1\n', stderr: 'log\n' })
})
