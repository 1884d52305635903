// Follows docs/plugins.md: its plugin is built, tested and packed, and another project installs it.
import { mkdirSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { packages, read, root } from '../test/project.js'
import { attempt, compile, packAll, project, run, tarball } from './outside.js'

const page = read('docs/plugins.md')
const sample = (name) => new RegExp(`^// ${name}\\n(.*?)^\`\`\`$`, 'ms').exec(page)[1]

const SOURCE = sample('gli-secret-files/index.ts')
const MAIN = `${sample('deploy.ts').replace('./gli-secret-files/index.js', 'gli-secret-files')}
  gli('typed').with(secretFiles()).action(({ global }) => {
    const folder: string = global.secretsDir
    // @ts-expect-error the plugin's option has a real type
    const wrong: number = global.secretsDir
  })`
const WITH_OURS = `
  import { gli } from 'gli-ts'
  import { formats, keychain } from 'gli-ts/plugins'
  import { secretFiles } from 'gli-secret-files'
  await gli('all').with(formats()).with(secretFiles()).with(keychain()).flag('token', { mask: true })
    .command('show', (show) => show.result(({ global }) => [{ token: global.token }])).main()`

// The peer range names the release that the page is written for, which the packages may not have reached.
const install = (folder, ...more) =>
  run(folder, ['npm', 'install', '--legacy-peer-deps', ...packages.map(tarball), ...more])

let app: string
beforeAll(() => {
  packAll()
  const plugin = project('plugin', {
    'package.json': /^```json\n(.*?)^```$/ms.exec(page)[1],
    'index.ts': SOURCE,
    'index.test.ts': sample('gli-secret-files/index.test.ts'),
  })
  install(plugin, '--save-dev', 'typescript@5.9', '@types/node@20')
  expect(run(plugin, ['npm', 'test'])).toMatch(/pass 1\b/)
  run(plugin, ['npm', 'pack'])
  expect(run(plugin, ['npm', 'pkg', 'get', 'peerDependencies'])).toContain('^1.2.0')
  app = project('app', { 'main.ts': MAIN, 'all.js': WITH_OURS, 'secrets/token': 'hunter2\n' })
  install(app, join(plugin, 'gli-secret-files-1.0.0.tgz'))
})

test('the packed plugin works in strict TypeScript, with no cast on either side', () => {
  expect(SOURCE + MAIN).not.toMatch(/\bas\b|\bany\b|\w!/)
  compile(app)
  expect(run(app, ['node', 'main.js', '--secrets-dir', 'secrets'])).toBe('7 characters from secret files\n')
})

test("it works beside gli-ts's own plugins after gli build, which leaves the keyring outside", () => {
  symlinkSync(join(root, 'node_modules/esbuild'), join(app, 'node_modules/esbuild'), 'junction')
  const build = attempt(app, [join(app, 'node_modules/.bin/gli'), 'build', 'all.js', '--output', 'built'])
  expect(build).toMatchObject({ status: 0, stderr: expect.not.stringContaining('warning') })
  const moved = project('moved', { 'secrets/token': 'hunter2\n' })
  renameSync(join(app, 'built'), join(moved, 'built'))
  // No bus has this address, so the user's keychain is out of reach.
  const env = { HOME: moved, XDG_RUNTIME_DIR: moved, DBUS_SESSION_BUS_ADDRESS: `unix:path=${moved}/none` }
  const all = (...argv) => attempt(moved, ['node', 'built/all.cjs', ...argv], { env, input: 'abc' })

  expect(all('show', '--secrets-dir', 'secrets', '-o', 'yaml').stdout).toBe('- token: hunter2\n')
  expect(all('secret', 'set', 'token').stderr).toContain('@napi-rs/keyring is not installed')
  mkdirSync(join(moved, 'node_modules'))
  symlinkSync(
    join(root, 'packages/plugins/node_modules/@napi-rs'),
    join(moved, 'node_modules/@napi-rs'),
    'junction',
  )
  expect(all('secret', 'set', 'token')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/keychain: .*bus/i),
  })
})
