// A type of its own through `accept`, a URL and a path as arguments, and `signal` for Ctrl-C.
import { writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { exitNow, gli } from 'gli-ts'

const MILLISECONDS = { ms: 1, s: 1000, m: 60_000 }

function duration(text: string): number {
  for (const [unit, factor] of Object.entries(MILLISECONDS)) {
    if (text.replace(/^\d+/, '') === unit && text !== unit) return Number.parseInt(text, 10) * factor
  }
  throw new Error('expected a duration such as 500ms, 30s or 2m')
}

await gli('download')
  .programDesc('Save a URL to a file')
  .accept('duration', duration)
  .flag(['t', 'timeout'], { desc: 'Give up after this long', type: 'duration', argName: 'TIME' })
  .flag(['H', 'headers'], { desc: 'Headers to send', type: 'map', argName: 'NAME=VALUE', default: {} })
  .arg('url', { desc: 'What to fetch', type: 'url' })
  .arg('file', { desc: "Where to save it; by default the URL's last part", type: 'path', optional: true })
  .action(async ({ options, args: [url, file], cwd, signal }) => {
    const limits = options.timeout === undefined ? [] : [AbortSignal.timeout(options.timeout)]
    const response = await fetch(url, {
      headers: options.headers,
      signal: AbortSignal.any([signal, ...limits]),
    })
    if (!response.ok) exitNow(`the server answered ${response.status}`, 2)
    const target = file ?? join(cwd, basename(url.pathname) || 'index.html')
    await writeFile(target, Buffer.from(await response.arrayBuffer()), { flag: 'wx' })
    console.log(`saved ${target}`)
  })
  .main()
