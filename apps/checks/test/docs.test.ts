// Type-checks each `ts` block of the docs, and runs each `console` block.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import ts from 'typescript'
import { afterAll, expect, test } from 'vitest'
import { packages, pages, read, root } from './project.js'

/** The day that transcripts show for today. */
const SHOWN_DATE = '2026-12-21'
const COMMANDS = { todo: 'apps/todo/dist/bin.js', gli: 'packages/cli/bin/gli.js' }
const COMPILER = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.NodeNext,
}

const blocks = (page, language) =>
  Array.from(read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms')), ([, code]) => code)

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'gli-docs-')))
const homeOf = (page) => join(scratch, page.replaceAll('/', '-'))
afterAll(() => rmSync(scratch, { recursive: true }))

function save(path, text, mode?) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text, { mode })
  return path
}

symlinkSync(join(root, 'apps/checks/node_modules'), join(scratch, 'node_modules'), 'junction')
save(join(scratch, 'package.json'), '{ "type": "module" }')
for (const [name, script] of Object.entries(COMMANDS)) {
  save(join(scratch, 'bin', name), `#!/bin/sh\nexec node '${join(root, script)}' "$@"\n`, 0o755)
}

// A block that opens with a file name is saved under it, with its build, for the page's other blocks to use.
const samples = pages.flatMap((page) =>
  blocks(page, 'ts').map((code, index) => {
    const name = /^\/\/ ([\w./-]+)\.ts\n/.exec(code)?.[1]
    const path = join(homeOf(page), name ?? `.sample-${index}`)
    if (name) save(`${path}.js`, ts.transpile(code, { ...COMPILER, module: ts.ModuleKind.ESNext }))
    return save(`${path}.ts`, code)
  }),
)

test('every code sample compiles', () => {
  const program = ts.createProgram(samples, {
    ...COMPILER,
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
  })
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => scratch, getNewLine: () => '\n' }
  expect(samples.length).toBeGreaterThan(20)
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('')
})

test.each(pages.filter((page) => blocks(page, 'console').length > 0))(
  'the transcripts of %s are true',
  (page) => {
    const home = homeOf(page)
    const transcript = blocks(page, 'console').join('')
    const script = Array.from(
      transcript.matchAll(/^\$ (.*)$/gm),
      // The prompt is printed without disturbing `$?`.
      ([prompt, line]) =>
        `status=$?; printf '%s\\n' '${prompt.replaceAll("'", `'\\''`)}'; (exit $status)\n${line}\n`,
    )
    mkdirSync(home, { recursive: true })
    const PATH = [join(scratch, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter)
    const { stdout } = spawnSync('bash', ['--norc', '-c', `exec 2>&1\n${script.join('')}`], {
      cwd: home,
      env: { HOME: home, PATH, TZ: 'UTC' },
      encoding: 'utf8',
    })
    const today = new Date().toISOString().slice(0, 10)
    expect(stdout.replaceAll(home, '~').replaceAll(today, SHOWN_DATE)).toBe(transcript)
  },
)

test.each(packages)('%s has a README with an example', (folder) => {
  expect(read(folder, 'README.md')).toMatch(/^```(ts|console)$/m)
})
