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

test('a row is an item of a stream, with its promises awaited', () => {
  async function* pages() {
    yield issues
  }
  // @ts-expect-error the row is the whole page
  gli('a').result(pages, { columns: { id: true } })
  gli('a').result(pages, { columns: { count: (page) => page.length } })
  gli('a').result(() => [{ n: Promise.resolve(1) }], { columns: { n: (row) => row.n.toFixed() } })
})

test('a column may be named by a number', () => {
  gli('a').result(() => [{ name: 'web', 2024: 1 }], { columns: { name: true, 2024: true, 2025: () => 0 } })
})
