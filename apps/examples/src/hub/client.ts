// The API over HTTP. The client trusts the server to reply in the shapes of `api.ts`.
import type { Hub, Issue, Tracker } from './api.js'

export function connect(host: URL, token: string, signal?: AbortSignal): Hub {
  async function send<Reply>(method: string, path: string, data?: object): Promise<Reply> {
    const headers = { authorization: `Bearer ${token}` }
    const request = fetch(new URL(path, host), { method, headers, body: JSON.stringify(data), signal })
    const response = await request.catch((error: Error) => {
      throw new Error(`cannot reach ${host.origin}`, { cause: error.cause ?? error })
    })
    const text = await response.text()
    if (!response.ok) throw new Error(text)
    return JSON.parse(text)
  }

  const tracker = <Item extends Issue>(path: string): Tracker<Item> => ({
    list: (filter) => send('POST', `${path}/search`, filter),
    get: (number) => send('GET', `${path}/${number}`),
    create: (draft) => send('POST', path, draft),
    setState: (number, state) => send('PATCH', `${path}/${number}`, { state }),
    comment: (number, body) => send('POST', `${path}/${number}/comments`, { body }),
  })

  return {
    user: () => send('GET', '/user'),
    repos: () => send('GET', '/repos'),
    createRepo: (repo) => send('POST', '/repos', repo),
    repo(name) {
      const path = `/repos/${encodeURIComponent(name)}`
      return {
        issues: tracker(`${path}/issues`),
        pulls: tracker(`${path}/pulls`),
        get: () => send('GET', path),
        checks: (pull) => send('GET', `${path}/pulls/${pull}/checks`),
        delete: () => send('DELETE', path),
      }
    },
  }
}
