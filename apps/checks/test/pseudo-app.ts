// An app that uses every feature, in a made-up language without Latin letters. Any such letter in its output is
// then either a name or English that no catalogue can reach. The app's own names hold a digit, which marks them.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { loadConfig } from '@gli-ts/config'
import { BadCommandLine, exitNow, gli, helpNow } from 'gli-ts'
import { formats, keychain, updateNotice } from 'gli-ts/plugins'
import { runApp } from 'gli-ts/testing'
import { z } from 'zod'
import { collectMessages } from './messages.js'
import { root } from './project.js'

/** The text with Cyrillic letters for its Latin ones, outside of placeholders. */
export const pseudo = (text) =>
  text.replace(/\{\w+\}|[a-z]/gi, (each) =>
    each[1] ? each : String.fromCharCode(each.charCodeAt(0) + 0x3cf),
  )

const OWN_TEXTS = ['Some words', 'Are you sure?', 'Your name', 'Use another', 'A title']
const catalogue = Object.fromEntries(
  [...collectMessages().messages.keys(), ...OWN_TEXTS].map((text) => [text, pseudo(text)]),
)

/** The names of built-in commands, keys, choices and formats, which are typed or written the same in any language. */
const NAMES = new Set(
  `help config init set get delete unset edit list profiles schema initconfig completion mcp serve tools secret
  bash zsh fish nushell powershell claude vscode codex home cwd project xdg host table json jsonl ndjson yaml csv tsv
  aliases profile commands extends keychain true false YAML JSON TOML`.split(/\s+/),
)

/** The Latin words of a text that are no name, option, path or error of the system. */
export function englishIn(text) {
  const words = text
    .replace(/\bE[A-Z]+: .*|\S*gli-pseudo-\S*|aliases\.NAME|(?<![\w-])--?(\[no-\])?[a-z][\w-]*/g, ' ')
    .match(/\w+(\.yml)?/g)
  return [...new Set(words)].filter((word) => /^\D*[a-z]\D*$/i.test(word) && !NAMES.has(word))
}

const desc = 'Some words'
const fail = (error) => {
  throw error
}

export const base = () =>
  gli('app1')
    .translations({ eo: async () => ({ default: catalogue }) })
    .programDesc(desc)
    .version('1.0.0')

