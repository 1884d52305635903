// Executables for other systems. Node comes from a mirror on loopback, never from its default address.
import { execFileSync, spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { createTar } from 'nanotar'
import { expect, onTestFinished, test } from 'vitest'
import { filesIn, installed, printed, runIn } from '../test/built.js'
import { folderWith, gliIn, moduleOf, projectWith } from '../test/fixtures.js'
import { nodeFromNpm } from './node-from-npm.js'

const { version } = process
const ARM_LIBRARIES = '/usr/aarch64-linux-gnu'
const lacks = (tool) => spawnSync(tool, ['--version']).status !== 0
const lacksTools =
  !process.env.REQUIRE_TOOLS && (lacks('wine') || lacks('qemu-aarch64') || !existsSync(ARM_LIBRARIES))

const APP = {
  ...installed('whole', {
    'index.js': `exports.word = require('fs').readFileSync(__dirname + '/a.txt')`,
    'a.txt': 'on',
  }),
  'src/hello.txt': 'Hello',
  'src/bin.ts': moduleOf(`import { readFileSync } from 'node:fs'
    await gli('app').command('greet', (c) => c.action(async () => {
      const hello = readFileSync(new URL('./hello.txt', import.meta.url))
      console.log(\`\${hello} \${(await import('whole')).word} \${process.platform} \${process.arch}\`)
    })).main()`),
}

const sha256 = (content) => createHash('sha256').update(content).digest('hex')
const sumsOf = (files) => [...files].map(([name, content]) => `${sha256(content)}  ${name}\n`).join('')

/** A release's file for a target, by its name on a mirror. */
function release(target, binary) {
  if (target.startsWith('win')) return [`${target}/node.exe`, binary]
  const top = `node-${version}-${target}`
  return [`${top}.tar.gz`, gzipSync(createTar([{ name: `${top}/bin/node`, data: binary }]), { level: 1 })]
}

async function mirrorOf(releases) {
  const files = new Map([...releases, ['SHASUMS256.txt', sumsOf(releases)]])
  const asked = []
  const server = createServer(({ url }, response) => {
    const name = url.replace(`/dist/${version}/`, '')
    asked.push(name)
    // A build blocks this process for longer than a connection is kept.
    response.writeHead(files.has(name) ? 200 : 404, { connection: 'close' }).end(files.get(name))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const env = { NODEJS_ORG_MIRROR: `http://127.0.0.1:${server.address().port}/dist`, HOME: folderWith() }
  return { files, asked, env }
}

/** Runs a Windows program in a Windows of its own. Node cannot use a Unix pipe there, so its streams are files. */
function underWine(command) {
  const home = folderWith({ stdin: '' })
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    WINEPREFIX: join(home, 'prefix'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree=;mshtml=',
  }
  const stdio = [
    openSync(join(home, 'stdin'), 'r'),
    ...['stdout', 'stderr'].map((name) => openSync(join(home, name), 'w')),
  ]
  try {
    execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' })
    const { status } = spawnSync('wine', command, { env, stdio, cwd: home })
    const [stdout, stderr] = ['stdout', 'stderr'].map((name) => readFileSync(join(home, name), 'utf8'))
    return { status, stdout, stderr }
  } finally {
    for (const flag of ['-k', '-w']) spawnSync('wineserver', [flag], { env })
    for (const descriptor of stdio) closeSync(descriptor)
  }
}

test.skipIf(lacksTools)(
  'one file is made for each target, and runs there',
  { timeout: 900_000 },
  async () => {
    const targets = ['linux-arm64', 'win-x64', 'darwin-arm64']
    const [arm, windows, mac] = targets.map((target) => nodeFromNpm(target))
    const { asked, env } = await mirrorOf([
      release('linux-arm64', readFileSync(arm)),
      release('win-x64', readFileSync(windows)),
    ])
    const project = projectWith(APP)
    const dist = join(project, 'dist')

    const built = await gliIn(
      project,
      ['build', 'src/bin.ts', '--exe', '--target', targets.join(), '--node', mac],
      env,
    )
    const names = ['app-linux-arm64', 'app-win-x64.exe', 'app-darwin-arm64']
    expect(built).toEqual({
      exitCode: 0,
      stdout: expect.stringContaining(names.map((name) => `Built dist/${name}\n`).join('')),
      stderr: expect.stringMatching(/^warning: macOS will not run app-darwin-arm64 until it is signed.*\n$/),
    })
    expect(filesIn(dist)).toEqual([...names, 'SHA256SUMS'].sort())
    expect(runIn(dist, ['sha256sum', '--check', 'SHA256SUMS'], process.env)).toEqual(
      printed(names.map((name) => `${name}: OK\n`).join('')),
    )
    const underQemu = () =>
      runIn(dist, ['qemu-aarch64', '-L', ARM_LIBRARIES, names[0], 'greet'], {
        PATH: process.env.PATH,
        HOME: env.HOME,
      })
    expect(underQemu()).toEqual(printed('Hello on linux arm64\n'))
    expect(underWine([join(dist, names[1]), 'greet'])).toEqual(printed('Hello on win32 x64\n'))

    // The cache serves the next build, unless it is damaged.
    const cached = join(env.HOME, '.cache/gli-ts/node', version, 'win-x64/node.exe')
    writeFileSync(cached, 'damaged')
    asked.length = 0
    expect(
      (await gliIn(project, 'build src/bin.ts --exe --target linux-arm64 --target win-x64', env)).exitCode,
    ).toBe(0)
    expect(asked).toEqual(['SHASUMS256.txt', 'win-x64/node.exe'])

    const other = await gliIn(project, ['build', 'src/bin.ts', '--exe', '--node', windows], env)
    expect(other.stderr).toContain('is a Node for win-x64; add --target win-x64')
  },
)

test('a download that fails, or is not what the sums list, ends the build and is not kept', async () => {
  const { files, asked, env } = await mirrorOf([
    release('win-x64', 'real'),
    release('linux-x64', Buffer.from('real')),
  ])
  files.set('win-x64/node.exe', 'changed').delete(`node-${version}-linux-x64.tar.gz`)
  const project = projectWith({ 'bin.ts': '' })
  for (const [target, message] of [
    ['win-x64', 'does not have the SHA-256 sum that SHASUMS256.txt lists'],
    ['linux-x64', 'the server answered 404; set NODEJS_ORG_MIRROR'],
    ['win-arm64', 'does not list win-arm64/node.exe'],
  ]) {
    expect(await gliIn(project, `build bin.ts --exe --target ${target}`, env)).toEqual({
      exitCode: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  }
  expect([filesIn(env.HOME), existsSync(join(project, 'dist'))]).toEqual([[], false])

  asked.length = 0
  const planned = await gliIn(project, '-n build bin.ts --exe --target win-x64', env)
  expect([planned.stdout, asked]).toEqual([
    'would write dist/bin-win-x64.exe\nwould write dist/SHA256SUMS\n',
    [],
  ])
})
