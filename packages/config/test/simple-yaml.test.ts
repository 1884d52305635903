// Simple YAML has a reader of its own, which must agree with the full parser on every tree and every mistake.
import { writeFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { load, privateFile, propertyRuns } from './fixtures.js'

const oneOf = (...texts) => fc.constantFrom(...texts)
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''))

const signs = fc.string({
  unit: oneOf(...' -?:,[]{}#&*!|>\'"%@`\\~.=<+a1é\u3000\u00a0', '---', 'null', '0x1'),
  maxLength: 3,
})
const value = fc.oneof(
  oneOf('', 'a', '12', '[]', '{}'),
  signs,
  joined('a', signs),
  joined('"', signs, '"'),
  joined("'", signs, "'"),
  joined('[a', signs, ', b]'),
)
const key = oneOf(...'abcdefg1', 'a.b', 'null')
const member = fc.oneof(
  { weight: 4, arbitrary: joined(key, ': ', value) },
  { weight: 2, arbitrary: joined(key, ':') },
  joined('- ', value),
  joined(oneOf('- ', '-  ', '- - '), key, ': ', value),
  oneOf('', '# note', '---'),
)
const line = joined(oneOf('', '', '', ' ', '  ', '    '), member, oneOf('', '', '', ' ', ' # note', '#note'))

test('a file reads the same with a last comment that only the full parser takes', async () => {
  const file = privateFile('yml')
  const read = (text) => {
    writeFileSync(file, text)
    return load(file).then(
      ({ files }) => files[0].root,
      () => 'refused',
    )
  }
  let accepted = 0
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 5 }), oneOf('\n', '\r\n'), async (lines, end) => {
      const text = lines.join(end) + end
      const found = await read(text)
      expect(found).toEqual(await read(`${text}#\t`))
      if (found.entries?.length > 1) accepted++
    }),
    { ...propertyRuns, numRuns: Math.max(propertyRuns.numRuns, 3000) },
  )
  expect(accepted).toBeGreaterThan(100)
})
