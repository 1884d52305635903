// Makes the root a package of its own, which is what an install from git gets: every package's build, side by side
// in `dist`. It runs after a plain `npm install`, so it cannot count on pnpm or on the workspace's links.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Each after those that it imports. */
const FOLDERS = [
  'tokenizer',
  'tree',
  'help',
  'table',
  'lock',
  'config',
  'completion',
  'mcp',
  'gli',
  'plugins',
  'build',
  'cli',
]

const root = fileURLToPath(new URL('..', import.meta.url))

// Package managers also run `prepare` when they install the checkout's own dependencies, which needs no build.
const { INIT_CWD, npm_command: command = '' } = process.env
if (INIT_CWD && join(INIT_CWD, '/').startsWith(root) && !/^(pack|publish|link|run)/.test(command))
  process.exit()

rmSync(join(root, 'dist'), { recursive: true, force: true })
for (const folder of FOLDERS) {
  const source = join(root, 'packages', folder)
  linkSiblings(source)
  // `npm pack` prints the tarball's name on stdout, and scripts read it there.
  execFileSync(process.execPath, [join(root, 'scripts/build.mjs'), source], { stdio: ['ignore', 2, 2] })
  mkdirSync(join(root, 'dist', folder), { recursive: true })
  for (const file of readdirSync(join(source, 'dist'))) {
    // The root's `imports` field maps `#help` and its like.
    const text = readFileSync(join(source, 'dist', file), 'utf8').replace(
      /(from\s*|import\s*\(?\s*)(["'])@gli-ts\//g,
      '$1$2#',
    )
    writeFileSync(join(root, 'dist', folder, file), text)
  }
}
// `gli build` looks for the notices of embedded packages at a package's top.
const NOTICES = 'THIRD-PARTY-LICENSES.txt'
const notices = FOLDERS.map((folder) => join(root, 'packages', folder, NOTICES)).filter(existsSync)
writeFileSync(join(root, NOTICES), [...new Set(notices.map((file) => readFileSync(file, 'utf8')))].join('\n'))

/**
 * @param {string} source
 * @returns {void}
 */
function linkSiblings(source) {
  const manifest = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'))
  const dependencies = { ...manifest.dependencies, ...manifest.peerDependencies }
  for (const name of Object.keys(dependencies).filter((name) =>
    dependencies[name].startsWith('workspace:'),
  )) {
    const link = join(source, 'node_modules', name)
    if (existsSync(link)) continue
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(
      join(root, 'packages', name === 'gli-ts' ? 'gli' : name.replace('@gli-ts/', '')),
      link,
      'junction',
    )
  }
}
