// All that an end user reads can be translated, and all that a program reads stays English.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { loadConfig, validateConfig } from '@gli-ts/config'
import { Client } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { LockError, lockFile } from '../../../packages/lock/src/index.js'
import { read, root } from './project.js'
import { base, englishIn, fullApp, inHome, layerApp, programWith, pseudo, run } from './pseudo-app.js'

/** Checks that something was translated, and that nothing was left out. */
function expectTranslated(text) {
  expect(text).toMatch(/\p{Script=Cyrillic}/u)
  expect(englishIn(text), text.slice(0, 300)).toEqual([])
}

const doing = (work) => ({ app: () => base().action(({ cwd }) => work(cwd)) })
const loading = (content) => ({
  ...doing((cwd) => loadConfig('app1', { file: join(cwd, 'file1.yml') })),
  files: content === undefined ? {} : { 'file1.yml': content },
})
const moving = (cwd) => ({
  app: () =>
    base()
      .prepare(() => ({ cwd }))
      .action(() => {}),
})

/** Lines that fail, under the code of their error. */
const FAILURES = {
  UNKNOWN_COMMAND: [['runn1'], ['group1 none1'], ['help none1'], ['--token1 a1 b1 run1'], ['-- --x1']],
  UNKNOWN_GLOBAL_ARGUMENT: [['--nun1'], ['--pick1 a1 run1'], ['-num1 run1']],
  UNKNOWN_COMMAND_ARGUMENT: [['run1 --none1'], ['run1 --token1hunter2'], ['run1 —pick1']],
  MISSING_COMMAND: [['group1']],
  MISSING_OPTION: [['need1 a1'], ['need1 --must1 a1 a1'], ['run1 --needs1'], ['prompt1']],
  MISSING_VALUE: [['run1 --pick1'], ['run1 --point1 1'], ['run1 --pick1 --left1']],
  UNEXPECTED_VALUE: [['run1 --no-left1=1']],
  INVALID_VALUE: [
    ...['num1', 'pick1', 'match1', 'real1', 'url1', 'date1', 'map1', 'pairs1', 'left1'].map((name) => [
      `run1 --${name}=x1`,
    ]),
    ['run1 --num1 99999999999999999999'],
    ['config set num1=x1'],
    ['config set data1.size1=x1'],
    ['config set aliases.run1=old1'],
    ["config set 'aliases.a1=run1 | b1'"],
    ['config set "aliases.a1=run1 \'b1"'],
    ['', moving('none1')],
  ],
  CONFLICTING_OPTIONS: [['run1 --left1 --right1']],
  MISSING_ARGUMENT: [['need1 --must1 a1 --must2 a1']],
  EXTRA_ARGUMENT: [['run1 a1 b1'], ['run1 a1 --left1 false'], ['run1 a1 --token1 b1 c1']],
  UNKNOWN_KEY: [
    ['config set --at cwd own1=a1', { project: 'num1: 1' }],
    ['config get nun1'],
    ['config set run1 none1=1'],
    ['config set extends=a1'],
  ],
  UNKNOWN_PROFILE: [
    ['run1', { config: 'profile: p1' }],
    ['--profile p1 run1'],
    ['--profile p1 run1', { config: 'profiles: { p2: {}, p3: {} }' }],
  ],
  HELP_REQUESTED: [['help1']],
  BAD_COMMAND_LINE: [
    ['bad1'],
    ['--no-config config set num1=1'],
    ['rows1 --fields none1'],
    ['secret set none1'],
  ],
  CONFIRMATION_REQUIRED: [['wipe1'], ['wipe1 --no-input']],
  NOT_CONFIRMED: [['wipe1', { answers: ['x1', pseudo('no')] }]],
  NO_ANSWER: [['ask1'], ['ask1', { answers: [] }]],
  BAD_CONFIG: [
    ['run1', { env: { APP1_NUM1: 'x1' } }],
    ['run1', { env: { APP1_CONFIG: 'none1.yml' } }],
    ['data1', { config: 'data1: { size1: x1 }' }],
    ['a1', { config: 'aliases: { a1: b1, b1: a1 }' }],
    ...[
      'num1: [1]',
      'commands: 1',
      'commands: { run1: { left1: true, right1: true } }',
      'extends: none1.yml',
      'extends: .app1.yml',
      'extends: 1',
      'num1: "1',
      'num1 = 1',
      'a1:\n\tb1: 1',
      'num1: *a1',
      'num1: 1\n---\nnum1: 2',
    ].map((config) => ['run1', { config }]),
  ],
  NOT_SET: [['config get own1'], ['config delete own1', { config: 'num1: 1' }]],
  CONFIG_EXISTS: [['config init', { config: 'num1: 1' }]],
  CONFIG_EDIT: [['config set num1=2', { config: 'num1: &a1 1\nown1: *a1' }]],
  CONFIG_WRITE: [['config set --at xdg num1=1', { files: { '.config': '' } }]],
  EDITOR_FAILED: [['config edit'], ['config edit', { env: { EDITOR: 'none1' } }]],
  CUSTOM_EXIT: [['exit1']],
  PRECONDITION_FAILED: [['pre1']],
  LAYER_FAILED: [['', { app: layerApp }]],
  TOO_MANY_COLUMNS: [['wide1'], ['wide1 --output csv']],
  NO_KEYCHAIN: [['secret set token1', { stdin: 'hunter2' }], ['secret delete token1']],
  // An action that uses the packages itself lets their errors through.
  CONFIG_NOT_FOUND: [['', loading()]],
  CONFIG_READ: [['', doing((cwd) => loadConfig('app1', { file: cwd }))]],
  CONFIG_ENCODING: [['', loading(Buffer.from([0x61, 0x3a, 0x20, 0xe4]))]],
  CONFIG_SYNTAX: [['', loading('a1: "1')]],
  CONFIG_DUPLICATE_KEY: [['', loading('a1: 1\na1: 2')]],
  CONFIG_SHAPE: [['', loading('- 1')]],
  CONFIG_LIMIT: [['', loading(`a1: ${'['.repeat(300)}${']'.repeat(300)}`)]],
  CONFIG_SCHEMA: [
    [
      '',
      doing(async (cwd) =>
        validateConfig(await loadConfig('app1', { cwd, env: { HOME: cwd } }), z.never('bad1')),
      ),
    ],
  ],
  // The superuser can read any file, so this one is made by hand.
  LOCK_READ: [['', doing(() => Promise.reject(new LockError('LOCK_READ', 'file1', { code: 'EACCES' })))]],
  LOCK_WRITE: [['', doing((cwd) => lockFile(join(cwd, 'project1'), () => {}))]],
}

