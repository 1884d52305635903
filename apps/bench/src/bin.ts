import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { gli } from 'gli-ts'
import { compareSizes } from './growth.js'
import { installedSizes } from './installed.js'
import { comparePeers } from './peers.js'
import { markdown } from './table.js'
import { typeCosts } from './types.js'

const PARTS = ['peers', 'growth', 'types', 'installed'] as const

await gli('bench')
  .programDesc('Measure gli-ts beside its peers')
  .flag(['r', 'rounds'], {
    desc: 'How often to run each program',
    type: 'integer',
    mustMatch: /[1-9]\d*/,
    default: 41,
  })
  .provide(
    'folder',
    () => mkdtempSync(join(tmpdir(), 'gli-bench-')),
    (folder) => rmSync(folder, { recursive: true }),
  )
  .arg('part', { desc: 'What to measure', mustMatch: PARTS, multiple: true, default: PARTS })
  .action(async ({ global: { rounds }, args, use, stdout }) => {
    const folder = await use('folder')
    const parts = { peers: comparePeers, growth: compareSizes, types: typeCosts, installed: installedSizes }
    stdout.write(
      `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, lower quartile of ${rounds}\n`,
    )
    for (const part of args) stdout.write(`\n${markdown(parts[part](rounds, folder))}`)
  })
  .main()
