import { once } from 'node:events'
import { gli } from 'gli-ts'
import { serve, TOKEN } from './server.js'

await gli('fake-hub')
  .programDesc('Serve sample data for hub, and forget all changes on exit')
  .helpStyle('modern')
  .flag(['p', 'port'], { desc: 'Listen on this port', type: 'integer', default: 4780 })
  .action(async ({ options, signal, stdout }) => {
    const { server, url } = await serve(options.port, signal)
    stdout.write(`Serving ${url} for the token ${TOKEN}\n`)
    await once(server, 'close')
  })
  .main()
