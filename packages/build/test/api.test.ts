import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as api from '@gli-ts/build'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'

function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gli-build-')))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return folder
}

function outputOf(file) {
  const env = { NODE_DISABLE_COMPILE_CACHE: '1' }
  const { status, stdout, stderr } = spawnSync(process.execPath, [file], { env, encoding: 'utf8' })
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  return stdout
}

test('the exports', () => {
  expect(Object.keys(api).sort()).toEqual(['BuildError', 'TARGETS', 'build'])
})

test('any script can be built, and a dry run only tells what would be', async () => {
  const cwd = folderWith({ 'tool.ts': 'console.log(1 as number, import.meta.dirname.length > 0)' })
  const planned = await api.build({ cwd, entry: 'tool.ts', dryRun: true })
  expect(existsSync(join(cwd, 'dist'))).toBe(false)
  expect(await api.build({ cwd, entry: 'tool.ts' })).toEqual(planned)
  expect(planned).toMatchObject({
    programs: [join(cwd, 'dist/tool.cjs')],
    wholePackages: [],
    warnings: [expect.stringMatching(/^tool\.ts:1: /)],
  })
  expect(outputOf(planned.programs[0])).toBe('1 true\n')
})

test.each([
  [{ entry: 'gone.js' }, 'there is no file gone.js'],
  [{ include: ['gone'] }, 'there is no gone to include'],
  [{ targets: ['win-x64'] }, 'add --exe'],
  [{ exe: true, targets: ['plan9'] }, "unknown target 'plan9'; choose from linux-x64"],
  [{ exe: true, nodes: ['a.js'] }, 'a.js is not a Node binary'],
  [{ exe: true, nodes: ['gone'] }, 'there is no file gone'],
])('%j is refused', async (options, message) => {
  const failure = api.build({ cwd: folderWith({ 'a.js': '' }), entry: 'a.js', dryRun: true, ...options })
  await expect(failure).rejects.toThrow(api.BuildError)
  await expect(failure).rejects.toThrow(message)
})

/** What the build looks for in code, what it writes into it, and what esbuild does. */
const CODE = [
  ...[
    `require('./base')`,
    'const require = createRequire(import.meta.url)',
    'require.main',
    '__dirname',
    '__filename',
  ],
  ...[
    'import.meta.url',
    `new URL('./data.txt', import.meta.url)`,
    `import('./lazy.mjs')`,
    `.commandsFrom('.')`,
  ],
  ...[
    '\nexport * from "x";\n',
    '\n    export * from "x";\n',
    '\nexport {\n  a\n};\n',
    '\nimport { a } from "./a.js";\n',
  ],
  ...[
    '\nexport default a;',
    '\n__name(a, "a");\n',
    '/* @__PURE__ */ __name(',
    '\n// lazy.mjs\n',
    '= __esm({\n  async "a"()',
  ],
  ...[
    '__gli',
    '__gli_meta',
    '__gli0',
    'gli:shipped/',
    '#!',
    '"use strict";',
    '@license',
    '//# sourceMappingURL=x',
    '</script>',
  ],
  ...[
    '$&',
    '$1',
    '${',
    '`',
    '"',
    "'",
    '\\',
    '/',
    '*/',
    '//',
    '\n',
    '\r\n',
    '\t',
    '\0',
    '\u2028',
    '\ud800',
    'é',
    '日本',
    '😀',
  ],
]

const texts = fc
  .array(
    fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...CODE) }, fc.string({ unit: 'binary', maxLength: 4 })),
    {
      maxLength: 6,
    },
  )
  .map((pieces) => pieces.join(''))

/** Code that holds a text in each kind of literal and comment, and prints what the literals are. */
function holding(text) {
  const whole = text.toWellFormed()
  const template = whole.replace(/[\\`$]/g, '\\$&')
  const pattern = new RegExp(whole.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).source
  const comment = whole.replaceAll('*/', '* /').replaceAll('sourceMappingURL', 'source')
  return `/* ${comment} */ /*! ${comment} */ // ${comment.replace(/[\n\r\u2028\u2029]/g, ' ')}
    console.log(JSON.stringify([${JSON.stringify(text)}, \`${template}\`, \`${template}\${1}${template}\`,
      String.raw\`${template}\`, /${pattern}/.source]));\n`
}

test('any text in a string, template, comment or regular expression is the same once built', async () => {
  const cwd = folderWith({ 'data.txt': 'data' })
  const save = (name, code) => writeFileSync(join(cwd, name), code)
  const read = `console.log(process.getBuiltinModule('fs').readFileSync(new URL('data.txt', import.meta.url), 'utf8'));`
  // One build takes many texts, each in an entry, a lazy module and a CommonJS module, all of which are rewritten.
  const property = fc.asyncProperty(
    fc.array(texts, { minLength: 1, maxLength: 100, size: 'max' }),
    async (many) => {
      const code = many.map(holding).join('')
      save('main.mjs', `import './old.cjs'; ${code} ${read} await import('./lazy.mjs')`)
      save(
        'lazy.mjs',
        `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);
      ${code} require('./old.cjs'); ${read} export * from 'node:os'`,
      )
      save('old.cjs', `${code} console.log(require('fs').readFileSync(__dirname + '/data.txt', 'utf8'))`)
      const { programs, warnings } = await api.build({ cwd, entry: 'main.mjs' })
      expect(warnings).toEqual([])
      expect(outputOf(programs[0])).toBe(outputOf(join(cwd, 'main.mjs')))
    },
  )
  const { PROPERTY_RUNS = 400, PROPERTY_SEED = 1 } = process.env
  await fc.assert(property, { numRuns: Math.ceil(Number(PROPERTY_RUNS) / 50), seed: Number(PROPERTY_SEED) })
})
