import { describe } from 'vitest'
import { app, runs, testDiffs, withList } from './diff-cases.js'

const suite = (...names) => names.reduce((root, name) => root.command(name, runs), app())
const taking = (...args) => runs(args.reduce((root, [name, spec]) => root.arg(name, spec), app()))
const stash = (declare) => app().command('stash', declare)
const push = (command) => runs(command.flag('message').arg('file', { type: 'integer' }))
const chained = (...chain) => suite('a', 'b').command('all', { chain })
const nested = (mode) =>
  app()
    .subcommandOptionHandling(mode)
    .command('remote', (remote) => withList(remote, (list) => list.flag('size')))
const configured = (name, ...locate) => suite('a').config(name, { locate })
const [optional, multiple] = [{ optional: true }, { multiple: true }]

// biome-ignore format: a case a line
describe('breaking', () => testDiffs([
  ['a removed command', suite('a', 'b'), suite('a'), "the command 'b' is gone [removed]"],
  ['a removed subcommand', stash((s) => withList(runs(s))), stash(runs), "stash: the command 'list' is gone [removed]"],
  ['a removed built-in command', suite('a').completion(), suite('a'), "the command 'completion' is gone [removed]"],
  ['a replaced built-in command', suite('a').completion(), suite('a', 'completion'), "'completion' is no longer the built-in command [reassigned]"],
  ['a removed alias', suite(['list', 'ls']), suite('list'), "'ls' no longer names the command 'list' [removed]"],
  ['an alias given to another', suite(['list', 'l']), suite('list', ['log', 'l']), "'l' now names 'log', not 'list' [reassigned]"],
  ['a prefix made ambiguous', suite('list').autocompleteCommands(), suite('list', 'log').autocompleteCommands(), "the prefix 'l' no longer names 'list' [reassigned]"],
  ['no more prefixes', suite('a').autocompleteCommands(), suite('a'), 'a prefix no longer names a command [removed]'],
  ['no more external commands', suite('a').externalCommands(), suite('a'), 'external commands are no longer run [removed]'],
  ['an argument turned command', stash((s) => runs(s.arg('x'))), stash((s) => withList(runs(s.arg('x')))), "stash: 'list' was an argument, and now names a command here [reassigned]"],
  ["a default command's argument turned command", withList(app(), (l) => l.arg('x')).defaultCommand('list'), withList(suite('b'), (l) => l.arg('x')).defaultCommand('list'), "'b' was an argument, and now names a command here [reassigned]"],
  ['another default command', suite('a', 'b').defaultCommand('a'), suite('a', 'b').defaultCommand('b'), "the default command 'a' is now 'b' [action]"],
  ['no default command', suite('a').defaultCommand('a'), suite('a'), "the default command 'a' is gone [action]"],
  ['a default command over an action', runs(suite('a')), runs(suite('a')).defaultCommand('a'), "'a' now runs in place of its own action [action]"],
  ['no more action', stash(runs), stash(withList), 'stash: it no longer runs without a subcommand [action]'],
  ['an action moved down without its option', stash((s) => runs(s.flag('size'))), stash((s) => withList(s).defaultCommand('list')), 'stash: the option --size is gone [removed]'],
  ['another chain', chained('a', 'b'), chained('b', 'a'), 'all: it now runs b, a in place of a, b [action]'],
  ['a new required argument', taking(['a']), taking(['a'], ['b']), 'the number of arguments changed from 1 to 2 [arguments]'],
  ['an argument no longer optional', taking(['a', optional]), taking(['a']), 'the number of arguments changed from 0-1 to 1 [arguments]'],
  ['an argument no longer multiple', taking(['a', multiple]), taking(['a']), 'the number of arguments changed from 1 or more to 1 [arguments]'],
  ['unchecked arguments now counted', runs(app().argName('a')), taking(['a']), 'the number of arguments changed from 0 or more to 1 [arguments]'],
  ['swapped arguments', taking(['a'], ['b']), taking(['b'], ['a']), "'b' now stands where the argument 'a' stood [arguments]", "'a' now stands where the argument 'b' stood [arguments]"],
  ['another argument repeats', taking(['a', multiple], ['b']), taking(['a'], ['b', multiple]), "'b' now stands where the argument 'a' stood [arguments]"],
  ["an argument's type", taking(['a']), taking(['a', { type: 'url' }]), "the type of the argument 'a' changed from string to url [type]"],
  ["an argument's choices", taking(['a', { mustMatch: ['x', 'y'] }]), taking(['a', { mustMatch: ['x'] }]), "the argument 'a' no longer accepts y [choices]"],
  ["an argument's default", taking(['a', { default: 'x' }]), taking(['a', { default: 'y' }]), `the default of the argument 'a' changed from "x" to "y" [default]`],
  ['no more passthrough', app().command('x', { passthrough: true, argName: 'a' }, runs), app().command('x', { argName: 'a' }, runs), 'x: options after the first argument are now parsed, not passed on [arguments]'],
  ['strict arguments', suite('a').arguments('loose'), suite('a'), 'the number of arguments is now checked [arguments]'],
  ['no more legacy handling', nested('legacy'), nested('normal'), 'remote: the option --size is gone [removed]'],
  ['another config file', configured('a.yml', 'home'), configured('b.yml', 'home'), 'the config file a.yml is no longer read [config]'],
  ['fewer config places', configured('a.yml', 'cwd', 'home'), configured('a.yml', 'home'), 'the config file is no longer looked for in cwd [config]'],
  ['reordered config places', configured('a.yml', 'cwd', 'home'), configured('a.yml', 'home', 'cwd'), 'config files are looked for in another order [config]'],
]))

// biome-ignore format: a case a line
describe('harmless', () => testDiffs([
  ['a new command with a required option', suite('a'), withList(suite('a'), (list) => list.flag('size', { required: true }))],
  ['a new name, with the old one kept', suite('ls').defaultCommand('ls'), suite(['list', 'ls']).defaultCommand('list')],
  ['another order', suite('a', 'b'), suite('b', 'a')],
  ['an alias that lives on as a prefix', suite(['list', 'li']), suite('list').autocompleteCommands()],
  ['a first default command', suite('a'), suite('a').defaultCommand('a')],
  ['an action moved into a default command', stash(push), stash((s) => s.command('push', push).defaultCommand('push'))],
  ['a subcommand that no argument could be', stash(push), stash((s) => withList(push(s)))],
  ['a renamed argument', taking(['a']), taking(['b'])],
  ['a new optional argument', taking(['a']), taking(['a'], ['b', { default: 'x' }])],
  ['an argument now multiple', taking(['a'], ['b']), taking(['a', multiple], ['b'])],
  ['a default for a required argument', taking(['a']), taking(['a', { default: 'x' }])],
  ['loose arguments', taking(['a']), taking(['a'], ['b']).arguments('loose')],
  ['legacy handling', nested('normal'), nested('legacy')],
  ['config and completion added', suite('a'), suite('a').config('a.yml', { flag: true }).completion()],
  ['another config place', configured('a.yml', 'home'), configured('a.yml', 'home', 'xdg')],
]))
