import { expect, test } from 'vitest'
import { checkLargeSuite } from '../src/types.js'

test('a large suite type-checks within its budget', () => {
  const { errors, instantiations } = checkLargeSuite()
  expect(errors).toEqual([])
  expect(instantiations).toBeLessThan(1_000_000)
}, 300_000)
