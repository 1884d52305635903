import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { gli } from 'gli-ts'
import { compareSizes } from './growth.js'
import { warmCosts } from './in-process.js'
import { installedSizes } from './installed.js'
import { comparePeers } from './peers.js'
import { markdown, type Table } from './table.js'
import { compareWithTargets } from './targets.js'
import { todoCosts } from './todo.js'
import { compareToolCall } from './tool-call.js'
import { typeCosts } from './types.js'

type Part = (rounds: number, folder: string) => Table | Table[] | Promise<Table>

/** Each with the heading of its table in the docs. Long readings vary less, so those parts take a quarter of the rounds. */
const PARTS: Record<string, { title?: string; measure: Part; isLong?: boolean }> = {
  targets: { title: 'Start-up against the targets', measure: compareWithTargets },
  peers: { measure: comparePeers },
  todo: { title: 'The todo app', measure: todoCosts },
  mcp: { title: 'A tool call', measure: compareToolCall },
  warm: { title: 'Warm speed and memory', measure: warmCosts, isLong: true },
  growth: { title: 'Growth', measure: compareSizes, isLong: true },
  types: { title: 'Type checking', measure: typeCosts },
  installed: { title: 'Installed size', measure: installedSizes },
}
const NAMES = Object.keys(PARTS)

await gli('bench')
  .programDesc('Measure gli-ts beside its peers, and print the tables of docs/performance.md')
  .flag(['r', 'rounds'], {
    desc: 'How often to run each program',
    type: 'integer',
    mustMatch: /[1-9]\d*/,
    default: 61,
  })
  .provide(
    'folder',
    () => realpathSync(mkdtempSync(join(tmpdir(), 'gli-bench-'))),
    (folder) => rmSync(folder, { recursive: true }),
  )
  .arg('part', { desc: 'What to measure', mustMatch: NAMES, multiple: true, default: NAMES })
  .action(async ({ global: { rounds }, args, use, stdout }) => {
    const folder = await use('folder')
    stdout.write(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, ${rounds} rounds\n`)
    for (const { title, measure, isLong } of args.flatMap((name) => PARTS[name] ?? [])) {
      const project = mkdtempSync(join(folder, 'part-'))
      writeFileSync(join(project, 'package.json'), '{}')
      const tables = await measure(isLong ? Math.ceil(rounds / 4) : rounds, project)
      for (const table of [tables].flat()) stdout.write(`\n${markdown({ title, ...table })}`)
    }
  })
  .main()
