import { gli } from 'gli-ts'
import { expectTypeOf, test } from 'vitest'

test('profiles add the global flag', () => {
  gli('app')
    .config('.app.yml', { profiles: true, extends: true })
    .command('go', (go) =>
      go.action(({ global, source }) => {
        expectTypeOf(global.profile).toEqualTypeOf<string | undefined>()
        source('profile')
      }),
    )
  gli('app')
    .config('.app.yml', { extends: true })
    .action(({ global }) => expectTypeOf(global).not.toHaveProperty('profile'))
})

test("the app's own flag keeps its type", () => {
  gli('app')
    .flag('profile', { default: 'main' })
    .config('.app.yml', { profiles: true })
    .action(({ global }) => expectTypeOf(global.profile).toEqualTypeOf<string>())
})

test('source takes a setting, and a key within one', () => {
  gli('app')
    .config('.app.yml')
    .setting('views', (value) => value, { mask: ['*.token'] })
    .action(({ source }) => {
      source('views')
      source('views.wide.columns')
      // @ts-expect-error: there is no such setting
      source('veiws.wide')
    })
})
