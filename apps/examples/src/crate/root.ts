import { gli } from 'gli-ts'

export const root = gli('crate')
  .programDesc('Say how a container engine would run an image')
  .accept('size', (text) => {
    if (!/^\d+[mg]$/.test(text)) throw new Error('expected a size such as 512m or 2g')
    return Number.parseInt(text, 10) * (text.endsWith('g') ? 1024 : 1)
  })
  .flag('engine', { desc: 'The engine to call', mustMatch: ['podman', 'docker'], default: 'podman' })
  .provide('engine', ({ global, stdout }) => (words: string[]) => {
    const quoted = words.map((word) =>
      /^[\w=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`,
    )
    stdout.write(`${global.engine} ${quoted.join(' ')}\n`)
  })
  .config('.crate.yml')
  .aliases()
