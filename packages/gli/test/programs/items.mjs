import { gli } from 'gli-ts'

await gli('items')
  .flag('count', { type: 'integer', default: Number.POSITIVE_INFINITY })
  .switch('weigh')
  .provide(
    'db',
    () => ({}),
    () => console.error('disposed'),
  )
  .result(async function* ({ options: { count, weigh }, use }) {
    await use('db')
    try {
      for (let id = 0; id < count; id++) yield { id, name: `item ${id}` }
      if (!weigh) return
      globalThis.gc()
      const { heapUsed, external } = process.memoryUsage()
      console.error(`holds ${heapUsed + external}`)
    } finally {
      console.error('source closed')
    }
  })
  .main()
