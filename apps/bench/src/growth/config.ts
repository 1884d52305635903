import { gli } from 'gli-ts'

const app = gli('app').config('.apprc.yml', { flag: true })
for (let index = 0; index < Number(process.env.BENCH_SIZE); index++)
  app.flag(`key${index}`, { type: 'integer' })
await app
  .action(({ global }) =>
    report('app', '', Object.values(global).filter((value) => value === 7).length, false, ''),
  )
  .main()
