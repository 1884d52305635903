import { renderHelp, wrapText } from '@gli-ts/help'
import { expect, test } from 'vitest'
import { link, pageOf, red } from './fixtures.js'

const wrapped = (text, width) => wrapText(text, { width }).split('\n')
const family = '👨‍👩‍👧'

test.each([
  ['CJK', '日本'],
  ['emoji', `${family}🇯🇵`],
  ['combining marks', 'cafe\u0301'],
  ['styles', red('four')],
  ['styles from tput', '\x1b[1mfour\x1b(B\x1b[m'],
  ['links', link('https://example.com/a b', 'four')],
])('%s: a word of four cells wraps and aligns as one', (_kind, word) => {
  expect(wrapped(`${word} a b`, 6)).toEqual([`${word} a`, 'b'])
  const entries = [word, 'abcde'].map((term) => ({ term, desc: 'x' }))
  expect(renderHelp(pageOf({ title: 'T', entries }))).toContain(`    ${word}  - x\n    abcde - x\n`)
})

test('Chinese and Japanese break without spaces', () => {
  expect(wrapped('ab 日本語の文章です', 7)).toEqual(['ab 日本', '語の文', '章です'])
  expect(wrapped('ｱｲｳｴｵ', 3)).toEqual(['ｱｲｳ', 'ｴｵ'])
})

test('closing punctuation never starts a line, and opening punctuation never ends one', () => {
  expect(wrapped('日本語。漢「字」', 6)).toEqual(['日本', '語。漢', '「字」'])
  expect(wrapped('日本「語」', 6)).toEqual(['日本', '「語」'])
})

test('Korean breaks at spaces while its words fit', () => {
  expect(wrapped('파일 목록을 표시합니다', 8)).toEqual(['파일', '목록을', '표시합니', '다'])
})

test('a Latin word or URL within CJK text stays whole', () => {
  expect(wrapped('設定config設定', 4)).toEqual(['設定', 'config', '設定'])
  expect(wrapped('詳細https://example.com/docsを参照', 6)).toEqual([
    '詳細',
    'https://example.com/docs',
    'を参照',
  ])
  expect(wrapped('https://例え.jp/wiki/東京。次へ', 6)).toEqual(['https://例え.jp/wiki/東京。', '次へ'])
})

test('graphemes stay whole however long the run', () => {
  expect(wrapped(`${family}🇯🇵`.repeat(300), 2)).toEqual(Array(300).fill([family, '🇯🇵']).flat())
  const piled = `日${'\u0301'.repeat(2000)}`
  expect(wrapped(`${piled}本`, 2)).toEqual([piled, '本'])
})

test('a style within CJK text is not cut', () => {
  expect(wrapped(`日${red('本語文')}章`, 4)).toEqual(['日\x1b[31m本', '語文\x1b[39m', '章'])
})

test('a style that stands alone adds no space', () => {
  expect(wrapped(red(' one two '), 3)).toEqual(['\x1b[31mone', 'two\x1b[39m'])
})

test('a no-break space holds', () => {
  expect(wrapped('up to 10\u00a0MB', 9)).toEqual(['up to', '10\u00a0MB'])
})
