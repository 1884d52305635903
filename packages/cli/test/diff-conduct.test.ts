import { app, testDiffs, withList } from './diff-cases.js'

const flag = (spec?) => app().flag('host', spec)
const list = (declare?) => withList(app(), declare)
const words = (command) => command.arg('word', { multiple: true })
const file = (names, spec?) => app().config(names, spec)
const same = (value) => value

testDiffs([
  [
    'a value becomes optional, and the next word still serves',
    flag(),
    flag({ implicit: true, takesNext: true }),
  ],
  [
    'takesNext comes',
    flag({ implicit: true }),
    flag({ implicit: true, takesNext: true }),
    '--host now takes the next word [type]',
  ],
  [
    'takesNext goes',
    flag({ implicit: true, takesNext: true }),
    flag({ implicit: true }),
    '--host no longer takes the next word [type]',
  ],
  [
    'variadic comes',
    flag({ multiple: true }),
    flag({ variadic: true }),
    '--host now takes every word up to the next option [type]',
  ],
  [
    'variadic goes',
    flag({ variadic: true }),
    flag({ multiple: true }),
    '--host now takes only the next word [type]',
  ],
  ['a flag gains its negation', flag(), flag({ negatable: true })],
  [
    'a flag loses its negation',
    flag({ negatable: true }),
    flag(),
    '--no-host is no longer accepted for --host [removed]',
  ],
  [
    'a map becomes pairs',
    flag({ type: 'map' }),
    flag({ type: 'pairs' }),
    'the type of --host changed from map to pairs [type]',
  ],
  [
    'a switch can be unset',
    app().switch('all'),
    app().switch('all', { optional: true }),
    'the default of --all changed from false to none [default]',
  ],
  ["the version's letter comes", app().version('1'), app().version('2', { short: 'v' })],
  [
    "the version's letter goes",
    app().version('1', { short: 'v' }),
    app().version('2'),
    '-v is no longer accepted for --version [removed]',
  ],
  [
    'another exit code',
    app(),
    app().usageExitCode(2),
    'a wrong command line now exits 2, not 64 [exit-code]',
  ],

  ['rest comes where there were no arguments', list(), list((c) => c.rest('more'))],
  [
    'rest takes arguments',
    list(words),
    list((c) => words(c.rest('more'))),
    "list: the words after -- now go to 'more', not to the arguments [arguments]",
  ],
  [
    'rest goes',
    list((c) => c.rest('more')),
    list(),
    "list: the words after -- no longer go to 'more' [arguments]",
  ],
  [
    'unknown options come to pass',
    list((c) => words(c.passthrough())),
    list((c) => words(c.passthrough('unknown'))),
  ],
  [
    'unknown options cease to pass',
    list((c) => words(c.passthrough('unknown'))),
    list((c) => words(c.passthrough())),
    'list: an unknown option is no longer passed on [arguments]',
  ],
  [
    'a new option takes one that was passed on',
    list((c) => words(c.passthrough('unknown'))),
    list((c) => words(c.passthrough('unknown').flag('x'))),
    'list: -x was passed on, and is now an option [reassigned]',
  ],

  [
    'a question comes',
    list((c) => c.arg('name')),
    list((c) => c.effect('write').arg('name', { prompt: true })),
  ],
  [
    'a confirmation comes',
    list(),
    list((c) => c.confirm('Sure?')),
    'list: it now asks first, so a script must pass --yes [required]',
  ],
  [
    'a command starts to write',
    list((c) => c.effect('read')),
    list((c) => c.effect('write')),
    'list: its effect changed from read to write [effect]',
  ],
  [
    'a read-only tool goes',
    list((c) => c.effect('read')).mcp(),
    list().mcp(),
    'list: its effect changed from read to unknown [effect]',
  ],
  ['the server goes', list().mcp(), list(), "the command 'mcp' is gone [removed]"],

  [
    'the config gains names, a variable, settings and aliases',
    file('a.yml'),
    file(['b.yml', 'a.yml'], { env: 'A' }).setting('views', same).aliases(),
  ],
  [
    'a name goes',
    file(['a.yml', 'b.yml']),
    file('a.yml'),
    'the config file b.yml is no longer read [config]',
  ],
  [
    'names change places',
    file(['a.yml', 'b.yml']),
    file(['b.yml', 'a.yml']),
    'config files are looked for in another order [config]',
  ],
  [
    "the file's variable changes",
    file('a.yml', { env: 'A' }),
    file('a.yml', { env: 'B' }),
    'A no longer names the config file [env]',
  ],
  [
    'the search ends sooner',
    file('a.yml'),
    file('a.yml', { stopAt: '.git' }),
    'the search for a config file now stops at .git [config]',
  ],
  [
    'a setting and aliases go',
    file('a.yml').setting('views', same).aliases(),
    file('a.yml'),
    "the setting 'views' is no longer read [config]",
    "users' aliases no longer work [config]",
  ],
])
