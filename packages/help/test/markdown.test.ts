import { renderMarkdown } from '@gli-ts/help'
import fc from 'fast-check'
import { micromark } from 'micromark'
import { expect, test } from 'vitest'
import { link, pageFullOf, pageOf, propertyRuns, red, remote, text } from './fixtures.js'

const toHtml = (page) => micromark(renderMarkdown(page), { allowDangerousHtml: true })
const escapeHtml = (raw) =>
  raw.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')

test('a page becomes headings, paragraphs, lists and code blocks', () => {
  expect(renderMarkdown({ ...remote, details: 'More.' })).toBe(
    text(
      '# remote\n\nmanage remote repos\n\nMore.\n',
      '## SYNOPSIS\n\n```text\ngit remote\ngit remote add [-t BRANCH] name url\n```\n',
      '## DESCRIPTION\n\nLists the remotes of a repository.\n\nAdds them too.\n',
      '## COMMAND OPTIONS\n',
      '- `-p, --port=PORT` - Port to listen on (default: 6666)\n- `-v, --[no-]verbose` - Say more\n- `-q`\n',
      '## EXAMPLES\n\n```sh\n# List them\ngit remote\n\ngit remote -v\n```',
    ),
  )
})

test('the title and its level can be chosen, down to the deepest heading', () => {
  const page = pageOf({ title: 'T', text: 'x' }, { title: 'EMPTY', entries: [] })
  expect(renderMarkdown(page, { title: 'git app', level: 3 })).toBe('### git app\n\n#### T\n\nx\n')
  expect(renderMarkdown(page, { level: 6 })).toBe('###### app\n\n###### T\n\nx\n')
})

test('later paragraphs of a description stay in its list item', () => {
  const html = toHtml(pageOf({ title: 'T', entries: [{ term: 'a', desc: 'one\n\ntwo' }] }))
  expect(html).toContain('<li>\n<p><code>a</code> - one</p>\n<p>two</p>\n</li>')
})

test('styles and terminal links are stripped', () => {
  const styled = link('https://example.com', red('word'))
  expect(renderMarkdown(pageFullOf(styled))).toBe(renderMarkdown(pageFullOf('word')))
})

test('a URL becomes a link, and the marks of tables, strikethrough and maths are escaped', () => {
  expect(
    renderMarkdown({ name: 'a|b ~c~ $d$ E_F', summary: 'See https://example.com/_a#b.', sections: [] }),
  ).toBe('# a\\|b \\~c\\~ \\$d\\$ E_F\n\nSee <https://example.com/_a#b>.\n')
})

test('a Markdown parser reads any line but a list item back as the same text', () => {
  const unit = fc.constantFrom(...'.\'"\\|<>*_#`[]()!&;~-+=1a é日', '```', '<b>', '&amp;', '1. ', '---')
  const line = fc
    .string({ unit })
    .map((raw) => raw.replace(/ +/g, ' ').trim())
    .filter((raw) => raw && !/^([-*]|\d+\.) /.test(raw))
  const readsBack = (raw) => {
    const same = escapeHtml(raw)
    expect(toHtml(pageFullOf(raw))).toBe(
      text(
        `<h1>app${same}</h1>\n<p>${same}</p>\n<p>${same}</p>`,
        `<h2>SYNOPSIS</h2>\n<pre><code class="language-text">${same}\n${same}\n</code></pre>`,
        `<h2>ABOUT ${same}</h2>\n<p>${same}</p>`,
        `<h2>OPTIONS</h2>\n<ul>\n<li><code>${same}</code> - ${same}</li>\n<li><code>${same}</code></li>\n</ul>`,
        `<h2>EXAMPLES</h2>\n<pre><code class="language-sh"># ${same}\n${same}\n\n${same}\n</code></pre>`,
      ),
    )
  }
  fc.assert(fc.property(line, readsBack), propertyRuns)
})
