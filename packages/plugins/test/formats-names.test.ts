import { formats } from '@gli-ts/plugins'
import { gli } from 'gli-ts'
import { expect, test } from 'vitest'

test("a clash with the app's own -o says how to rename", () => {
  expect(() => gli('app').flag('o').with(formats())).toThrow(/'o' is already taken.*formats\(\{ names \}\)/)
})
