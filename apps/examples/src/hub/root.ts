// What every command shares: the global options, the plugins, the config file and two resources.
import { gli } from 'gli-ts'
import { formats, keychain } from 'gli-ts/plugins'
import { connect } from './client.js'

export const root = gli('hub')
  .programDesc('Work with pull requests, issues and repositories')
  .version('1.0.0')
  .helpStyle('modern')
  .with(formats())
  .with(keychain())
  .flag(['R', 'repo'], { desc: 'The repository to work on', argName: 'owner/name' })
  // A cloned project's file may name its repository, but not the server that gets the token.
  .flag('host', {
    desc: 'The server',
    type: 'url',
    mustMatch: /https?:.+/,
    default: 'http://127.0.0.1:4780',
    config: 'user',
  })
  .flag('token', { desc: 'Your access token', mask: true, required: true, config: false })
  .switch('color', { desc: 'Use colour', optional: true, env: false, config: false })
  .envPrefix('HUB')
  .config('.hub.yml', { profiles: true, merge: true })
  .aliases()
  .completion()
  .provide('hub', ({ global, signal }) => connect(global.host, global.token, signal))
  .provide('repo', async ({ global, use, ask }) => {
    const hub = await use('hub')
    if (global.repo) return hub.repo(global.repo)
    const names = (await hub.repos()).map((repo) => repo.name)
    return hub.repo(await ask('Which repository (--repo)?', { mustMatch: names }))
  })
