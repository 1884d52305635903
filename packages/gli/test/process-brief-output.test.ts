// Help into a pipe or a file is written without `process.stdout`, and must behave as if it were not.
import { describe, expect, test } from 'vitest'
import { folder } from './harness.js'
import { start } from './processes.js'

const dist = new URL('../dist/index.js', import.meta.url)

function helped(context, line: string, before = '') {
  const home = folder({
    'app.mjs': `import { gli } from '${dist}'
      ${before}
      await gli('app').programLongDesc('word '.repeat(100_000) + 'LAST').action(() => {}).main()`,
  })
  const script = `app() { "$0" app.mjs --help; }; ${line}`
  return start(context, 'bash', ['--norc', '-o', 'pipefail', '-c', script, process.execPath], home).ended
}

describe.skipIf(process.platform !== 'linux')('a long help page', () => {
  test.for(['app | (sleep 0.3; cat)', 'app > page; cat page'])('arrives whole: %s', async (line, context) => {
    const { status, stdout } = await helped(context, line)
    expect([status, stdout.match(/word/g).length, stdout.includes('LAST')]).toEqual([0, 100_000, true])
  })

  test('ends quietly when the reader leaves', async (context) => {
    expect(await helped(context, 'app | head -n 1')).toEqual({ status: 0, stdout: 'NAME\n', stderr: '' })
  })

  test('fails when it cannot be stored', async (context) => {
    const { status, stderr } = await helped(context, `trap '' XFSZ; ulimit -f 0; app > page`)
    expect([status, stderr]).toEqual([1, expect.stringContaining('EFBIG')])
  })

  test('goes through a stdout that the app has patched', async (context) => {
    const { stdout, stderr } = await helped(
      context,
      'app',
      'process.stdout.write = () => console.error("seen")',
    )
    expect([stdout, stderr]).toEqual(['', 'seen\n'])
  })
})
