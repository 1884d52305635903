// What the server offers. `client.ts` implements it over HTTP, and `fake/hub.ts` in memory.

export interface User {
  login: string
}

export interface Repo {
  name: string
  description: string
  isPrivate: boolean
  defaultBranch: string
  branches: string[]
}

export interface Issue {
  number: number
  title: string
  body: string
  labels: string[]
  state: 'open' | 'closed' | 'merged'
  author: User
  comments: { author: User; body: string }[]
}

export interface Pull extends Issue {
  head: string
  base: string
}

export interface Check {
  id: string
  name: string
  state: 'passed' | 'failed'
  seconds: number
}

export interface Filter {
  state: Issue['state'] | 'all'
  labels: string[]
  limit: number
}

/** A new issue or pull request, without what the server fills in. */
export type DraftOf<Item> = Omit<Item, 'number' | 'state' | 'author' | 'comments'>

/** The issues or the pull requests of one repository. */
export interface Tracker<Item extends Issue> {
  list(filter: Filter): Promise<Item[]>
  get(number: number): Promise<Item>
  create(draft: DraftOf<Item>): Promise<Item>
  setState(number: number, state: Item['state']): Promise<Item>
  comment(number: number, body: string): Promise<Item>
}

export interface RepoApi {
  issues: Tracker<Issue>
  pulls: Tracker<Pull>
  get(): Promise<Repo>
  checks(pull: number): Promise<Check[]>
  delete(): Promise<Repo>
}

export interface Hub {
  user(): Promise<User>
  repos(): Promise<Repo[]>
  createRepo(repo: Pick<Repo, 'name' | 'description' | 'isPrivate'>): Promise<Repo>
  repo(name: string): RepoApi
}
