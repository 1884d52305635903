// Serves a fake hub over HTTP, on loopback only.
import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import { text } from 'node:stream/consumers'
import type { Hub } from '../api.js'
import { fakeHub } from './hub.js'

export const TOKEN = 'open-sesame'

async function answer(hub: Hub, request: IncomingMessage): Promise<unknown> {
  const path = request.url ?? '/'
  const [, , name = '', kind, number] = path.split('/')
  const data = JSON.parse((await text(request)) || '{}')
  const repo = hub.repo(decodeURIComponent(name))
  const tracker = kind === 'pulls' ? repo.pulls : repo.issues
  const routes: Record<string, () => Promise<unknown>> = {
    'GET /user': () => hub.user(),
    'GET /repos': () => hub.repos(),
    'POST /repos': () => hub.createRepo(data),
    [`GET /repos/${name}`]: () => repo.get(),
    [`DELETE /repos/${name}`]: () => repo.delete(),
    [`POST /repos/${name}/${kind}`]: () => tracker.create(data),
    [`POST /repos/${name}/${kind}/search`]: () => tracker.list(data),
    [`GET /repos/${name}/${kind}/${number}`]: () => tracker.get(Number(number)),
    [`PATCH /repos/${name}/${kind}/${number}`]: () => tracker.setState(Number(number), data.state),
    [`POST /repos/${name}/${kind}/${number}/comments`]: () => tracker.comment(Number(number), data.body),
    [`GET /repos/${name}/pulls/${number}/checks`]: () => repo.checks(Number(number)),
  }
  const route = routes[`${request.method} ${path}`]
  if (!route) throw new Error(`there is nothing at ${path}`)
  return route()
}

/** Listens until `signal` aborts. Port 0 takes any free one. */
export async function serve(port: number, signal: AbortSignal): Promise<{ server: Server; url: string }> {
  const hub = fakeHub()
  const server = createServer((request, response) => {
    if (request.headers.authorization !== `Bearer ${TOKEN}`) {
      response.writeHead(401).end('the server does not know this token')
      return
    }
    answer(hub, request).then(
      (reply) => response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(reply)),
      (error: Error) => response.writeHead(400).end(error.message),
    )
  })
  await once(server.listen({ host: '127.0.0.1', port, signal }), 'listening')
  const address = server.address()
  return { server, url: `http://127.0.0.1:${typeof address === 'object' && address ? address.port : port}` }
}
