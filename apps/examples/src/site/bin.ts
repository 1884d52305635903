// A dev server: `site` alone serves, so the app's help shows the options of `serve`.
import { root } from './root.js'

await root
  .command(['serve', 'dev'], { desc: 'Start the server', load: () => import('./serve.js') })
  .command('redirects', { desc: 'List the redirects' }, (command) =>
    command.effect('read').result(({ use }) => use('redirects')),
  )
  .defaultCommand('serve', { showOptions: true })
  .helpSection(
    'SETTINGS',
    '- redirects: a list of from, to and status\n- headers: what to send with each file',
  )
  .main()
