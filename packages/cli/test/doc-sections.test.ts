import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { gliIn, projectOf } from './fixtures.js'

const SUITE = `
  .config('.app.yml').aliases().onHelp(() => false).helpSection('See also', 'git(1)')
  .command('run', (run) => run.rest('command').helpSection('MODES', '- fast\\n- slow').action(() => {}))`

test("Markdown has an app's sections, and nothing of the user who runs gli", async () => {
  const folder = projectOf(SUITE)
  await gliIn(folder, 'doc app.js -o app.md')
  const markdown = readFileSync(join(folder, 'app.md'), 'utf8')
  expect(markdown).toContain('app [global options] run [-- command...]')
  expect(markdown).toContain('### MODES\n\n- fast\n- slow\n')
  writeFileSync(join(folder, '.app.yml'), 'aliases: { mine: run }\n')
  expect((await gliIn(folder, 'doc app.js')).stdout).toBe(markdown)
})

test("a man page has lists, and one SEE ALSO with the app's own entries first", async () => {
  const folder = projectOf(SUITE)
  await gliIn(folder, 'doc app.js -f man -o man')
  const page = (name) => readFileSync(join(folder, 'man', name), 'utf8')
  expect(page('app-run.1')).toContain('.SH "MODES"\n.IP \\(bu 3\nfast\n')
  expect(
    page('app.1')
      .split(/^\.SH "see also"\n/im)
      .slice(1),
  ).toEqual([expect.stringMatching(/^git\(1\)\n\.PP\napp\\-config\(1\)/)])
})
