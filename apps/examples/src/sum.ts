// Typed arguments: `args` is a list of numbers, negative ones included.
import { gli } from 'gli-ts'

await gli('sum')
  .programDesc('Add numbers')
  .flag(['d', 'digits'], { desc: 'Round to this many decimals', type: 'integer', mustMatch: /\d\d?/ })
  .arg('number', { type: 'number', multiple: true })
  .action(({ options, args }) => {
    const sum = args.reduce((total, number) => total + number)
    console.log(options.digits === undefined ? String(sum) : sum.toFixed(options.digits))
  })
  .main()
