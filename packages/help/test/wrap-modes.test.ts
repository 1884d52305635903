import { wrapText } from '@gli-ts/help'
import { expect, test } from 'vitest'

const sample = 'one two\n  three four\n\n\nfive six\n'

test('to_terminal keeps paragraphs, joins other lines and pads all lines but the first', () => {
  expect(wrapText(sample, { width: 15, indent: 2 })).toBe('one two three\n  four\n\n  five six')
})

test('verbatim returns the text as given', () => {
  expect(wrapText(sample, { wrap: 'verbatim', width: 5, indent: 2 })).toBe(sample)
})

test('one_line replaces only the line breaks', () => {
  expect(wrapText(sample, { wrap: 'one_line', width: 5 })).toBe('one two   three four five six')
})

test('tty_only wraps on a terminal and joins elsewhere', () => {
  expect(wrapText('one\ntwo six', { wrap: 'tty_only', width: 7, isTTY: true })).toBe('one two\nsix')
  expect(wrapText('one\ntwo six', { wrap: 'tty_only', width: 7 })).toBe('one two six')
})

test('CRLF and lines of spaces part paragraphs', () => {
  expect(wrapText('a\r\nb\r\n\r\nc\n \t\nd')).toBe('a b\n\nc\n\nd')
})

test('a long word gets a line to itself', () => {
  const url = 'https://example.com/a-long/path?with=query'
  expect(wrapText(`see ${url} now`, { width: 10 })).toBe(`see\n${url}\nnow`)
})

test('blank text wraps to nothing', () => {
  expect(wrapText(' \n\n ', { indent: 4 })).toBe('')
})

test.each([undefined, 0, -5, Number.NaN, -Infinity])('width %s means 80', (width) => {
  expect(wrapText(`${'a'.repeat(78)} b c`, { width })).toBe(`${'a'.repeat(78)} b\nc`)
})

test('an infinite width never breaks a paragraph', () => {
  expect(wrapText('word '.repeat(100), { width: Infinity })).not.toContain('\n')
})

test.each([-3, Number.NaN, Infinity])('indent %s means none', (indent) => {
  expect(wrapText('a b', { width: 1, indent })).toBe('a\nb')
})

test('an indent beyond the width leaves one word a line', () => {
  expect(wrapText('a b', { width: 2, indent: 4 })).toBe('a\n    b')
})