export function fullApp(style = 'gli') {
  return base()
    .helpStyle(style)
    .envPrefix('APP1')
    .config('.app1.yml', { profiles: true, extends: true, flag: true, env: 'APP1_CONFIG' })
    .setting(
      'data1',
      z
        .object({ size1: z.number('bad1').optional() })
        .describe(desc)
        .optional(),
    )
    .aliases()
    .completion()
    .mcp()
    .with(formats())
    .with(keychain())
    .with(updateNotice({ latest: async () => '2.0.0', advice: 'Use another' }))
    .flag('token1', { desc, mask: true })
    .flag('own1', { desc, config: 'user' })
    .flag('num1', { desc, type: 'integer', default: 1 })
    .switch('on1', { desc, default: true })
    .command('run1', { desc, longDesc: desc, group: 'A title' }, (c) =>
      c
        .flag('pick1', { desc, mustMatch: ['a1', 'b1', 'c1'] })
        .flag('match1', { desc, mustMatch: /^1$/, multiple: true })
        .flag('real1', { desc, type: 'number' })
        .flag('url1', { desc, type: 'url' })
        .flag('date1', { desc, type: 'date' })
        .flag('list1', { desc, type: 'list' })
        .flag('split1', { desc, multiple: true, split: ':' })
        .flag('map1', { desc, type: 'map' })
        .flag('pairs1', { desc, type: 'pairs' })
        .flag('point1', { desc, tuple: ['x1', 'y1'] })
        .flag('old1', { desc, deprecated: 'Use another' })
        .flag('new1', { desc, renamedFrom: ['was1'] })
        .switch('left1', { desc, conflicts: ['right1'] })
        .switch('right1', { desc })
        .switch('needs1', { desc, requires: ['left1'] })
        .arg('arg1', { desc, optional: true })
        .example('app1 run1', { desc })
        .effect('read')
        .action(() => {}),
    )
    .command('old1', { desc, deprecated: true, renamedFrom: ['was1'] }, (c) => c.action(() => {}))
    .command('need1', { desc }, (c) =>
      c
        .flag('must1', { desc, required: true })
        .flag('must2', { desc, required: true })
        .arg('arg1')
        .action(() => {}),
    )
    .command(['group1', 'g1'], { desc }, (c) =>
      c.flag('outer1', { desc }).command('sub1', { desc }, (sub) => sub.flag('inner1').action(() => {})),
    )
    .command('wipe1', { desc }, (c) =>
      c
        .flag('dir1', { desc, type: 'path' })
        .effect('destructive')
        .confirm('Are you sure?')
        .action(() => {}),
    )
    .command('prompt1', { desc }, (c) =>
      c.flag('age1', { desc, type: 'integer', required: true, prompt: 'Your name' }).action(() => {}),
    )
    .command('ask1', { desc }, (c) => c.action(({ ask }) => ask('Your name', { multiple: true })))
    .command('data1', { desc }, (c) => c.action(({ use }) => use('data1')))
    .command('rows1', { desc }, (c) => c.result(() => [{ id1: 1 }]))
    .command('wide1', { desc }, (c) =>
      c.result(() => Array.from({ length: 3000 }, (_, index) => ({ [`key${index}`]: 1 }))),
    )
    .command('stream1', { desc }, (c) =>
      c.result(async function* () {
        for (let id1 = 0; id1 < 2000; id1++) yield { id1 }
        yield { id2: 2 }
      }),
    )
    .command('pre1', { desc }, (c) => c.pre(() => false).action(() => {}))
    .command('exit1', { desc }, (c) => c.action(({ t }) => exitNow(t('Some words'))))
    .command('help1', { desc }, (c) => c.action(({ t }) => helpNow(t('Some words'))))
    .command('bad1', { desc }, (c) => c.action(({ t }) => fail(new BadCommandLine(t('Some words')))))
    .command('bug1', { desc }, (c) => c.action(() => fail(new TypeError('bug1'))))
    .command('causes1', { desc }, (c) => c.action(() => fail(manyCauses())))
}

function manyCauses() {
  return new AggregateError(
    Array.from({ length: 7 }, (_, index) => new Error(`cause${index}`)),
    'all1',
  )
}

/** An app whose layer fails with causes, of which one is an error of `@gli-ts/config`. */
export const layerApp = () =>
  base()
    .flag('flag1')
    .layer('layer1', (_, { cwd }) =>
      loadConfig('app1', { file: join(cwd, 'none1.yml') }).catch((cause) =>
        fail(new Error('down1', { cause })),
      ),
    )
    .action(() => {})

/** Runs `work` in a new home folder that holds `files`. */
export async function inHome(files, work) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'gli-pseudo-')))
  try {
    mkdirSync(join(home, 'project1'))
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(home, name)), { recursive: true })
      writeFileSync(join(home, name), content)
    }
    return await work(home)
  } finally {
    rmSync(home, { recursive: true, force: true })
  }
}

/** `config` is the text of the user's own file, and `project` that of one in the working directory. */
export function run(line, { app = fullApp, config, project, files, env, ...options } = {}) {
  const all = {
    ...(config && { '.app1.yml': config }),
    ...(project && { 'project1/.app1.yml': project }),
    ...files,
  }
  return inHome(all, (home) =>
    runApp(app(), line, {
      cwd: project ? join(home, 'project1') : home,
      env: { HOME: home, LANGUAGE: 'eo', ...env },
      ...options,
    }),
  )
}

/** The source of a program in the made-up language, for what only a process of its own can show. */
export function programWith(calls) {
  return `import fs from 'node:fs'
    import { gli } from '${pathToFileURL(join(root, 'packages/gli/dist/index.js'))}'
    await gli('app1').translations({ eo: async () => (${JSON.stringify(catalogue)}) })${calls}.main()`
}
