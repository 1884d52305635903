import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { contentOf, folderWith, packageRoot } from './fixtures.js'

const readme = contentOf(join(packageRoot, 'README.md'))
const blockOf = (language) => readme.split(`\`\`\`${language}\n`)[1].split('```')[0]

test('the commander program gives the transcript below it', () => {
  const [home, program] = [folderWith(), join(folderWith(), 'greet.mjs')]
  buildSync({
    stdin: { contents: blockOf('ts'), loader: 'ts', resolveDir: packageRoot },
    bundle: true,
    platform: 'node',
    format: 'esm',
    // commander is CommonJS, and requires Node's modules.
    banner: { js: `const require = process.getBuiltinModule('node:module').createRequire(import.meta.url)` },
    outfile: program,
  })
  const env = { PATH: process.env.PATH, HOME: home, NODE: process.execPath, PROGRAM: program }
  const transcript = blockOf('text')
    .match(/(?<=^\$ ).*/gm)
    .map((line) => {
      const script = `exec 2>&1; greet() { "$NODE" "$PROGRAM" "$@"; }; ${line}`
      return `$ ${line}\n${spawnSync('sh', ['-c', script], { cwd: home, env }).stdout}`
    })
  expect(transcript.join('').replaceAll(home, '~')).toBe(blockOf('text'))
})

test('every error code is listed', () => {
  const declared = /type ConfigErrorCode = (.*)/.exec(contentOf(join(packageRoot, 'dist/index.d.ts')))[1]
  expect(readme.match(/(?<=^\| `)CONFIG_\w+/gm)).toEqual(declared.match(/CONFIG_\w+/g))
})
