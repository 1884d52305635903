// A single-command program, with a switch that is on by default.
import { readFile, writeFile } from 'node:fs/promises'
import { gzipSync } from 'node:zlib'
import { gli } from 'gli-ts'

await gli('db-backup')
  .programDesc('Copy a database file to a backup beside it')
  .switch('gzip', { desc: 'Compress the backup', default: true })
  .switch(['f', 'force'], { desc: 'Replace an earlier backup', negatable: false })
  .arg('database', { type: 'path' })
  .action(async ({ options, args: [database] }) => {
    const backup = `${database}.bak${options.gzip ? '.gz' : ''}`
    const data = await readFile(database)
    await writeFile(backup, options.gzip ? gzipSync(data) : data, { flag: options.force ? 'w' : 'wx' })
    console.log(`wrote ${backup}`)
  })
  .main()
