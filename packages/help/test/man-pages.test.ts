import { spawnSync } from 'node:child_process'
import { renderRoff } from '@gli-ts/help'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { link, pageFullOf, pageOf, propertyRuns, red, remote, text } from './fixtures.js'

const date = '2024-01-31'
const mandoc = (input, ...args) => spawnSync('mandoc', args, { input, encoding: 'utf8' })
const hasMandoc = mandoc('', '-T', 'lint').error === undefined

test('a page becomes man macros', () => {
  expect(renderRoff(remote, { title: 'git-remote', section: 7, date, source: 'git 2', manual: 'Git' })).toBe(
    text(
      '.TH "GIT\\-REMOTE" 7 "2024-01-31" "git 2" "Git"\n.nh\n.ad l',
      '.SH NAME\ngit\\-remote \\- manage remote repos',
      '.SH "SYNOPSIS"\n.RS 4\n.ti -4n\ngit remote\n.ti -4n\ngit remote add [\\-t BRANCH] name url\n.RE',
      '.SH "DESCRIPTION"\nLists the remotes of a repository.\n.PP\nAdds them too.',
      '.SH "COMMAND OPTIONS"\n.TP\n\\fB\\-p, \\-\\-port=PORT\\fR\nPort to listen on (default: 6666)',
      '.TP\n\\fB\\-v, \\-\\-[no\\-]verbose\\fR\nSay more\n.TP\n\\fB\\-q\\fR',
      '.SH "EXAMPLES"\n.nf\n# List them\ngit remote\n\\&\ngit remote \\-v\n.fi',
    ),
  )
})

test('the details open DESCRIPTION, which follows the synopsis', () => {
  expect(renderRoff({ ...remote, details: 'More.' }, { date })).toContain(
    '.SH "DESCRIPTION"\nMore.\n.PP\nLists',
  )
  const page = {
    ...pageOf({ title: 'SYNOPSIS', usage: ['app'] }, { title: 'VERSION', text: '1' }),
    details: 'More.',
  }
  expect(renderRoff(page, { date })).toContain('.RE\n.SH "DESCRIPTION"\nMore.\n.SH "VERSION"')
})

test('styles and terminal links are stripped', () => {
  const styled = link('https://example.com', red('word'))
  expect(renderRoff(pageFullOf(styled), { date })).toBe(renderRoff(pageFullOf('word'), { date }))
})

describe.skipIf(!hasMandoc)('mandoc (skipped where it is not installed)', () => {
  const expectClean = (page) => {
    const { status, stdout, stderr } = mandoc(renderRoff(page, { date, title: 'my-app_2' }), '-T', 'lint')
    expect({ status, remarks: stdout + stderr }).toEqual({ status: 0, remarks: '' })
  }

  test('has no remark on ordinary, bare or wordy pages', () => {
    expectClean(remote)
    expectClean(pageOf())
    expectClean(pageFullOf('A long sentence. '.repeat(20)))
    expectClean(pageFullOf('日本語の文章です。'.repeat(20)))
  })

  test('has no remark on any text', () => {
    const unit = fc.constantFrom(
      ...'.\'"\\|<-`^~aZ é日😀\t\n\r\0\x1b\x85\u00a0\ud800',
      '\n\n',
      '.SH',
      '--',
      'long '.repeat(9),
    )
    const pages = fc.oneof(fc.string({ unit }), fc.string({ unit: 'binary' })).map(pageFullOf)
    fc.assert(fc.property(pages, expectClean), propertyRuns)
  })

  test.each(['.SH dot', "'br quote", 'C:\\fBdir\\n \\" x', 'a|b <c> "d" `e` ~f^ --g', 'café 日本語 😀'])(
    'shows %s as typed',
    (raw) => {
      const { stdout } = mandoc(renderRoff(pageFullOf(raw), { date }), '-T', 'utf8')
      // Bold is written as a character, a backspace and the character again.
      const shown = stdout.replace(/.[\b]/gu, '')
      const belowHeader = shown.slice(shown.indexOf('NAME'), shown.lastIndexOf(date))
      expect(belowHeader.split(raw).length - 1).toBe(13)
    },
  )
})
