import { buffer } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { userOf } from './programs.js'

const CONFIG = `aliases:
  web: run nginx -p 80 443 -e "GREETING=good day"
  again: again
commands:
  pull:
    platform: linux/arm64
  export:
    env:
      LANG: C
`
const crate = (config = CONFIG) => userOf('crate/bin', { '.crate.yml': config })

test.each([
  ['run redis', 'podman run redis:latest'],
  ['run -e A=1 -e HOSTS=a,b -e Q=x=y db:16', 'podman run --env=A=1 --env=HOSTS=a,b --env=Q=x=y db:16'],
  ['run web:1 -p 80 443 -m 2g', 'podman run --memory=2048m --publish=80:80 --publish=443:443 web:1'],
  ['run web:1 -p 80 -- ls -p --help -- x', 'podman run --publish=80:80 web:1 ls -p --help -- x'],
  ['exec -w /srv -it web ls -e', 'podman exec --workdir=/srv -it web ls -e'],
  ['exec --user=root -e A=1 web id', 'podman exec --user=root -e A=1 web id'],
  ['run --pull db:16 --engine docker', 'docker pull --platform=linux/arm64 db:16\ndocker run db:16'],
  ['web -- sh', "podman run '--env=GREETING=good day' --publish=80:80 --publish=443:443 nginx:latest sh"],
])('crate %s', async (line, printed) => {
  expect(await crate().run(line)).toEqual({ code: 0, stdout: `${printed}\n`, stderr: '' })
})

test.each([
  ['run db -e NAME', 64, /'NAME'.*KEY=VALUE/i],
  ['run db -m lots', 64, /expected a size/],
  ['run -p 80 db', 64, /'image' is missing/],
  ['run -- ls', 64, /image/],
  ['run db -it', 64, /unknown option '-i'/],
  ['again', 78, /\.crate\.yml:3: .*again/],
])('crate %s is refused', async (line, code, message) => {
  expect(await crate().run(line)).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) })
})

test.each([
  ['on the line', 'run db:1 --mem 1g', ''],
  ['in the file', 'run db:1', 'commands:\n  run:\n    mem: 1g\n'],
])('the former name of --memory works %s, and warns', async (_, line, config) => {
  expect(await crate(config).run(line)).toEqual({
    code: 0,
    stdout: 'podman run --memory=1024m db:1\n',
    stderr: expect.stringMatching(/^warning: .*\bmem\b.*memory.*\n$/),
  })
})

test('help lists the aliases, and each shared group under its heading', async () => {
  const { run } = crate()
  expect((await run('help')).stdout).toMatch(/ALIASES.*web +- run nginx/s)
  const { stdout } = await run('help run')
  expect(stdout).toMatch(/ENVIRONMENT\n +-e, --env=KEY=VALUE/)
  expect(stdout).toMatch(/LIMITS\n +--cpus/)
  expect(stdout).not.toMatch(/--mem\b/)
})

test('an alias that a user sets works at once', async () => {
  const { run } = crate()
  await run(['config', 'set', 'aliases.shell=exec -it'])
  expect((await run('shell web sh')).stdout).toBe('podman exec -it web sh\n')
})

test('export writes bytes', async () => {
  const bytes = await buffer(crate().start('export db --cpus 1.5').stdout)
  expect(JSON.parse(gunzipSync(bytes))).toEqual({ image: 'db:latest', env: { LANG: 'C' }, cpus: 1.5 })
})
