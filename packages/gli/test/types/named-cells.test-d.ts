import { gli } from 'gli-ts'
import { test } from 'vitest'

type Issue = { id: number; author: { login: string } }
declare const issues: Issue[]
const author = (row: Issue) => row.author.login

test('cell functions can be shared by commands whose actions take their context', () => {
  const columns = { id: true, author }
  gli('a').result(async ({ env }) => (env.ALL ? issues : []), { columns: { id: true, author } })
  gli('a').result(async ({ env }) => (env.ALL ? issues : []), { columns })
  gli('a').result(async ({ env }) => (env.ALL ? issues : []), {
    columns: { by: author, twice: (row) => row.id * 2 },
  })
  // @ts-expect-error these rows have no author
  gli('a').result(async ({ env }) => [{ id: env.ID }], { columns: { author } })
})
