// The API in memory. The fake server serves it, and tests give it to `runApp` in place of the client.
import type { DraftOf, Hub, Issue, Pull, RepoApi, Tracker } from '../api.js'
import { emptyRepo, type Stored, sample } from './sample.js'

const author = { login: 'demo-team' }

function refuse(reason: string): never {
  throw new Error(reason)
}

function tracker<Item extends Issue>(
  kind: string,
  items: () => Item[],
  build: (draft: DraftOf<Item>) => Item,
): Tracker<Item> {
  const get = async (number: number): Promise<Item> =>
    items().find((item) => item.number === number) ?? refuse(`there is no ${kind} #${number}`)
  return {
    get,
    list: async ({ state, labels, limit }) =>
      items()
        .filter((item) => state === 'all' || item.state === state)
        .filter((item) => labels.every((label) => item.labels.includes(label)))
        .slice(0, limit),
    async create(draft) {
      const item = build(draft)
      items().push(item)
      return item
    },
    async setState(number, state) {
      const item = await get(number)
      if (item.state !== 'open') refuse(`#${number} is already ${item.state}`)
      item.state = state
      return item
    },
    async comment(number, body) {
      const item = await get(number)
      item.comments.push({ author, body })
      return item
    },
  }
}

function repoApi(all: Stored[], name: string): RepoApi {
  const stored = (): Stored =>
    all.find(({ repo }) => repo.name === name) ?? refuse(`there is no repository ${name}`)
  const nextNumber = (): number => stored().issues.length + stored().pulls.length + 1
  const branch = (wanted: string): string =>
    stored().repo.branches.includes(wanted) ? wanted : refuse(`there is no branch ${wanted}`)
  const issues = tracker(
    'issue',
    () => stored().issues,
    (draft): Issue => ({ number: nextNumber(), ...draft, state: 'open', author, comments: [] }),
  )
  const pulls = tracker(
    'pull request',
    () => stored().pulls,
    (draft): Pull => ({
      number: nextNumber(),
      ...draft,
      state: 'open',
      author,
      comments: [],
      head: branch(draft.head),
      base: branch(draft.base),
    }),
  )
  return {
    issues,
    pulls,
    get: async () => stored().repo,
    checks: async (number) => stored().checks[(await pulls.get(number)).number] ?? [],
    async delete() {
      const deleted = stored()
      all.splice(all.indexOf(deleted), 1)
      return deleted.repo
    },
  }
}

export function fakeHub(): Hub {
  const all = sample()
  return {
    user: async () => author,
    repos: async () => all.map(({ repo }) => repo),
    repo: (name) => repoApi(all, name),
    async createRepo({ name, description, isPrivate }) {
      if (all.some(({ repo }) => repo.name === name)) refuse(`${name} exists already`)
      const created = emptyRepo(name, description, isPrivate)
      all.push(created)
      return created.repo
    },
  }
}
