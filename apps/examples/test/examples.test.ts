import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gunzipSync } from 'node:zlib'
import { afterAll, expect, onTestFinished, test } from 'vitest'

const home = realpathSync(mkdtempSync(join(tmpdir(), 'examples-')))
afterAll(() => rmSync(home, { recursive: true }))

function run(line) {
  const [name, ...argv] = line.split(' ')
  const script = fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url))
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      [script, ...argv],
      { cwd: home, env: { HOME: home } },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  )
}

test.each([
  ['git remote', 'origin\n'],
  ['git remote -v', 'origin https://example.com/repo.git\n'],
  ['git remote add -ft main up u', 'adding up at u, tracking main\nfetching up\n'],
  ['git stash', 'saved: WIP\n'],
  ['git stash -m x', 'saved: x\n'],
  ['git stash pop', 'restored stash 0\n'],
  ['sum 1 -2.5 010', '8.5\n'],
  ['sum 0.1 0.2 -d 2', '0.30\n'],
  ['greet/bin french -n Paris', 'Bonjour, Paris\n'],
])('%s', async (line, stdout) => {
  expect(await run(line)).toEqual({ code: 0, stdout, stderr: '' })
})

test.each([
  ['git remote ad x', "Did you mean 'add'?"],
  ['sum 1 two', "invalid value 'two' for number"],
  ['download nowhere', 'expected a URL'],
  ['download -t soon http://127.0.0.1/', 'expected a duration'],
])('%s is refused', async (line, message) => {
  expect(await run(line)).toEqual({ code: 64, stdout: '', stderr: expect.stringContaining(message) })
})

test('download saves what a server sends', async () => {
  const server = createServer((request, response) => {
    response.writeHead(request.url === '/page.txt' ? 200 : 404).end(request.headers.word)
  })
  onTestFinished(() => void server.close())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${server.address().port}`
  expect(await run(`download ${origin}/page.txt -t 2m -H word=fern`)).toMatchObject({ code: 0 })
  expect(readFileSync(join(home, 'page.txt'), 'utf8')).toBe('fern')
  expect(await run(`download ${origin}/gone`)).toEqual({
    code: 2,
    stdout: '',
    stderr: 'error: the server answered 404\n',
  })
})

test('db-backup compresses unless told not to', async () => {
  writeFileSync(join(home, 'db'), 'rows')
  await run('db-backup db')
  await run('db-backup db --no-gzip')
  expect(String(gunzipSync(readFileSync(join(home, 'db.bak.gz'))))).toBe('rows')
  expect(readFileSync(join(home, 'db.bak'), 'utf8')).toBe('rows')
  expect(await run('db-backup db')).toMatchObject({ code: 1 })
  expect(await run('db-backup db -f')).toMatchObject({ code: 0 })
})

test("greet takes up a user's plugin", async () => {
  mkdirSync(join(home, '.greet/plugins'), { recursive: true })
  writeFileSync(
    join(home, '.greet/plugins/dutch.mjs'),
    "export default (app) => app.command('dutch', (c) => c.action(() => {}))",
  )
  expect((await run('greet/bin help -c')).stdout).toBe('dutch\nenglish\nfrench\nhelp\n')
})
