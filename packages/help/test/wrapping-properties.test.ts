import { stripVTControlCharacters as strip } from 'node:util'
import { renderHelp, wrapText } from '@gli-ts/help'
import fc from 'fast-check'
import stringWidth from 'string-width'
import { expect, test } from 'vitest'
import { link, pageFullOf, propertyRuns, red } from './fixtures.js'

const run = (...units) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 30 })
const latin = run(...'abcXYZ019-/.,é', 'e\u0301')
const wide = run(...'日本語のカナ한글𠮷', '👩‍💻', '🇯🇵', '👍🏽', 'か\u3099')
const styled = (word) =>
  fc.oneof(
    word,
    word.map(red),
    word.map((label) => link('https://example.com', label)),
  )
const gap = fc.constantFrom(' ', '  ', '\t', '\n', '\r\n', '\n\n')
const textOf = (word) =>
  fc.array(fc.tuple(word, gap), { maxLength: 30 }).map((pairs) => pairs.flat().join(''))
const mixedText = textOf(styled(fc.oneof(latin, wide)))
const layout = fc.record({ width: fc.integer({ min: 1, max: 100 }), indent: fc.nat(30) })
const wordsOf = (text) => text.split(/\s+/).filter(Boolean)
const graphemesOf = (text) =>
  wordsOf(strip(text)).flatMap((word) =>
    Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment),
  )

test('spaced text keeps every word, in order', () => {
  const keepsWords = (text, options) => {
    expect(wordsOf(wrapText(text, options))).toEqual(wordsOf(text))
  }
  fc.assert(fc.property(textOf(styled(latin)), layout, keepsWords), propertyRuns)
})

test('any text keeps every grapheme and escape sequence whole', () => {
  const keepsAll = (text, options) => {
    const wrapped = wrapText(text, options)
    expect(wordsOf(wrapped).join('')).toBe(wordsOf(text).join(''))
    expect(graphemesOf(wrapped)).toEqual(graphemesOf(text))
  }
  fc.assert(fc.property(mixedText, layout, keepsAll), propertyRuns)
})

test('a line fits the width unless it is one unbreakable word', () => {
  const fits = (text, options) => {
    for (const line of strip(' '.repeat(options.indent) + wrapText(text, options)).split('\n')) {
      const unbreakable =
        /^[!-~é]*$/.test(line.trim().replaceAll('\u0301', '')) || graphemesOf(line).length === 1
      expect(unbreakable || stringWidth(line) <= options.width, line).toBe(true)
    }
  }
  fc.assert(fc.property(mixedText, layout, fits), propertyRuns)
})

test('whatever the text and width, a page ends in one newline and no line ends in a space', () => {
  const options = fc.record({
    width: fc.oneof(fc.integer({ min: -5, max: 100 }), fc.double()),
    wrap: fc.constantFrom('to_terminal', 'verbatim', 'one_line', 'tty_only'),
    isTTY: fc.boolean(),
    color: fc.boolean(),
  })
  const isTidy = (text, settings) => {
    const page = renderHelp(pageFullOf(text), settings)
    expect(page).toMatch(/[^\n]\n$/)
    expect(strip(page)).not.toMatch(/ \n/)
  }
  fc.assert(fc.property(fc.oneof(mixedText, fc.string({ unit: 'binary' })), options, isTidy), propertyRuns)
})
