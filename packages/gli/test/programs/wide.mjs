// Pages, errors, a table and questions in the languages whose characters take two columns.
import { gli } from '../../dist/index.js'

const rows = [
  { id: 1, 名前: '牛乳と卵とパンを駅前の店で忘れずに買って帰る', end: 'x' },
  { id: 22, 名前: '明天上午十点开会 meeting', end: 'y' },
  { id: 333, 名前: 'ｶﾀｶﾅ abc', end: 'z' },
]

await gli('app')
  .translations()
  .helpStyle(process.env.STYLE)
  .version('1')
  .config('.app.yml', { flag: true, profiles: true })
  .completion()
  .command('list', (list) =>
    list
      .flag('limit', { type: 'integer', default: 20 })
      .flag('since', { type: 'date', env: 'SINCE' })
      .result(() => rows),
  )
  .command('drop', (drop) =>
    drop
      .arg('table', { prompt: true, mustMatch: ['利用者', '日志'] })
      .confirm('この表を完全に削除します。元には戻せませんが、よろしいですか?')
      .result(({ args: [table] }) => `dropped ${table}`),
  )
  .main()
