import { gli } from 'gli-ts'

const app = gli('suite').config('.suite.yml').commandsFrom('plugins')
for (let index = 0; index < 16; index++) app.flag(`key${index}`)
await app.main()
