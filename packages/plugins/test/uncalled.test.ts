import { gli } from 'gli-ts'
import { formats, keychain } from 'gli-ts/plugins'
import { expect, test } from 'vitest'

test.each([formats, keychain])(
  'a plugin that was not called is a definition error that says so',
  (plugin) => {
    expect(() => gli('app').with(plugin)).toThrow(/makes a plugin, so call it/)
  },
)
