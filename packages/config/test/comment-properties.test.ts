import { writeFileSync } from 'node:fs'
import { deleteConfig, setConfig } from '@gli-ts/config'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { choices, chooser, documentOf, drawValue, isList, isMap } from './commented.js'
import { contentOf, dataAt, formats, privateFile, propertyRuns } from './fixtures.js'

const commentsIn = (source) => (source.match(/(?:#|\/\/) .*/g) ?? []).sort()
const linesIn = (source) => source.split(/\r?\n/)

/** Applies `change` to the entries of each list and map in a value. */
function rebuilt(value, change) {
  if (typeof value !== 'object') return value
  const entries = change(
    Object.entries(value).map(([name, item]) => [name, rebuilt(item, change)]),
    value,
  )
  return isList(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

/** The paths of all keys that no list lies above. */
const keysIn = (value, above = []) =>
  Object.entries(isMap(value) ? value : {}).flatMap(([name, item]) => [
    { path: [...above, name], item },
    ...keysIn(item, [...above, name]),
  ])

describe.each(formats)('%s', (format) => {
  function check(property) {
    const file = privateFile(format)
    const run = async (numbers, more) => {
      const layout = chooser(numbers)
      const value = drawValue(layout, 3, layout.of('list', 'map', 'rows'))
      const { data, body, source } = documentOf(format, value, layout)
      writeFileSync(file, source)
      expect(await dataAt(file)).toEqual(data)
      async function set(next) {
        await setConfig(file, [{ key: 'k', value: next }])
        expect(await dataAt(file)).toEqual({ ...data, k: next })
        return contentOf(file)
      }
      const choose = { ...chooser(more), name: layout.name }
      await property({ file, value, data, body, source, set, choose }).catch((error) => {
        error.message += `\n${source}\n--- became ---\n${contentOf(file)}`
        throw error
      })
    }
    return fc.assert(fc.asyncProperty(choices, choices, run), { ...propertyRuns, endOnFailure: true })
  }

  function withNew(choose, entries) {
    // TOML cannot keep `[[headers]]` for a list that holds anything but maps.
    const kind = entries.every(([, item]) => isMap(item)) ? 'map' : undefined
    return entries.toSpliced(choose.below(entries.length + 1), 0, [
      choose.name('n'),
      drawValue(choose, 1, kind),
    ])
  }
  const shuffled = (choose) => (entries) =>
    entries
      .map((entry) => [choose.below(9), entry])
      .sort(([a], [b]) => a - b)
      .map(([, entry]) => entry)

  test('setting the same value changes no byte', () =>
    check(async ({ value, source, set }) => expect(await set(value)).toBe(source)))

  test('changing one text changes nothing else, but for the comment on an item', () =>
    check(async ({ value, body, source, set, choose }) => {
      const old = choose.of(...(body.match(/v\d+x/g) ?? ['none']))
      const changed = await set(JSON.parse(JSON.stringify(value).replace(old, 'changed')))
      const expected = source.replace(new RegExp(body.includes(`*${old}`) ? `\\*${old}` : old), 'changed')
      const isItem = new RegExp(`[[,]"${old}"`).test(JSON.stringify(value))
      expect(changed).toBe(isItem ? expected.replace(new RegExp(` (#|//) on ${old}`), '') : expected)
    }))

  test('adding to one list or map keeps every comment, each on the line of its item', () =>
    check(async ({ value, source, set, choose }) => {
      let skipped = choose.below(4)
      const add = (entries, owner) =>
        skipped-- === 0 || (owner === value && skipped >= 0) ? withNew(choose, entries) : entries
      const edited = await set(rebuilt(value, add))
      expect(commentsIn(edited)).toEqual(commentsIn(source))
      for (const line of linesIn(edited)) expect(line).not.toMatch(/^(?:(?!v\d).)* on v\d/)
    }))

  test('reordering a list keeps every comment, each on the line of its item', () =>
    check(async ({ value, source, set, choose }) => {
      const order = shuffled(choose)
      const edited = await set(
        rebuilt(value, (entries, owner) =>
          owner === value || entries.every(([, it]) => typeof it === 'string') ? order(entries) : entries,
        ),
      )
      expect(commentsIn(edited)).toEqual(commentsIn(source))
      for (const [line, name] of edited.matchAll(/.* on (v\d+x)/g)) expect(line.split(name)).toHaveLength(3)
    }))

  test('removing a text loses no comment but its own', () =>
    check(async ({ value, source, set, choose }) => {
      const gone = choose.of(...(JSON.stringify(value).match(/v\d+x/g) ?? ['none']))
      const edited = await set(rebuilt(value, (entries) => entries.filter(([, item]) => item !== gone)))
      const others = (text) => commentsIn(text).filter((comment) => !comment.endsWith(gone))
      expect(others(edited)).toEqual(others(source))
    }))

  test('any mix of changes gives the new value', () =>
    check(async ({ value, set, choose }) => {
      const mix = (entries) =>
        withNew(choose, shuffled(choose)(entries))
          .filter(() => choose.below(4))
          .map(([name, item]) => [name, choose.below(5) ? item : drawValue(choose, 2)])
      await set(rebuilt(value, mix))
      await set(drawValue(choose, 3))
    }))

  test("deleting a text's key loses no other comment, and leaves each commented-out key in its section", () =>
    check(async ({ file, data, body, source, choose }) => {
      async function revived(text) {
        writeFileSync(file, text.replace(/# (?=off)/g, ''))
        return keysIn(await dataAt(file))
          .map(({ path }) => path.join('.'))
          .filter((key) => key.includes('off'))
          .sort()
      }
      const isSpelled = ({ path, item }) =>
        typeof item === 'string' && path.every((name) => body.includes(name))
      const { path, item } = choose.of(...keysIn(data).filter(isSpelled))
      expect(await deleteConfig(file, [path])).toEqual([true])
      const edited = contentOf(file)
      const others = (text) => commentsIn(text).filter((comment) => !comment.endsWith(item))
      expect(others(edited)).toEqual(others(source))
      expect(await revived(edited)).toEqual(await revived(source))
    }))
})
