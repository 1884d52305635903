import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { root } from '../test/project.js'
import { attempt, builtTodo, project, run } from './outside.js'

const scripts = { installed: join(root, 'apps/todo/dist/bin.js') }
beforeAll(() => {
  scripts.built = join(builtTodo('built'), 'bin.cjs')
})

const envOf = (home) => ({
  HOME: home,
  XDG_CONFIG_HOME: home,
  XDG_CACHE_HOME: home,
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
})

describe.each([
  // The oldest Node 22 that `engines` admits.
  ['node@22.13.0', ['node'], /^v22\.13\./],
  ['node@22', ['node'], /^v22\./],
  ['node@24', ['node'], /^v24\./],
  ['bun@1', ['bun'], /^1\./],
  ['deno@2', ['deno', 'run', '--allow-all'], /^deno 2\./],
])('on %s', (spec, [name, ...flags], version) => {
  let runtime: string
  beforeAll(() => {
    const folder = project(spec)
    run(folder, ['npm', 'install', spec])
    runtime = join(folder, 'node_modules/.bin', name)
    expect(run(folder, [runtime, '--version'], { env: envOf(folder) })).toMatch(version)
  })

  test.each(['installed', 'built'])('the todo app runs, %s', (form) => {
    const home = project(`${spec}-${form}`)
    const env = envOf(home)
    const program = [runtime, ...flags, scripts[form]]
    const todo = (...argv) => run(home, [...program, ...argv], { env })

    todo('config', 'set', 'filename=tasks.txt')
    todo('new', 'Water the ferns +garden', '-p', 'high')
    run(home, [...program, 'new', '-'], { env, input: '水をやる\n' })
    todo('done', '2')
    expect(todo('list')).toMatch(/^1 \(A\) \S+ Water the ferns \+garden\n$/)
    expect(readFileSync(join(home, 'tasks.txt'), 'utf8')).toMatch(/\nx .* 水をやる\n$/)
    expect(todo('list', '--format', 'yaml', '--fields', 'number')).toBe('- number: 1\n')
    expect(todo('help', 'list')).toContain('List the +projects in use')
    expect(attempt(home, [...program, 'lsit'], { env })).toMatchObject({ status: 64, stdout: '' })
  })

  test.runIf(name === 'node')('a cache from another Node is replaced, and the new one is used', () => {
    const homes = ['ours', 'theirs'].map((owner) => project(`${spec}-${owner}`))
    const help = (node, home) => run(home, [node, scripts.built, '--help'], { env: envOf(home) })
    const page = help(process.execPath, homes[0])
    help(runtime, homes[1])
    const [ours, theirs] = homes.map((home) => join(home, 'gli-ts', readdirSync(join(home, 'gli-ts'))[0]))
    const written = () => statSync(join(theirs, 'main.js.cache')).ctimeMs

    // The Node that runs this test may be of the same version.
    const isOther = run(root, [runtime, '--version']).trim() !== process.version
    cpSync(ours, theirs, { recursive: true })
    const copied = written()
    expect(help(runtime, homes[1])).toBe(page)
    const replaced = written()
    expect(replaced !== copied).toBe(isOther)
    expect(help(runtime, homes[1])).toBe(page)
    expect(written()).toBe(replaced)
  })
})
