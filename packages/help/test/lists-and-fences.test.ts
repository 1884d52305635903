import { spawnSync } from 'node:child_process'
import { renderHelp, renderMarkdown, renderRoff } from '@gli-ts/help'
import fc from 'fast-check'
import { micromark } from 'micromark'
import { describe, expect, test } from 'vitest'
import { pageFullOf, pageOf, propertyRuns, text } from './fixtures.js'

const FENCE = '```'
const LONG = text(
  'Modes:',
  '- fast, which skips',
  '  all of the checks',
  '  * even the cheap ones',
  '- slow',
  'Then:',
  '',
  '9. write the file',
  `   ${FENCE}yaml`,
  '   a:   1',
  '',
  '     - .b  *c*',
  `   ${FENCE}`,
  '10. run it until it is done',
)
const section = (body) => pageOf({ title: 'T', text: body })
const shown = (body, options?) => renderHelp(section(body), options).replace('NAME\n    app\n\nT\n', '')

describe('in a terminal', () => {
  test('items hang and nest, and a fenced block keeps its lines', () => {
    expect(shown(LONG, { width: 24 })).toBe(
      text(
        '    Modes:',
        '    - fast, which skips\n      all of the checks',
        '      * even the cheap\n        ones',
        '    - slow',
        '    Then:\n',
        '    9. write the file\n',
        '       a:   1\n\n         - .b  *c*\n',
        '    10. run it until it\n        is done',
      ),
    )
  })

  test.each([
    ['a fenced line is never wrapped', `${FENCE}\none two three four\n${FENCE}`, ['one two three four']],
    [
      'an indented literal',
      `\n    - a\n    - b\n    ${FENCE}\n     c\n    ${FENCE}\n  `,
      ['- a', '- b', '', ' c'],
    ],
    ['CRLF', `- a\r\n\r\n- b\r\n${FENCE}\r\nc\r\n${FENCE}`, ['- a', '', '- b', '', 'c']],
    ['a longer fence holds a shorter', `\`${FENCE}\n${FENCE}\n\`${FENCE}`, [FENCE]],
    ['a fence that never closes is text', `${FENCE}\na`, [`${FENCE} a`]],
    ['a year is no item', 'in\n2024. x', ['in 2024. x']],
    ['nor is an option or a number', 'a\n-b\n1.5 c', ['a -b 1.5 c']],
    ['wide characters hang too', '- 日本語の文章', ['- 日本語の', '  文章']],
  ])('%s', (_, body, lines) => {
    expect(shown(body, { width: 14 })).toBe(text(...lines.map((line) => line && `    ${line}`)))
  })

  test('one_line gives each item a line, and verbatim changes nothing', () => {
    const body = `a\nb\n- c\n  d\n${FENCE}\ne\n f\n${FENCE}`
    expect(shown(body, { wrap: 'one_line', width: 5 })).toBe('    a b\n    - c d\n\n    e\n     f\n')
    expect(shown(body, { wrap: 'verbatim' })).toBe(`    ${body}\n`)
  })

  test('details and descriptions have lists, but the line after a term is no item', () => {
    const page = {
      ...pageOf({ title: 'T', entries: [{ term: 'f', desc: '- or:\n- x' }] }),
      details: '- a\n- b',
    }
    expect(renderHelp(page)).toBe('NAME\n    app\n\n    - a\n    - b\n\nT\n    f - - or:\n        - x\n')
  })
})

describe('in Markdown', () => {
  const html = (page) => micromark(renderMarkdown(page)).replace(/<\/?p>|(?<=>)\n|\n(?=<[uo]l)/g, '')

  test('a parser finds the same lists and code', () => {
    expect(html(section(LONG))).toContain(
      'Modes:<ul><li>fast, which skips all of the checks<ul><li>even the cheap ones</li></ul></li><li>slow</li></ul>' +
        'Then:<ol start="9"><li>write the file<pre><code class="language-yaml">a:   1\n\n  - .b  *c*\n</code></pre></li>' +
        '<li>run it until it is done</li></ol>',
    )
  })

  test("an entry keeps its description's blocks, and an item's text is no markup", () => {
    const desc = `one\n\n- *a* <b>\n\n${FENCE}\n c\n${FENCE}`
    expect(html(pageOf({ title: 'T', entries: [{ term: 't', desc }] }))).toContain(
      '<li><code>t</code> - one<ul><li>*a* &lt;b&gt;</li></ul><pre><code class="language-text"> c\n</code></pre></li>',
    )
  })
})

const anyText = fc
  .array(
    fc.constantFrom('- ', '* ', '1. ', '7. ', FENCE, '\n', '\n\n', '\n  ', ' ', '.x', 'x', `\n${FENCE}\n`),
    {
      maxLength: 40,
      size: 'max',
    },
  )
  .map((parts) => parts.join(''))

test('no word is lost, whatever the structure', () => {
  const keepsWords = (raw) => {
    // What follows an opening fence names a language.
    const body = raw.replace(/`[^`\n]+/g, '`')
    const count = (rendered) => rendered.replaceAll('text', '').split('x').length
    for (const rendered of [shown(body, { width: 12 }), renderMarkdown(section(body))]) {
      expect(count(rendered)).toBe(count(body))
    }
  }
  fc.assert(fc.property(anyText, keepsWords), propertyRuns)
})

const mandoc = (page, format) =>
  spawnSync('mandoc', ['-T', format, '-O', 'width=32'], {
    input: renderRoff(page, { date: '2024-01-31', title: 'app' }),
    encoding: 'utf8',
  })

describe.skipIf(!process.env.REQUIRE_TOOLS && mandoc(pageOf(), 'lint').error)('in a man page', () => {
  test('items hang and nest, and a fenced block keeps its lines', () => {
    expect(mandoc(section(LONG), 'utf8').stdout.replace(/.[\b]/gu, '').replace(/\n+/g, '\n')).toContain(
      text(
        '       Modes:',
        '       •  fast, which skips all\n          of the checks',
        '          •  even the cheap ones',
        '       •  slow',
        '       Then:',
        '       9.  write the file',
        '           a:   1\n             - .b  *c*',
        '       10.  run it until it is\n            done',
      ),
    )
  })

  test('mandoc has no remark, whatever the structure', () => {
    const isClean = (body) => {
      expect(mandoc(pageFullOf(body), 'lint')).toMatchObject({ status: 0, stdout: '' })
    }
    fc.assert(fc.property(anyText, isClean), propertyRuns)
  })
})
