// A release's files, taken from git history and built on its own packages or on others.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import { buildSync } from 'esbuild'
import { filesIn, link, manifest, newFolder, read, root, save } from './files.js'

const HERE = join(root, 'apps/release')

/** The folder of each package of a checkout, by its name. */
export const packagesOf = (checkout) =>
  Object.fromEntries(
    readdirSync(join(checkout, 'packages'))
      .map((name) => join(checkout, 'packages', name))
      .filter((folder) => existsSync(join(folder, 'package.json')))
      .map((folder) => [manifest(folder).name, folder]),
  )

/** The source file behind each name that users can import from a checkout's packages. */
export const entriesOf = (checkout) =>
  Object.entries(packagesOf(checkout)).flatMap(([name, folder]) =>
    Object.entries(manifest(folder).exports)
      .filter(([, target]) => target.default)
      .map(([path, target]) => ({
        specifier: join(name, path),
        folder,
        source: sourceOf(checkout, folder, basename(target.default, '.js')),
      })),
  )

/** An entry that only exports another package has no source of its own. */
function sourceOf(checkout, folder, entry) {
  const other =
    existsSync(join(folder, 'build.json')) && JSON.parse(read(folder, 'build.json')).forward?.[entry]
  return other ? join(packagesOf(checkout)[other], 'src/index.ts') : join(folder, 'src', `${entry}.ts`)
}

/** The release as it was, so that it can store files and print scripts. */
export function asReleased(release) {
  const checkout = extract(release)
  const packages = packagesOf(checkout)
  install(checkout, packages)
  if (existsSync(join(checkout, 'scripts/build.mjs'))) buildByOwnScript(checkout, packages)
  else buildPlainly(checkout, packages)
  return checkout
}

/** A package may copy a sibling's build into its own, so each comes after those that it depends on. */
function buildByOwnScript(checkout, packages) {
  const withNeeds = (name) => {
    const { dependencies, peerDependencies } = manifest(packages[name])
    const needs = Object.keys({ ...dependencies, ...(name !== 'gli-ts' && peerDependencies) })
    return [...needs.filter((each) => each in packages).flatMap(withNeeds), packages[name]]
  }
  const folders = new Set(Object.keys(packages).flatMap(withNeeds))
  execFileSync(process.execPath, ['scripts/build.mjs', '--quick', ...folders], { cwd: checkout })
}

function buildPlainly(checkout, packages) {
  const entries = entriesOf(checkout)
  for (const folder of Object.values(packages)) {
    const sources = entries.filter((entry) => entry.folder === folder).map(({ source }) => source)
    build(folder, sources.length > 0 ? sources : programOf(folder))
  }
}

/** What was written against the release, with `packages` installed in place of its own. */
export function upgraded(release, packages = packagesOf(root)) {
  const checkout = extract(release)
  // Without these, an import can reach the released code neither by path nor by a package's own name.
  for (const folder of Object.values(packagesOf(checkout))) {
    for (const name of ['src', 'package.json']) rmSync(join(folder, name), { recursive: true })
  }
  install(checkout, packages)
  return checkout
}

function extract({ version, commit }) {
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root }).status !== 0) {
    throw new Error(
      `Release ${version} is commit ${commit}, which this checkout's git history lacks. ` +
        "In a shallow clone, run 'git fetch --unshallow'.",
    )
  }
  const checkout = newFolder()
  const archive = join(checkout, 'release.tar')
  execFileSync('git', ['archive', '--output', archive, commit], { cwd: root })
  execFileSync('tar', ['-xf', archive], { cwd: checkout })
  save(join(checkout, 'package.json'), '{ "type": "module" }')
  return checkout
}

function install(checkout, packages) {
  const modules = join(checkout, 'node_modules')
  for (const [name, folder] of Object.entries(packages)) link(folder, join(modules, name))
  for (const name of ['vitest', 'esbuild', '@types/node'])
    link(join(root, 'node_modules', name), join(modules, name))
  for (const [name, range] of Object.entries(manifest(HERE).devDependencies)) {
    if (!range.startsWith('workspace:')) link(join(HERE, 'node_modules', name), join(modules, name))
  }
  const [todo, examples] = [join(checkout, 'apps/todo'), join(checkout, 'apps/examples')]
  link(modules, join(todo, 'node_modules'))
  build(todo, programOf(todo))
  build(examples, filesIn(join(examples, 'src'), /\.ts$/), { bundle: false, splitting: false })
}

const programOf = (folder) => ['app.ts', 'bin.ts'].map((name) => join(folder, 'src', name))

function build(folder, sources, options = {}) {
  buildSync({
    absWorkingDir: folder,
    entryPoints: sources.map((source) => relative(folder, source)),
    outbase: 'src',
    outdir: 'dist',
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    logLevel: 'error',
    ...options,
  })
}
