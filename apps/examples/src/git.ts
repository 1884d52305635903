// A default action (`remote`) and a default subcommand (`stash`). It prints what git would do.
import { gli } from 'gli-ts'

await gli('git')
  .programDesc("A sketch of git's command line")
  .desc('manage remote repos')
  .command('remote', (remote) =>
    remote
      .desc('Show the URL after each name')
      .switch(['v', 'verbose'])
      .desc('add a remote repo')
      .arg('name')
      .arg('url')
      .command('add', (add) =>
        add
          .switch(['f', 'fetch'], { desc: 'Fetch it at once' })
          .flag('t', { desc: 'Track only this branch', argName: 'BRANCH', multiple: true })
          .action(({ options, args: [name, url] }) => {
            console.log(`adding ${name} at ${url}, tracking ${options.t.join(', ') || 'every branch'}`)
            if (options.fetch) console.log(`fetching ${name}`)
          }),
      )
      .defaultDesc('show a list of existing remotes')
      .action(({ options }) =>
        console.log(options.verbose ? 'origin https://example.com/repo.git' : 'origin'),
      ),
  )
  .desc('put changes aside')
  .command('stash', (stash) =>
    stash
      .command('push', { desc: 'save the changes' }, (push) =>
        push
          .flag(['m', 'message'], { desc: 'What to call them', default: 'WIP' })
          .action(({ options }) => console.log(`saved: ${options.message}`)),
      )
      .command('pop', { desc: 'bring changes back' }, (pop) =>
        pop
          .arg('index', { type: 'integer', default: 0 })
          .action(({ args }) => console.log(`restored stash ${args[0]}`)),
      )
      .defaultCommand('push'),
  )
  .main()
