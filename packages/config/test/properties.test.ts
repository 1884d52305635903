import { writeFileSync } from 'node:fs'
import { ConfigError, deleteConfig, setConfig } from '@gli-ts/config'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { anyText, anyValue, damaged, documents, NAMES } from './documents.js'
import { contentOf, dataAt, formats, load, privateFile, propertyRuns } from './fixtures.js'

const check = (...parts) => fc.assert(fc.asyncProperty(...parts), propertyRuns)
const valueAt = (data, path) => path.reduce((section, name) => section?.[name], data)
const newNames = fc.array(fc.oneof(fc.constant('fresh'), anyText), { minLength: 1, maxLength: 3 })

/** The paths of a tree's keys, each with its node. */
function keysOf(map, above = []) {
  return map.entries.flatMap(({ key, node }) => [
    { path: [...above, key], node },
    ...(node.kind === 'map' ? keysOf(node, [...above, key]) : []),
  ])
}

/** The values of a tree that lie outside `path`. */
function leavesBeside(root, path) {
  const overlaps = (other) => other.slice(0, path.length).every((name, index) => name === path[index])
  return keysOf(root)
    .filter((it) => !overlaps(it.path) && !it.node.entries?.length)
    .map((it) => JSON.stringify(it, (name, value) => (name === 'line' ? undefined : value)))
    .sort()
}

describe.each(formats)('%s', (format) => {
  async function save(file, content) {
    writeFileSync(file, content)
    return (await load(file)).files[0].root
  }
  const rootAt = async (file) => (await load(file)).files[0].root

  test('set and then delete of a new key restores every byte', async () => {
    const file = privateFile(format)
    await check(documents[format], fc.nat(), newNames, anyValue, async (source, choice, names, value) => {
      fc.pre(!NAMES.includes(names[0]) && !['x', 'top', 'rows'].includes(names[0]))
      const root = await save(file, source)
      const sections = keysOf(root).filter(({ node }) => node.kind === 'map' || node.value === null)
      const key = [...(sections[choice % (sections.length + 1)]?.path ?? []), ...names]
      await setConfig(file, [{ key, value }])
      expect(valueAt(await dataAt(file), key)).toEqual(value)
      expect(await deleteConfig(file, [key])).toEqual([true])
      expect(contentOf(file)).toBe(source)
    })
  })

  test('replacing or deleting any key leaves the other values alone', async () => {
    const file = privateFile(format)
    await check(
      documents[format],
      fc.nat(),
      fc.option(anyValue, { freq: 2 }),
      async (source, choice, value) => {
        const root = await save(file, source)
        const keys = keysOf(root)
        fc.pre(keys.length > 0)
        const { path } = keys[choice % keys.length]
        // Blank lines or comments that a delete leaves below block text would join it, so that is refused.
        fc.pre(value !== null || format !== 'yml' || !/[|>]/.test(source))
        if (value === null) expect(await deleteConfig(file, [path])).toEqual([true])
        else await setConfig(file, [{ key: path, value }])
        expect(valueAt(await dataAt(file), path)).toEqual(value ?? undefined)
        expect(leavesBeside(await rootAt(file), path)).toEqual(leavesBeside(root, path))
      },
    )
  })

  test('any text reads back as the same text, as a value and as a key', async () => {
    const file = privateFile(format)
    const starts = { yml: ['', ':a: 1\n', '{a: 1}'], json: [''], toml: [''] }[format]
    await check(fc.constantFrom(...starts), anyText, anyText, async (source, name, value) => {
      writeFileSync(file, source)
      await setConfig(file, [{ key: [name], value }])
      expect((await rootAt(file)).entries.at(-1)).toMatchObject({ key: name, node: { text: value, value } })
    })
  })

  test('any bytes give values or a ConfigError, and an edit of them is right or refused', async () => {
    const file = privateFile(format)
    const contents = fc.oneof(fc.uint8Array(), anyText, { weight: 6, arbitrary: damaged(format) })
    await check(contents, async (content) => {
      const root = await save(file, content).catch((error) => error)
      const before = contentOf(file)
      const failure = await setConfig(file, [{ key: 'fresh', value: 1 }]).catch((error) => error)
      if (root instanceof Error) expect(root).toBeInstanceOf(ConfigError)
      if (failure || root instanceof Error) {
        expect(failure).toBeInstanceOf(ConfigError)
        expect(failure.code).toBe(root.code ?? 'CONFIG_EDIT')
        expect(contentOf(file)).toBe(before)
      } else {
        expect((await dataAt(file)).fresh).toBe(1)
        expect(leavesBeside(await rootAt(file), ['fresh'])).toEqual(leavesBeside(root, ['fresh']))
      }
    })
  })
})
