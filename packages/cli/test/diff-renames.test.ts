import { app, runs, testDiffs, withList } from './diff-cases.js'

const bound = () => app().envPrefix('APP').config('.app.yml')
const nested = (name, spec = {}) =>
  bound().command(name, spec, (outer) => withList(outer, (list) => list.flag('sort')))

testDiffs([
  [
    'an option keeps its former name',
    withList(bound(), (list) => list.switch('long')),
    withList(bound(), (list) => list.switch('wide', { renamedFrom: ['long'] })),
  ],
  ['a command keeps its former name', nested('task'), nested('job', { renamedFrom: ['task'] })],
  [
    'a default command keeps its former name',
    withList(app()).defaultCommand('list'),
    app()
      .command('show', { renamedFrom: ['list'] }, runs)
      .defaultCommand('show'),
  ],
  [
    'a second rename keeps both',
    bound().flag('bb', { renamedFrom: ['aa'] }),
    bound().flag('cc', { renamedFrom: ['aa', 'bb'] }),
  ],
  [
    'a rename is taken back',
    bound().flag('bb', { renamedFrom: ['aa'] }),
    bound().flag('aa', { renamedFrom: ['bb'] }),
  ],
  [
    'a renamed option is still compared',
    app().flag('limit', { default: '1' }),
    app().flag('max', { renamedFrom: ['limit'], default: '2' }),
    'the default of --limit changed from "1" to "2" [default]',
  ],
  [
    "an option's former name goes",
    bound().flag('max', { renamedFrom: ['limit'] }),
    bound().flag('max'),
    '--limit is no longer accepted for --max [removed]',
    'APP_LIMIT no longer sets --max [env]',
  ],
  [
    "a command's former name goes",
    app().command('show', { renamedFrom: ['list'] }, runs),
    app().command('show', runs),
    "'list' no longer names the command 'show' [removed]",
  ],
  [
    'a former name takes an argument',
    runs(withList(app()).arg('word')),
    runs(
      app()
        .command('list', { renamedFrom: ['ls'] }, runs)
        .arg('word'),
    ),
    "'ls' was an argument, and now names a command here [reassigned]",
  ],
])
