// The languages that gli-ts brings have exactly its messages.
import { describe, expect, test } from 'vitest'
import { SHIPPED } from '../../../packages/gli/src/translations/catalogue.js'
import { collectMessages } from './messages.js'

const { messages, glued } = collectMessages()
const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort()

test('messages are found in the facade and in the packages below it', () => {
  const owners = new Set([...messages.values()].map((file) => file.split(/[/\\]/)[1]))
  expect([...owners]).toEqual(expect.arrayContaining(['gli', 'tree', 'config', 'lock', 'plugins']))
})

test('no message is put together at run time', () => {
  expect(glued).toEqual([])
})

test('gli-ts brings five languages', () => {
  expect(Object.keys(SHIPPED)).toEqual(['de', 'es', 'fr', 'ja', 'zh'])
})

describe.each(Object.keys(SHIPPED))('%s', async (locale) => {
  const { default: catalogue } = await SHIPPED[locale]()

  test('has every message', () => {
    expect([...messages.keys()].filter((text) => !catalogue[text])).toEqual([])
  })

  test('has no unused one', () => {
    expect(Object.keys(catalogue).filter((text) => !messages.has(text))).toEqual([])
  })

  test('keeps the placeholders, and has only plural forms that the language knows', () => {
    const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions()
    const isWrong = ([text, entry]) => {
      const forms = typeof entry === 'string' ? { other: entry } : entry
      return (
        !forms.other ||
        Object.entries(forms).some(
          ([form, translation]) =>
            !pluralCategories.includes(form) ||
            placeholders(translation).join() !== placeholders(text).join(),
        )
      )
    }
    expect(Object.entries(catalogue).filter(isWrong)).toEqual([])
  })
})