/** These end a process of their own, since only a process runs out of work or loses its folder. */
const FAILURES_OF_A_PROCESS = {
  NEVER_FINISHED: 'action(() => new Promise(() => {}))',
  NO_FOLDER:
    'action((context) => { process.chdir(process.env.GONE); fs.rmdirSync(process.env.GONE); context.cwd })',
}

/** Their messages are for the app's author, or are what the author's own code threw. */
const FOR_AUTHORS = ['DEFINITION_ERROR', 'NOT_DATA', 'ERROR']

describe('errors', () => {
  test('every code of the docs and the source is covered', () => {
    const sources = ['gli', 'config', 'lock', 'plugins']
      .map((name) => join('packages', name, 'src'))
      .flatMap((folder) =>
        readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
      )
      .filter((file) => file.endsWith('.ts'))
      .map((file) => read(file))
    const inSource = sources.flatMap((text) => text.match(/(?<=')[A-Z]+(_[A-Z]+)+(?=')/g) ?? [])
    // Variables and the YAML parser's constants are spelled like codes.
    const others = /^(XDG|DBUS|GLI)_|_(ID|STYLE|MODE)$/
    const inDocs = read('docs/running.md')
      .match(/^\| `\w+(Error|Line|Command|Argument|Config|Failed)`.*/gm)
      .flatMap((row) => row.match(/(?<=`)[A-Z_]+(?=`)/g) ?? [])
    const codes = new Set([...inSource, ...inDocs].filter((code) => !others.test(code)))
    const covered = [...Object.keys({ ...FAILURES, ...FAILURES_OF_A_PROCESS }), ...FOR_AUTHORS]
    expect([...codes].filter((code) => !covered.includes(code))).toEqual([])
    expect(inDocs.length).toBeGreaterThan(25)
  })

  const cases = Object.entries(FAILURES).flatMap(([code, all]) =>
    all.map(([line, given]) => [code, line, given]),
  )
  test.each(cases)('%s: %s', async (code, line, given) => {
    const { stderr, error } = await run(line, given)
    expect(error?.code, stderr).toBe(code)
    expectTranslated(stderr)
    // The app has translated these itself, or they quote its question.
    if (!/^(exit1|help1|bad1|ask1)$/.test(line)) expect(error.message).not.toMatch(/\p{Script=Cyrillic}/u)
  })

  test.each(Object.entries(FAILURES_OF_A_PROCESS))('%s', async (code, call) => {
    const program = programWith(`.onError((error) => console.log(error.code)).${call}`)
    const { stdout, stderr } = await inHome({ 'app1.mjs': program }, (home) =>
      spawnSync(process.execPath, [join(home, 'app1.mjs')], {
        env: { LANGUAGE: 'eo', GONE: join(home, 'project1') },
        encoding: 'utf8',
      }),
    )
    expect(stdout, stderr).toBe(`${code}\n`)
    expectTranslated(stderr)
  })

  test.each(['bug1', 'causes1'])('what is said around an error of the app: %s', async (line) => {
    expectTranslated((await run(line)).stderr)
  })
})

