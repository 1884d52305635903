import { app, runs, testDiffs, withList } from './diff-cases.js'

const flag = (spec?) => app().flag('opt', spec)
const list = (declare?) => withList(app(), declare)
const go = (cli) => cli.optionStyle('go')
const pair = { tuple: ['name', 'value'] }
const choices = { mustMatch: ['json', 'yaml'] }
const anyCase = { ...choices, ignoreCase: true }
const method = (command) => command.arg('method', { optional: true })
const table = (columns) => app().command('list', (c) => c.result(() => [], { columns }))
const request = (spec) =>
  list((c) =>
    c
      .arg('method', { optional: true, ...spec })
      .arg('url')
      .arg('items', { optional: true, multiple: true }),
  )
const adding = (spec?) => list((c) => c.effect('write', spec))
const nothing = () => undefined

testDiffs([
  ['go style comes to long options', flag(), go(flag())],
  [
    'go style comes to letters',
    list((c) => c.switch('a')),
    go(list((c) => c.switch('a'))),
    'letters no longer form clusters or take attached values, as in -ab or -n5 [removed]',
  ],
  ['go style goes', go(flag()), flag(), 'a long option no longer takes one dash [removed]'],
  ['a tuple comes', flag(), flag(pair), '--opt now takes 2 words, not 1 word [type]'],
  [
    'a tuple grows',
    flag(pair),
    flag({ tuple: ['a', 'b', 'c'] }),
    '--opt now takes 3 words, not 2 words [type]',
  ],
  ["a tuple's word gets another name", flag(pair), flag({ tuple: ['key', 'value'] })],
  [
    "a tuple's words change places",
    flag(pair),
    flag({ tuple: ['value', 'name'] }),
    'the words of --opt are now in the order value, name [type]',
  ],
  [
    'split comes',
    flag({ multiple: true }),
    flag({ multiple: true, split: ',' }),
    'the text of --opt is now split at "," [type]',
  ],
  [
    'split changes',
    flag({ multiple: true, split: ',' }),
    flag({ multiple: true, split: ':' }),
    'the text of --opt is now split at ":", not "," [type]',
  ],
  [
    'split goes',
    flag({ multiple: true, split: ',' }),
    flag({ multiple: true }),
    'the text of --opt is no longer split at "," [type]',
  ],
  ['ignoreCase comes with other spellings', flag(choices), flag({ ...anyCase, mustMatch: ['JSON', 'YAML'] })],
  [
    'ignoreCase goes',
    flag(anyCase),
    flag(choices),
    '--opt no longer accepts its choices in any case [choices]',
  ],
  ['choices in any case become a pattern', flag(anyCase), flag({ mustMatch: /json|yaml/i })],
  ['an optional first argument comes', list((c) => c.arg('url')), list((c) => method(c).arg('url'))],
  [
    'a first argument becomes optional',
    list((c) => c.arg('method').arg('url')),
    list((c) => method(c).arg('url')),
  ],
  [
    'an optional first argument takes a word that had a use',
    list((c) => c.arg('url').arg('body', { optional: true })),
    list((c) => method(c).arg('url').arg('body', { optional: true })),
    "list: 'method' now stands where the argument 'url' stood [arguments]",
    "list: 'url' now stands where the argument 'body' stood [arguments]",
  ],
  [
    'a new command takes the word that followed an optional argument',
    runs(app().arg('count', { optional: true, type: 'integer' }).arg('name')),
    withList(runs(app().arg('count', { optional: true, type: 'integer' }).arg('name'))),
    "'list' was an argument, and now names a command here [reassigned]",
    "'help' was an argument, and now names a command here [reassigned]",
  ],
  [
    'a second spelling goes',
    app().flag(['a-b', 'aB']),
    app().flag('a-b'),
    '--aB is no longer accepted for --a-b [removed]',
  ],
  [
    "an option is kept from projects' files",
    flag().config('a.yml'),
    flag({ config: 'user' }).config('a.yml'),
    "a project's config file no longer sets --opt [config]",
  ],
  [
    'the same where none was read',
    flag().config('a.yml', { locate: 'home' }),
    flag({ config: 'user' }).config('a.yml', { locate: 'home' }),
  ],
  ['a column comes last', table({ id: true }), table({ id: true, name: nothing })],
  [
    'a column goes',
    table({ id: true, name: true }),
    table({ id: false, name: true }),
    'list: its columns are now name, not id, name [output]',
  ],
  [
    'all columns go',
    table({ id: true }),
    table(undefined),
    'list: its columns are no longer fixed as id [output]',
  ],
  ['columns come', table(undefined), table({ id: true }), 'list: its columns are now fixed as id [output]'],
  ...[{ mustMatch: ['GET', 'PUT'] }, { mustMatch: ['GET'], ignoreCase: true }, {}].map((spec) => [
    `an optional first argument comes to accept ${JSON.stringify(spec)}`,
    request({ mustMatch: ['GET'] }),
    request(spec),
    "list: the argument 'method' now takes words that went to a later one [arguments]",
  ]),
  [
    'it does no harm where the number of words decides',
    list((c) => c.arg('method', { optional: true, mustMatch: ['GET'] }).arg('url')),
    list((c) => method(c).arg('url')),
  ],
  ['a command comes to only add', adding(), adding({ additive: true })],
  ['it ceases to', adding({ additive: true }), adding(), 'list: it no longer promises only to add [effect]'],
  [
    'profiles, extends and a masked setting come',
    app().config('a.yml').setting('hosts', nothing),
    app().config('a.yml', { profiles: true, extends: true }).setting('hosts', nothing, { mask: true }),
  ],
  [
    'they go',
    app().config('a.yml', { profiles: true, extends: true }),
    app().config('a.yml'),
    'profiles are no longer read [config]',
    'a config file can no longer extend another [config]',
    'the option --profile is gone [removed]',
  ],
  ['a layer comes', flag(), flag().layer('vault', nothing)],
  [
    'a layer goes',
    flag().layer('vault', nothing),
    flag(),
    "values no longer come from the layer 'vault' [removed]",
  ],
  [
    'a command becomes a topic',
    list(),
    app().command('list', { longDesc: 'Text' }),
    'list: it is now a help topic, and runs nothing [action]',
  ],
  [
    'what changes only help, Tab and plugins',
    flag({ meta: { a: 1 }, complete: 'files' })
      .completion()
      .helpStyle('modern')
      .translations(),
    flag({ meta: { b: 2 } })
      .completion()
      .command('completion', { hidden: true, desc: 'Other' }),
  ],
])
