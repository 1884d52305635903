// A flag whose value is optional, and a switch that can stay unset.
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import type { CommandOf, RunContextOf } from 'gli-ts'
import type { root } from './root.js'

const LOOPBACK = '127.0.0.1'
const MEDIA: Record<string, string> = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' }

const declare = (command: CommandOf<typeof root>) =>
  command
    .flag('host', {
      desc: 'Listen on this address, or on all',
      argName: 'ADDRESS',
      implicit: true,
      takesNext: true,
      default: LOOPBACK,
    })
    .flag(['p', 'port'], { desc: 'Listen on this port', type: 'integer', default: 8080, env: 'PORT' })
    .switch('cors', { desc: 'Let other origins read; unless set, only on 127.0.0.1', optional: true })
    .switch(['n', 'dry-run'], { desc: 'Only say what would be served', negatable: false })
    .arg('folder', { desc: 'What to serve', type: 'path', default: 'public' })

async function serve({
  options,
  args: [folder],
  use,
  stdout,
  signal,
}: RunContextOf<typeof declare>): Promise<void> {
  const host = options.host === true ? '0.0.0.0' : options.host
  const cors = options.cors ?? host === LOOPBACK
  const headers = { ...(await use('headers')), ...(cors && { 'access-control-allow-origin': '*' }) }
  const redirects = await use('redirects')
  const announce = (port: number): void => {
    stdout.write(`${folder} at http://${host}:${port}/${cors ? ' with CORS' : ''}\n`)
  }
  if (options.dryRun) return announce(options.port)

  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? '/', 'http://site').pathname)
      const redirect = redirects.find(({ from }) => from === path)
      if (redirect) return response.writeHead(redirect.status, { location: redirect.to }).end()
      // Joined to the root first, a path cannot climb out of the folder.
      const file = join(folder, join('/', path), path.endsWith('/') ? 'index.html' : '')
      const body = await readFile(file)
      return response
        .writeHead(200, { 'content-type': MEDIA[extname(file)] ?? 'text/plain', ...headers })
        .end(body)
    } catch {
      return response.writeHead(404).end()
    }
  })
  await once(server.listen({ host, port: options.port, signal }), 'listening')
  const address = server.address()
  announce(typeof address === 'object' && address ? address.port : options.port)
  await once(server, 'close')
}

export default (command: CommandOf<typeof root>) => command.with(declare).action(serve)
