import { gli } from 'gli-ts'
import { expect, test } from 'vitest'
import { folderWith, gliIn } from './fixtures.js'

export const app = () => gli('app')
export const runs = (command) => command.action(() => {})
/** Adds a command `list` with what `declare` gives it. */
export const withList = (parent, declare = (list) => list) =>
  parent.command('list', (list) => runs(declare(list)))

/** Each case is a title, the earlier app, the later one, and then every line that `gli diff` must report. */
export function testDiffs(cases) {
  test.each(cases)('%s', async (_, before, after, ...lines) => {
    const folder = folderWith({
      'old.json': JSON.stringify(await before.describe()),
      'new.json': JSON.stringify(await after.describe()),
    })
    const { stdout, exitCode } = await gliIn(folder, 'diff old.json new.json')
    expect(stdout.match(/(?<=^breaking: ).*/gm) ?? []).toEqual(lines)
    expect(exitCode).toBe(lines.length > 0 ? 1 : 0)
    for (const file of ['old.json', 'new.json']) {
      expect((await gliIn(folder, ['diff', file, file])).stdout).toBe('0 breaking changes\n')
    }
  })
}
