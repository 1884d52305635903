// Code that a bundle could change the meaning of. It either runs as from the source, or draws a warning.
import { expect, test } from 'vitest'
import { printed, sameAsSource, shipped } from './built.js'

test('TypeScript is built in place of what an earlier compilation left beside it', async () => {
  const { app } = await shipped({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
    'src/bin.ts': `import { a } from './a.js'; import { b } from '~/b.js'; import { plain } from './plain.js'
      console.log(a, b, (await import('./lazy.mjs')).lazy, plain)`,
    'src/a.ts': `export const a: string = 'new'`,
    'src/a.js': `export const a = 'old'`,
    'src/b.ts': `export const b: string = 'new'`,
    'src/b.js': `export const b = 'old'`,
    'src/lazy.mts': `export const lazy: string = 'new'`,
    'src/lazy.mjs': `export const lazy = 'old'`,
    'src/plain.js': `export const plain = 'plain'`,
  })
  expect(app()).toEqual(printed('new new new plain\n'))
})

test("a function's text runs alone, though another module has the names that it declares", async () => {
  await sameAsSource({
    'src/other.js': 'export const add = () => 0; export function twice() {}; export class Sum {}',
    'src/bin.js': `import * as other from './other.js'
      function work() {
        const add = (a, b) => a + b; function twice(n) { return add(n, n) }; class Sum {}
        return [twice(2), add.name, twice.name, Sum.name]
      }
      console.log(Object.keys(other).sort(), (await import('node:vm')).runInThisContext(\`(\${work})()\`))`,
  })
})

test('a script without an extension comes with its imports', async () => {
  await sameAsSource({
    'src/tool': `#!/usr/bin/env node\nimport word from './word.js'; console.log(word)`,
    'src/word.js': `export default 'word'`,
    'src/bin.js': `import { execFileSync } from 'node:child_process'
      execFileSync(process.execPath, [import.meta.dirname + '/tool'], { stdio: 'inherit' })`,
  })
})

test('an import that fails exits as the handler of that says', async () => {
  await sameAsSource({
    'src/handler.js': `process.on('uncaughtException', (error) => console.log(error.message))`,
    'src/bad.js': `throw new Error('failed')`,
    'src/bin.js': `import './handler.js'; import './bad.js'`,
  })
})

const OTHERS = {
  'src/slow.js': 'export const slow = await Promise.resolve(1)',
  'src/acts.js': `process.env.SET = 'set'`,
  'src/declares.js': 'export const one = 1',
  'src/after.js': `import './slow.js'; console.log('after')`,
  'src/self-test.cjs': `if (!module.parent) console.log('self-test')`,
  'src/passes.cjs': 'console.log(module)',
  'src/worker.ts': '',
}
const warningsFor = async (code) =>
  (await shipped({ ...OTHERS, 'src/bin.js': code }, 'build src/bin.js')).warnings

test.each([
  [`import './slow.js'; import './acts.js'`, 'src/acts.js runs after the top-level await of src/slow.js'],
  [`import './self-test.cjs'`, 'src/self-test.cjs:1: in a build, module has only exports'],
  [`import './passes.cjs'`, 'src/passes.cjs:1: in a build, module has only exports'],
  [`if (process.argv[1]?.endsWith('bin.js')) console.log(1)`, 'src/bin.js:1: a build has another file name'],
  [
    `import { basename } from 'path'; console.log(basename(process.argv[1]) === 'bin.js')`,
    'another file name',
  ],
  [`import os, { type } from 'os'; os.type = () => type()`, 'also changes the imported name type'],
  [`import { fork } from 'child_process'; fork(import.meta.dirname + '/worker.ts')`, 'is not compiled'],
])('%s draws a warning', async (code, warning) => {
  expect(await warningsFor(code)).toContain(warning)
})

test.each([
  `import './acts.js'; import './slow.js'; import './after.js'; import { one } from './declares.js'; console.log(one)`,
  `import './slow.js'; await import('./acts.js')`,
  `import os from 'os'; const { type } = os; os.type = () => type()`,
])('%s draws none', async (code) => {
  expect(await warningsFor(code)).toBe('')
})
