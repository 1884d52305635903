import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { gliIn, moduleOf, projectOf, projectWith } from './fixtures.js'

const SUITE = `
  .programDesc('Work: with "pull" requests').version('2.0').helpStyle('modern').flag('token', { mask: true, env: 'TOKEN' })
  .command('secret', { hidden: true }, (secret) => secret.action(() => {}))
  .command('db:drop', { desc: 'Drop *all*' }, (drop) => drop.effect('destructive').confirm('Sure?').action(() => {}))
  .command('db-drop', (drop) => drop.action(() => {}))
  .command('pr', { desc: 'Pull requests' }, (pr) => pr.command('list', (list) => list.flag('limit').result(() => [])))`

const linksIn = (text) => [...text.matchAll(/\]\((.*?)\)/g)].map(([, path]) => path)
const descriptionOf = (skill) => JSON.parse(/^description: (.*)/m.exec(skill)[1])

test('a skill is short at the top, and has a reference for each top-level command', async () => {
  const folder = projectOf(SUITE)
  expect(await gliIn(folder, 'doc app.js -f skill -o skills')).toMatchObject({ exitCode: 0, stderr: '' })
  const read = (path) => readFileSync(join(folder, 'skills/app', path), 'utf8')
  const skill = read('SKILL.md')
  expect(skill).toMatch(
    /^---\nname: app\ndescription: .*\ncompatibility: .*\nmetadata:\n {2}version: "2.0"\n---\n/,
  )
  expect(descriptionOf(skill)).toMatch(/^Work: with "pull" requests\. Use when .*: db:drop, db-drop, pr\.$/)
  expect(linksIn(skill)).toEqual(['references/db-drop.md', 'references/db-drop-2.md', 'references/pr.md'])
  expect(readdirSync(join(folder, 'skills/app/references'))).toHaveLength(3)
  for (const part of ['--json', '--yes', '--token', 'Drop \\*all\\* \\[destructive\\]', '(`list`)'])
    expect(skill).toContain(part)
  expect(skill).not.toMatch(/--limit|app secret/)
  expect(read('references/pr.md')).toMatch(/^# app pr\n.*## app pr list\n.*--limit <limit>/s)
  expect(read('references/pr.md')).not.toContain('--token')
})

test('on stdout it links to no file, and gives no advice that does not apply', async () => {
  const { stdout } = await gliIn(
    projectOf(".command('go', (go) => go.action(() => {}))"),
    'doc app.js -f skill',
  )
  expect(stdout).toContain('- `app go`')
  expect(stdout).not.toMatch(/references|--json|--yes/)
})

test('a huge app stays within the limits of the format, in a folder of a name that it allows', async () => {
  const folder = projectWith({
    'app.js': moduleOf(`let app = gli('My_Tool.js').programDesc('word '.repeat(300))
      for (let n = 0; n < 500; n++) app = app.switch('option' + n).command('command' + n, (it) => it.action(() => {}))
      export default app`),
  })
  await gliIn(folder, 'doc app.js -f skill -o my-tool-js')
  const skill = readFileSync(join(folder, 'my-tool-js/SKILL.md'), 'utf8')
  expect(skill).toContain('name: my-tool-js\n')
  expect(descriptionOf(skill).length).toBeLessThanOrEqual(1024)
  expect(skill.split('\n').length).toBeLessThan(500)
  expect(linksIn(skill)).toEqual(['references/commands.md', 'references/overview.md'])
  const links = linksIn(readFileSync(join(folder, 'my-tool-js/references/commands.md'), 'utf8'))
  expect(links.filter((link) => existsSync(join(folder, 'my-tool-js/references', link)))).toHaveLength(500)
})

test('a file is no place for a skill', async () => {
  const { exitCode, stderr } = await gliIn(projectOf(SUITE), 'doc app.js -f skill -o skill.md')
  expect({ exitCode, stderr }).toEqual({
    exitCode: 64,
    stderr: expect.stringContaining('a folder named app'),
  })
})
