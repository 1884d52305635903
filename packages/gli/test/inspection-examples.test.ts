import { gli } from 'gli-ts'
import { expect, test } from 'vitest'

const SOURCES = {
  variable: (app) => app.envPrefix('HUB'),
  layer: (app) => app.layer('vault', () => undefined),
  file: (app) => app.config('.hub.yml'),
}

async function faults(app, spec, line, declare = (list) => list) {
  const findings = await app
    .flag('account', { required: true, ...spec })
    .command('list', (list) =>
      declare(list)
        .example(line)
        .action(() => {}),
    )
    .check()
  return findings.filter(({ code }) => code === 'example').map(({ message }) => message)
}

test.each(Object.entries(SOURCES))('an example need not give what a %s can', async (_, add) => {
  expect(await faults(add(gli('hub')), {}, 'hub list')).toEqual([])
  const withPin = (list) => list.flag('pin', { mask: true, required: true })
  expect(await faults(add(gli('hub')), {}, 'hub list', withPin)).toEqual([])
})

test('the rest of such an example is still checked', async () => {
  const withState = (list) => list.flag('state', { required: true })
  expect(await faults(SOURCES.layer(gli('hub')), {}, 'hub list', withState)).toEqual([
    "the example 'hub list' does not parse: --state is required",
  ])
})

test('a global that only the line can give must be in the example', async () => {
  expect(await faults(gli('hub'), { mask: true }, 'hub list')).toHaveLength(1)
  expect(await faults(SOURCES.file(gli('hub')), { config: false }, 'hub list')).toHaveLength(1)
})
