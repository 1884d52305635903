import { once } from 'node:events'
import { expect, test } from 'vitest'
import { userOf } from './programs.js'

const FILES = {
  'public/index.html': '<h1>Home</h1>',
  'secret.txt': 'not served',
  '.env': 'PORT=3000\nSITE_SERVE_CORS=no # for now\n',
  'site.yml': 'redirects:\n  - { from: /old, to: /, status: 301 }\nheaders:\n  x-site: dev\n',
  'site.demo.yml': 'commands:\n  serve:\n    host: true\n    port: 80\n',
  'my docs/site.json': '{ "commands": { "serve": { "port": 4000 } } }',
  'my docs/site.demo.yml': 'commands:\n  serve:\n    port: 4001\n',
  'broken/site.yml': 'headers: {}\nredirects:\n  - from: old\n    to: /\n',
}
const site = () => userOf('site/bin', FILES)

test.each([
  ['-n', '~/public at http://127.0.0.1:8080/ with CORS'],
  ['dev -n dist -p 81', '~/dist at http://127.0.0.1:81/ with CORS'],
  ['-n --no-cors', '~/public at http://127.0.0.1:8080/'],
  ['-n --host', '~/public at http://0.0.0.0:8080/'],
  ['--host -n --cors', '~/public at http://0.0.0.0:8080/ with CORS'],
  ['-n --host 127.0.0.2', '~/public at http://127.0.0.2:8080/'],
  ['-n --host=127.0.0.2 dist', '~/dist at http://127.0.0.2:8080/'],
  ['--host serve -n', '~/public at http://0.0.0.0:8080/'],
  ['-n --dotenv .env', '~/public at http://127.0.0.1:3000/'],
  ['-n --dotenv .env -p 1', '~/public at http://127.0.0.1:1/'],
  ['-n --profile demo', '~/public at http://0.0.0.0:80/'],
  [['-C', 'my docs', '-n'], '~/my docs/public at http://127.0.0.1:4000/ with CORS'],
  [['-n', 'out', '--profile=demo', '-C', 'my docs'], '~/my docs/out at http://127.0.0.1:4001/ with CORS'],
  ['-v', 'site/2.1.0'],
  ['redirects', '/old\t/\t301'],
  ['config get headers.x-site', 'dev'],
])('site %s', async (line, printed) => {
  expect(await site().run(line)).toEqual({ code: 0, stdout: `${printed}\n`, stderr: '' })
})

test('a variable can name the profile and the file of variables, and wins over that file', async () => {
  const env = { SITE_PROFILE: 'demo', SITE_DOTENV: '.env', SITE_SERVE_CORS: 'yes' }
  expect((await site().run('-n', env)).stdout).toBe('~/public at http://0.0.0.0:3000/ with CORS\n')
})

test.each([
  ['-C nowhere -n', 64, /nowhere.*no such folder/],
  ['--profile ../x -n', 64, /invalid value '..\/x' for --profile/],
  ['--profile none -n', 78, /site\.none\.yml/],
  ['-C broken -n', 78, /site\.yml:3: .*redirects.*from/],
  ['config set headers=1', 64, /headers/],
])('site %s is refused', async (line, code, message) => {
  expect(await site().run(line)).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) })
})

test("the app's help shows the options of serve", async () => {
  const { stdout } = await site().run('--help')
  for (const shown of ['--host [ADDRESS]', '--[no-]cors', '-v, --version', '-C, --cwd=DIR', 'SETTINGS']) {
    expect(stdout).toContain(shown)
  }
})

test('it serves files with its settings, and nothing outside its folder, until it is stopped', async () => {
  const { start, run } = site()
  expect(await run('config set headers.x-build=7')).toMatchObject({ code: 0 })
  const server = start('-p 0')
  const [origin] = /http:\S+/.exec(await once(server.stdout, 'data'))
  const get = (path) => fetch(origin + path, { redirect: 'manual' })

  const page = await get('')
  expect(await page.text()).toBe('<h1>Home</h1>')
  expect(Object.fromEntries(page.headers)).toMatchObject({
    'content-type': 'text/html',
    'access-control-allow-origin': '*',
    'x-site': 'dev',
    'x-build': '7',
  })
  expect((await get('old')).status).toBe(301)
  for (const path of ['missing', '..%2Fsecret.txt', '%']) expect((await get(path)).status).toBe(404)

  server.kill('SIGTERM')
  expect(await once(server, 'close')).toEqual([null, 'SIGTERM'])
})