describe.each(['gli', 'modern'])('pages in the style %s', (style) => {
  test('every command has a page without English', async () => {
    const app = fullApp(style)
    const paths = (command, path) => [
      path,
      ...(command.commands ?? [])
        .filter(({ hidden }) => !hidden)
        .flatMap((inner) => paths(inner, [...path, inner.names[0]])),
    ]
    const all = paths(await app.describe(), [])
    expect(all.map((path) => path.join(' '))).toEqual(
      expect.arrayContaining(['help', 'config set', 'completion fish', 'mcp config', 'secret set']),
    )
    const pages = []
    for (const path of all) {
      const { stdout } = await run(['help', ...path], { app: () => app, columns: 500 })
      expect(stdout).toMatch(/\p{Script=Cyrillic}/u)
      pages.push(stdout)
    }
    // A line for a shell's start-up file is code.
    expect(englishIn(pages.join('').replace(/^.*(eval|source|autoload|Invoke-).*$/gm, ''))).toEqual([])
  })

  test("GLI's initconfig", async () => {
    const app = () => base().helpStyle(style).configFile('.app1.yml')
    expectTranslated((await run('help initconfig', { app })).stdout)
  })
})

describe('warnings, notices and questions', () => {
  const profiles = 'profile: p1\nprofiles: { p1: { num1: 2 } }'
  test.each([
    ['old1'],
    ['was1'],
    ['run1 --old1 a1'],
    ['run1 --was1 a1'],
    ['-- run1 --left1'],
    ['run1', { config: 'nun1: 1\nrun1: { pick1: a1 }\ncommands: { run1: { was1: a1 } }' }],
    ['run1', { config: Array.from({ length: 30 }, (_, index) => `key${index}: 1\n`).join('') }],
    ['run1', { config: 'aliases: { old1: run1 }\nprofiles: { p1: { extends: a1 } }' }],
    ['run1', { project: 'own1: a1' }],
    ['wipe1', { answers: [pseudo('yes')], project: 'commands: { wipe1: { dir1: ../a1 } }' }],
    ['w1', { answers: [pseudo('yes')], project: 'aliases: { w1: wipe1 }' }],
    ['wipe1', { answers: [pseudo('yes')], config: 'commands: { wipe1: { dir1: a1 } }', project: 'num1: 1' }],
    ['run1 --fields id1'],
    ['config init'],
    ['config init --profile p1 num1=1', { config: 'num1: 1' }],
    ['config list', { config: 'own1: a1' }],
    ['config list', { config: 'own1: a1\nnum1: x1' }],
    ['config profiles', { config: profiles }],
    ['config set num1=3', { config: profiles }],
    ['config set --profile p2 num1=3', { config: profiles }],
    ['config set token1=a1', { project: 'num1: 1' }],
    ['config set --at home num1=2', { project: 'num1: 1' }],
    ['config delete num1', { config: 'extends: base1.yml\nnum1: 1', files: { 'base1.yml': 'num1: 2' } }],
    ['wipe1', { answers: ['x1', pseudo('yes')] }],
    ['prompt1', { answers: ['', 'x1', '1'] }],
    ['ask1', { answers: ['a1'] }],
    ['stream1 --output csv'],
    ['run1', { isTTY: true, env: { NO_COLOR: '1' } }],
  ])('%s %j', async (line, given) => {
    const { stdout, stderr, exitCode } = await run(line, given)
    expect(exitCode, stderr).toBe(0)
    expectTranslated(stdout + stderr)
  })

  test('mcp config', async () => {
    const { stdout, stderr } = await run('--token1 hunter2 mcp config')
    expectTranslated(stderr)
    expect(stdout).not.toMatch(/\p{Script=Cyrillic}/u)
  })

  test('the descriptions that Tab shows', async () => {
    for (const words of ['', '--', 'config ', 'config set --', 'mcp ', 'completion ', 'secret ']) {
      const { stdout } = await run('completion __complete 1 zsh', {
        env: { GLI_COMPLETE_LINE: `app1 ${words}` },
      })
      expectTranslated(
        stdout
          .split('\n')
          .map((entry) => entry.split('\t')[3])
          .join('\n'),
      )
    }
  })
})

