// The app whose runs tell `eager.mjs` which functions nearly every run calls. It starts in the facade's folder.
import { pathToFileURL } from 'node:url'

const { gli } = await import(pathToFileURL('dist/index.js').href)

await gli('app')
  .programDesc('An app')
  .version('1.0.0')
  .command('copy', { desc: 'Copy a file' }, (copy) =>
    copy
      .flag(['n', 'name'], { desc: 'A name' })
      .flag(['c', 'count'], { desc: 'A count', type: 'number', default: 1 })
      .switch(['f', 'force'], { desc: 'Force it' })
      .arg('file')
      .action(() => {}),
  )
  .main()
