import { gli } from 'gli-ts'

await gli('asking')
  .mcp()
  .command('setup', (setup) =>
    setup.result(async ({ ask }) => [
      await ask('Port?', { type: 'integer', default: 80 }),
      await ask('Mail?', { mustMatch: /.+@.+/ }),
      await ask('Parts?', { mustMatch: ['a', 'b'], multiple: true }),
      await ask('Sure?', { type: 'boolean' }),
    ]),
  )
  .command('login', (login) => login.result(({ ask }) => ask('Token?', { mask: true })))
  .main()