describe('what a program reads stays English', () => {
  test.each([
    'rows1 --json --num1 x1',
    'rows1 --json',
    'config list --json',
    'config schema',
    'mcp tools',
    'completion bash',
  ])('%s', async (line) => {
    const [translated, english] = await Promise.all(
      ['eo', 'en'].map((LANGUAGE) => run(line, { env: { LANGUAGE } })),
    )
    expect(translated.stdout + translated.stderr).toMatch(/[a-z]/)
    expect(translated).toEqual(english)
  })

  test('the tools and failures of an MCP server', async () => {
    const program =
      programWith(`.mcp().command('pre1', { desc: 'Show this message', deprecated: true }, (c) =>
      c.pre(() => false).action(() => {}))`)
    const said = await inHome({ 'app1.mjs': program }, async (home) => {
      const client = new Client({ name: 'test', version: '1' })
      const server = { command: process.execPath, args: [join(home, 'app1.mjs'), 'mcp'] }
      await client.connect(new StdioClientTransport({ ...server, env: { HOME: home, LANGUAGE: 'eo' } }))
      try {
        return JSON.stringify([
          await client.listTools(),
          await client.callTool({ name: 'pre1', arguments: {} }),
        ])
      } finally {
        await client.close()
      }
    })
    expect(said).toContain('Show this message')
    expect(said).toContain('a precondition of this command was not met')
    expect(said).not.toMatch(/\p{Script=Cyrillic}/u)
  })
})

describe('values in a translated error', () => {
  test('a secret is masked, however deep it lies', async () => {
    const app = () =>
      base()
        .flag('token1', { mask: true })
        .flag('flag1')
        .layer('layer1', ({ name }, { global }) => {
          if (name === 'flag1')
            throw new Error(`no1 ${global.token1}`, { cause: new Error(`no2 ${global.token1}`) })
        })
        .action(() => {})
    const { stderr } = await run('--token1 hunter2', { app })
    expectTranslated(stderr)
    expect(stderr).toMatch(/no1 \*+\n.*no2 \*+\n/)
  })

  test("a secret that is one of the message's words does not keep it from being translated", async () => {
    expectTranslated((await run('--token1 precondition pre1')).stderr)
  })

  test('a value is neither looked up nor read as a template', async () => {
    expect((await run(['run1', '--num1', '{name}'])).stderr).toContain("'{name}'")
    expect((await run(['run1', '--num1', 'default'])).stderr).toContain("'default'")
  })
})

test('the check itself finds English', async () => {
  const { stderr } = await run('runn1', { env: { LANGUAGE: 'en' } })
  expect(englishIn(stderr)).toEqual(expect.arrayContaining(['error', 'unknown', 'command', 'Usage']))
})
