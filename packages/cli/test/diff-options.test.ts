import { describe } from 'vitest'
import { app, runs, testDiffs, withList } from './diff-cases.js'

const flag = (spec, names = 'size') => runs(app().flag(names, spec))
const toggle = (spec, names = 'color') => runs(app().switch(names, spec))
const pair = (spec, other = {}) => runs(app().flag('file', spec).flag('url', other))
const inner = (root) => withList(root, (list) => list.flag('size'))
const outer = (root) => withList(root.flag('size'))

// biome-ignore format: a case a line
describe('breaking', () => testDiffs([
  ['a removed option', flag(), runs(app()), 'the option --size is gone [removed]'],
  ['a removed hidden option', flag({ hidden: true }), runs(app()), 'the option --size is gone [removed]'],
  ['a removed alias', flag({}, ['s', 'size']), flag(), '-s is no longer accepted for --size [removed]'],
  ['a removed negation', toggle(), toggle({ negatable: false }), '--no-color is no longer accepted for --color [removed]'],
  ['a removed version', runs(app().version('1')), runs(app()), 'the option --version is gone [removed]'],
  ['an alias given to another', flag({}, ['s', 'size']), flag().flag(['s', 'sort']), "-s meant --size, and now means --sort of 'app' [reassigned]"],
  ['-h taken from help', runs(app()), flag({}, ['h', 'host']), "-h meant --help, and now means --host of 'app' [reassigned]"],
  ['a global option hidden', outer(app()), inner(app().flag('size')), "list: --size meant --size, and now means --size of 'app list' [reassigned]"],
  ['a name that falls through', withList(app().flag(['f', 'file']), (list) => list.flag('f')), withList(app().flag(['f', 'file'])), 'list: the option -f is gone [removed]'],
  ['an option moved inwards', outer(app()), inner(app()), 'the option --size is gone [removed]'],
  ['a bound option moved outwards', inner(app().envPrefix('APP')), outer(app().envPrefix('APP')), 'list: APP_LIST_SIZE no longer sets --size [env]'],
  ['a config key moved outwards', inner(app().config('a.yml')), outer(app().config('a.yml')), 'list: --size has another key in the config file [config]'],
  ['an option taken out of the config', flag().config('a.yml'), flag({ config: false }).config('a.yml'), 'the config file no longer sets --size [config]'],
  ['a renamed variable', flag({ env: 'A' }), flag({ env: 'B' }), 'A no longer sets --size [env]'],
  ['a longer alias renames the variable', flag().envPrefix('APP'), flag({}, ['size', 'length']).envPrefix('APP'), 'APP_SIZE no longer sets --size [env]'],
  ['a flag turned switch', flag(), toggle({}, 'size'), '--size was a flag, and is now a switch [type]'],
  ['a switch turned flag', toggle({ negatable: false }), flag({}, 'color'), '--color was a switch, and is now a flag [type]'],
  ['a narrower type', flag({ type: 'number' }), flag({ type: 'integer' }), 'the type of --size changed from number to integer [type]'],
  ['no more counting', toggle({ count: true }), toggle(), 'the type of --color changed from count to boolean [type]'],
  ['no longer multiple', flag({ multiple: true }), flag(), '--size now keeps only its last value [type]'],
  ['an implicit value added', flag(), flag({ implicit: 'm' }), '--size no longer takes the next word [type]'],
  ['an implicit value removed', flag({ implicit: 'm' }), flag(), '--size now needs a value [type]'],
  ['an implicit value changed', flag({ implicit: 'm' }), flag({ implicit: 's' }), '--size alone now means "s" [default]'],
  ['fewer choices', flag({ mustMatch: ['s', 'm'] }), flag({ mustMatch: ['m', 'l'] }), '--size no longer accepts s [choices]'],
  ['choices added', flag(), flag({ mustMatch: ['s'] }), '--size now accepts only s [choices]'],
  ['a pattern that leaves a choice out', flag({ mustMatch: ['s', 'xs'] }), flag({ mustMatch: /[a-z]/ }), '--size no longer accepts xs [choices]'],
  ['another pattern', flag({ mustMatch: /a+/ }), flag({ mustMatch: /a/ }), '--size must now match /a/ [choices]'],
  ['another default', flag({ default: 's' }), flag({ default: 'm' }), 'the default of --size changed from "s" to "m" [default]'],
  ['a removed default', flag({ default: 's' }), flag(), 'the default of --size changed from "s" to none [default]'],
  ['a switch now on', toggle(), toggle({ default: true }), 'the default of --color changed from false to true [default]'],
  ['a required option', flag(), flag({ required: true }), '--size is now required [required]'],
  ['a new required global', withList(app()), withList(app().flag('size', { required: true })), '--size is now required [required]'],
  ['a new oneOf', pair(), pair().oneOf(['file', 'url']), 'one of --file, --url is now required [required]', '--file and --url can no longer be used together [constraint]'],
  ['a smaller oneOf', pair().oneOf(['file', 'url']), pair({ required: true }), '--file is now required [required]'],
  ['a new conflict', pair(), pair({ conflicts: 'url' }), '--file and --url can no longer be used together [constraint]'],
  ['a new requirement', pair(), pair({ requires: 'url' }), '--file now requires --url [constraint]'],
]))

// biome-ignore format: a case a line
describe('harmless', () => testDiffs([
  ['wording and listing', flag({ desc: 'A' }).version('1'), flag({ desc: 'B', hidden: true, deprecated: true, group: 'G', argName: 'N' }).version('2')],
  ['a new option', runs(app()), flag({ default: 'm' })],
  ['a new name, with the old one kept', flag(), flag({}, ['length', 'size', 's'])],
  ['a new variable', flag(), flag({ env: 'SIZE' })],
  ['an option moved outwards', inner(app()), outer(app())],
  ['a required option moved outwards', withList(app(), (list) => list.flag('size', { required: true })), withList(app().flag('size', { required: true }))],
  ['a new global option behind an inner one', inner(app()), inner(app().flag('size'))],
  ['a switch turned negation', toggle({}, 'no-color'), toggle({ default: true })],
  ['a wider type', flag({ type: 'integer', default: 5 }), flag({ type: 'bigint', default: 5n })],
  ['counting', toggle(), toggle({ count: true })],
  ['multiple', flag({ default: 's' }), flag({ multiple: true, default: ['s'] })],
  ['more choices', flag({ mustMatch: ['s'] }), flag({ mustMatch: ['m', 's'] })],
  ['a pattern that covers the choices', flag({ mustMatch: ['s', 'm'] }), flag({ mustMatch: /[a-z]/ })],
  ['no more pattern', flag({ mustMatch: /a/ }), flag()],
  ['a mask', flag({ default: 's' }), flag({ default: 's', mask: true })],
  ['a map in another order', flag({ type: 'map', default: { a: '1', b: '2' } }), flag({ type: 'map', default: { b: '2', a: '1' } })],
  ['a default for a required option', flag({ required: true }), flag({ default: 'm' })],
  ['a conflict declared on the other side', pair({ conflicts: 'url' }), pair({}, { conflicts: 'file' })],
  ['rules for a new option', flag({}, 'url'), pair({ conflicts: 'url' }).switch('all', { requires: 'url' })],
  ['an alternative to a required option', flag({ required: true }, 'url'), pair().oneOf(['file', 'url'])],
  ['a requirement that always held', pair({}, { required: true }), pair({ requires: 'url' }, { required: true })],
]))
