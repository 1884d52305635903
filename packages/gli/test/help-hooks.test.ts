import { helpNow } from 'gli-ts'
import { describe, expect, test, vi } from 'vitest'
import { app, lines, printed, record, run } from './harness.js'

const suite = () =>
  app()
    .command('db', { desc: 'Database' }, (db) => db.command('dump', (dump) => dump.action(record)))
    .command('ask', (ask) => ask.example('app ask').action(() => helpNow('not so')))
const titles = (page) => page.match(/^\S.*/gm)

describe('helpSection', () => {
  const cli = app()
    .helpSection('FILES', '- ~/.app.yml, which holds the settings\n```\na:   1\n```')
    .helpSection('BUGS', 'None')
    .command('go', (go) => go.helpSection('EXIT CODES', '1. Failure').example('app go').action(record))

  test("ends its own level's page, in order", async () => {
    expect(await printed(cli, 'help', { env: { COLUMNS: '30' } })).toMatch(
      /\nFILES\n {4}- ~\/.app.yml, which holds\n {6}the settings\n\n {4}a: {3}1\n\nBUGS\n {4}None\n$/,
    )
    expect(titles(await printed(cli, 'help go'))).toEqual(['NAME', 'SYNOPSIS', 'EXAMPLE', 'EXIT CODES'])
  })

  test('is in the pages for docs', async () => {
    const { page } = (await cli.helpPages()).find(({ path }) => path[0] === 'go')
    expect(page.sections.at(-1)).toEqual({ title: 'EXIT CODES', text: '1. Failure' })
  })

  test('needs a title and a text', () => {
    expect(() => app().helpSection('FILES')).toThrow(
      "helpSection('FILES') in 'app': it takes a title and a text",
    )
    expect(() => app().helpSection('', 'x')).toThrow('a title and a text')
  })
})

describe('onHelp', () => {
  const footer = (page, { command }) => ({
    ...page,
    sections: [...page.sections, { title: 'MORE', text: `See /${command.path.join('/')} 日本` }],
  })

  test.each([
    ['', 'stdout', '/'],
    ['--help', 'stdout', '/'],
    ['help db dump', 'stdout', '/db/dump'],
    ['db dump -h', 'stdout', '/db/dump'],
    ['db', 'stderr', '/db'],
    ['ask', 'stderr', '/ask'],
  ])('changes the page of %j', async (line, stream, path) => {
    expect((await run(suite().onHelp(footer), line))[stream]).toContain(lines('MORE', `    See ${path} 日本`))
  })

  test('hooks run in order, and a change in place lasts for one page', async () => {
    const cli = suite()
      .onHelp(async (page) =>
        page.sections.find((section) => section.examples).examples.push({ line: 'twice' }),
      )
      .onHelp((page) => ({ ...page, name: 'asked' }))
    const page = await printed(cli, 'help ask')
    expect(page).toMatch(/^NAME\n {4}asked\n.*app ask\n\n {4}twice\n$/s)
    expect(await printed(cli, 'help ask')).toBe(page)
  })

  test('false says that the hook has shown the page', async () => {
    const later = vi.fn()
    const cli = suite()
      .onHelp(({ name }, { stdout, env, cwd }) => {
        stdout.write(`${env.PAGER} ${name} ${cwd}`)
        return false
      })
      .onHelp(later)
    expect(await printed(cli, 'help db', { env: { PAGER: 'less' }, cwd: process.cwd() })).toBe(
      `less db ${process.cwd()}`,
    )
    expect(await run(cli, 'db')).toMatchObject({
      exitCode: 64,
      stderr: expect.not.stringContaining('SYNOPSIS'),
    })
    expect(later).not.toHaveBeenCalled()
  })

  test('is not called where no page is shown', async () => {
    const hook = vi.fn()
    const cli = suite().onHelp(hook)
    for (const line of ['help -c', 'db dump', 'nope']) await run(cli, line)
    await cli.helpPages()
    expect(hook).not.toHaveBeenCalled()
  })

  test.each(['text', { sections: [] }])('%j is no answer, and hides no other failure', async (answer) => {
    const cli = suite().onHelp(() => answer)
    expect(await run(cli, 'help')).toMatchObject({ stdout: '', error: { code: 'DEFINITION_ERROR' } })
    const { exitCode, stderr } = await run(cli, 'ask')
    expect(exitCode).toBe(64)
    for (const part of ['not so', 'an onHelp hook failed', 'SYNOPSIS']) expect(stderr).toContain(part)
  })

  test.each([{ text: 'no title' }, { title: 'A', lines: ['a'] }, { title: 'A', entries: ['a'] }, null])(
    'the section %j is named as the mistake',
    async (section) => {
      const cli = suite().onHelp(({ sections }) => sections.unshift(section))
      expect(await run(cli, 'help')).toMatchObject({
        exitCode: 70,
        stderr: expect.stringContaining('sections[0] needs a title'),
      })
    },
  )

  test('needs a function', () => {
    expect(() => app().onHelp('less')).toThrow('expected a function')
  })
})
