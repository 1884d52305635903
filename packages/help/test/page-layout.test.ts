import { stripVTControlCharacters } from 'node:util'
import { renderHelp } from '@gli-ts/help'
import { describe, expect, test } from 'vitest'
import { pageOf, remote, text } from './fixtures.js'

const body = (section, options) =>
  renderHelp(pageOf({ title: 'T', ...section }), options)
    .split('\n')
    .slice(4, -1)

test('a page has every kind of section, parted by one blank line', () => {
  expect(renderHelp(remote)).toBe(
    text(
      'NAME',
      '    remote - manage remote repos',
      '',
      'SYNOPSIS',
      '    git remote',
      '    git remote add [-t BRANCH] name url',
      '',
      'DESCRIPTION',
      '    Lists the remotes of a repository.',
      '',
      '    Adds them too.',
      '',
      'COMMAND OPTIONS',
      '    -p, --port=PORT    - Port to listen on (default: 6666)',
      '    -v, --[no-]verbose - Say more',
      '    -q',
      '',
      'EXAMPLES',
      '    # List them',
      '    git remote',
      '',
      '    git remote -v',
    ),
  )
})

test('the summary hangs, and the details follow it', () => {
  const page = {
    name: 'app',
    summary: 'keeps a list of things that are to be done',
    details: 'More.',
    sections: [],
  }
  expect(renderHelp(page, { width: 40 })).toBe(
    text('NAME', '    app - keeps a list of things that', '          are to be done', '', '    More.'),
  )
})

test('empty sections are left out', () => {
  const sections = [{ text: ' \n' }, { usage: [] }, { entries: [] }, { examples: [] }]
  expect(renderHelp(pageOf(...sections.map((section) => ({ title: 'T', ...section }))))).toBe(
    'NAME\n    app\n',
  )
})

test('a title, synopsis or term with a line break stays on one line', () => {
  const page = pageOf({ title: 'A\nB', usage: ['c\nd'] }, { title: 'T', entries: [{ term: 'e\nf' }] })
  expect(renderHelp(page)).toBe('NAME\n    app\n\nA B\n    c d\n\nT\n    e f\n')
})

test('verbatim text keeps its lines and their own margins', () => {
  expect(body({ text: 'one  two \n  three\n\n' }, { wrap: 'verbatim', width: 8 })).toEqual([
    '    one  two',
    '  three',
  ])
})

test('an example line is never wrapped, and each line of its comment is marked', () => {
  const examples = [{ line: 'app add one two three \\\n  four', desc: 'adds four things at once' }]
  expect(body({ examples }, { width: 22 })).toEqual([
    '    # adds four things',
    '    # at once',
    '    app add one two three \\',
    '      four',
  ])
})

describe('a synopsis', () => {
  const usage = ['git add [-f|--fetch] [-t BRANCH|--track BRANCH] -j N|--jobs N url']

  test('hangs, breaking neither in brackets nor before the value of an option', () => {
    expect(body({ usage }, { width: 40 })).toEqual([
      '    git add [-f|--fetch]',
      '        [-t BRANCH|--track BRANCH]',
      '        -j N|--jobs N url',
    ])
  })

  test('still breaks after a bracket that is never closed', () => {
    expect(body({ usage: ['app < one two'] }, { width: 13 })).toEqual(['    app < one', '        two'])
  })

  test.each(['verbatim', 'one_line', 'tty_only'])('stays on its line in %s', (wrap) => {
    expect(body({ usage }, { width: 40, wrap })).toEqual([`    ${usage[0]}`])
  })

  test('turns compact when a line, without its indent, is wider than the width', () => {
    const section = { usage: ['a', 'b'.repeat(20)], compact: ['short'] }
    expect(body(section, { width: 20 })).toEqual(['    a', `    ${'b'.repeat(20)}`])
    expect(body(section, { width: 19, wrap: 'one_line' })).toEqual(['    short'])
  })
})

describe('descriptions', () => {
  const entries = [
    { term: '-f, --filename=PATH', desc: 'The file that holds all of the tasks' },
    { term: '-v', desc: 'Say more' },
  ]

  test('hang beside their terms while they have 24 cells', () => {
    expect(body({ entries }, { width: 50 })).toEqual([
      '    -f, --filename=PATH - The file that holds all',
      '                          of the tasks',
      '    -v                  - Say more',
    ])
  })

  test('go under their terms with less', () => {
    expect(body({ entries }, { width: 49 })).toEqual([
      '    -f, --filename=PATH',
      '        The file that holds all of the tasks',
      '    -v',
      '        Say more',
    ])
  })

  test('stay beside their terms in a narrow column if they all fit', () => {
    expect(body({ entries: entries.slice(1) }, { width: 20 })).toEqual(['    -v - Say more'])
  })
})

test('colour makes titles bold, tints terms and moves nothing', () => {
  expect(renderHelp(remote, { color: true })).toContain(
    '\x1b[1mCOMMAND OPTIONS\x1b[22m\n    \x1b[36m-p, --port=PORT\x1b[39m',
  )
  expect(renderHelp(remote, { isTTY: true })).not.toContain('\x1b')
  for (const width of [15, 40, 80]) {
    expect(stripVTControlCharacters(renderHelp(remote, { width, color: true }))).toBe(
      renderHelp(remote, { width }),
    )
  }
})

test('very many entries and very long texts render', () => {
  const entries = Array.from({ length: 200_000 }, (_, index) => ({ term: `c${index}`, desc: 'd' }))
  expect(body({ entries })).toHaveLength(200_000)
  expect(body({ text: '日本語。'.repeat(50_000) }, { width: 84 })).toHaveLength(5000)
})
