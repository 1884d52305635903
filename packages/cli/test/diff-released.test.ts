import { readFileSync } from 'node:fs'
import { gli } from 'gli-ts'
import { expect, test } from 'vitest'
import { folderWith, gliIn } from './fixtures.js'

// The stored file is what release 1.1 wrote for this same app.
test('an app has not changed just because gli-ts has', async () => {
  const app = gli('app')
    .version('1')
    .envPrefix('APP')
    .autocompleteCommands()
    .config('.app.yml', { flag: true })
    .aliases()
    .completion()
    .mcp()
    .command('run', { passthrough: 'unknown' }, (run) =>
      run
        .effect('write')
        .confirm('Sure?')
        .arg('word', { multiple: true })
        .result(() => 1),
    )
    .command('lint', (lint) => lint.flag('config', { negatable: true }).action(() => {}))
    .command('env', { longDesc: 'Variables' })
  const folder = folderWith({
    'old.json': readFileSync(new URL('interface-1.1.json', import.meta.url), 'utf8'),
    'new.json': JSON.stringify(await app.describe()),
  })
  expect((await gliIn(folder, 'diff old.json new.json')).stdout).toBe('0 breaking changes\n')
})
